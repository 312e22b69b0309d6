import { asPanic } from "../../runtime/index.ts";

/** The message with which the action panics. Anything else fails the test. */
export function panicOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    const panic = asPanic(error);
    if (panic) return panic.message;
    throw error;
  }
  throw new Error("expected a panic");
}

/** A data value, laid out as generated code lays it out. */
export function data(tag: string, ...fields: unknown[]) {
  const value = new (class {
    $ = tag;
  })();
  return Object.assign(value, Object.fromEntries(fields.map((field, position) => [`$${position}`, field])));
}

export function chain(length: number, end: unknown, link: (next: unknown) => unknown) {
  let value = end;
  for (let i = 0; i < length; i++) value = link(value);
  return value;
}

export class Counter {
  static $ = "Counter";
  count: unknown = 0;
}

export const SEEDED = { seed: 20240229, numRuns: 500 };
