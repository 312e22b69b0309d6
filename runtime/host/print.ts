import { show } from "../show.ts";
import { printErrorText, printText } from "./output.ts";

function joined(values: readonly unknown[]): string {
  return values.length === 1 ? show(values[0]) : values.map((value) => show(value)).join(" ");
}

export function print(...values: unknown[]): void {
  printText(joined(values));
}

export function printLine(...values: unknown[]): void {
  printText(`${joined(values)}\n`);
}

export function printError(...values: unknown[]): void {
  printErrorText(`${joined(values)}\n`);
}
