import { shareOutput } from "../host/output.ts";
import { showObjectsBy } from "../show.ts";

/** Runs first in a module that imports JavaScript. */
export function admitJavaScript(): void {
  shareOutput();
  showObjectsBy(ownText);
}

/** What a date, a URL or an error says of itself. */
function ownText(value: object): string | undefined {
  const hasOwn = typeof value.toString === "function" && value.toString !== Object.prototype.toString;
  return hasOwn ? String(value.toString()) : undefined;
}
