import { equals } from "./equality.ts";
import { firstDifference } from "./first-difference.ts";
import { asPanic, panic } from "./panic.ts";
import { brief } from "./show.ts";

const VALUE_SHOWN = 1000;

function explained(heading: string, message: string): string {
  return message ? `${heading}: ${message}` : heading;
}

function fail(claim: string, message: string, details: readonly (string | undefined)[] = []): never {
  const heading = message ? [`assertion failed: ${message}`, `expected: ${claim}`] : [`assertion failed: ${claim}`];
  panic([...heading, ...details].filter((line) => line !== undefined).join("\n  "));
}

export function assert(source: string, condition: boolean, message = ""): void {
  if (!condition) fail(source, message);
}

export function assertFalse(source: string, condition: boolean, message = ""): void {
  if (condition) fail(`not (${source})`, message);
}

export function assertEqual(
  leftSource: string,
  rightSource: string,
  left: unknown,
  right: unknown,
  message = "",
): void {
  if (equals(left, right)) return;
  fail(`${leftSource} == ${rightSource}`, message, [
    `left:  ${brief(left, VALUE_SHOWN)}`,
    `right: ${brief(right, VALUE_SHOWN)}`,
    firstDifference(left, right),
  ]);
}

export function assertNotEqual(
  leftSource: string,
  rightSource: string,
  left: unknown,
  right: unknown,
  message = "",
): void {
  if (equals(left, right)) fail(`${leftSource} != ${rightSource}`, message, [`both: ${brief(left, VALUE_SHOWN)}`]);
}

export function assertFails(source: string, action: () => unknown, message = ""): void {
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    if (asPanic(error)) return;
    throw error;
  }
  fail(`\`${source}\` panics`, message, [`it returned ${brief(result, VALUE_SHOWN)}`]);
}

export function todo(message = ""): never {
  panic(explained("not implemented", message));
}

export function unreachable(message = ""): never {
  panic(explained("reached code marked `unreachable`", message));
}
