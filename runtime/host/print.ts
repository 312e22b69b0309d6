import { show } from "../show.ts";
import { printErrorText, printText } from "./output.ts";

function joined(values: readonly unknown[], separator = " "): string {
  return values.length === 1 ? show(values[0]) : values.map((value) => show(value)).join(separator);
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

export function printJoined(values: readonly unknown[], separator: string): void {
  printText(joined(values, separator));
}

export function printLineJoined(values: readonly unknown[], separator: string): void {
  printText(`${joined(values, separator)}\n`);
}

export function printErrorJoined(values: readonly unknown[], separator: string): void {
  printErrorText(`${joined(values, separator)}\n`);
}
