import { printError } from "./host/index.ts";
import { inspect } from "./show.ts";

export function debugPrint<T>(place: string, label: string, value: T): T {
  printError(`${place}: ${label}: ${inspect(value)}`);
  return value;
}

export function debugPrintValue<T>(place: string, value: T): T {
  printError(`${place}: ${inspect(value)}`);
  return value;
}
