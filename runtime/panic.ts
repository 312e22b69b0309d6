/** A bug in the running program. RPython code cannot catch one. */
export class Panic extends Error {
  override name = "Panic";
}

export const STALLED = "this waits for a promise that can never settle";

/** Frames of the runtime are hidden later, so the engine's usual ten would leave too few of the program's. */
const FRAMES_KEPT = 200;

export function panic(message: string): never {
  const usualLimit = Error.stackTraceLimit;
  Error.stackTraceLimit = Math.max(usualLimit, FRAMES_KEPT);
  const error = new Panic(message);
  Error.stackTraceLimit = usualLimit;
  throw error;
}

/** How V8, SpiderMonkey and JavaScriptCore word each of their limits. */
const ENGINE_LIMITS: readonly (readonly [RegExp, string])[] = [
  [/call stack|too much recursion/i, "stack overflow: the recursion is too deep, or never ends"],
  [/string length|string too long|repeat count|allocation size/i, "the string is too long"],
  [/array length/i, "the list is too long"],
  [/BigInt.*(size|too)/i, "the BigInt is too big"],
  [/(Map|Set) maximum size/i, "the dict or set has too many keys"],
];

/** The panic that a thrown value stands for: itself, or a limit of the engine put in the language's terms. */
export function asPanic(error: unknown): Panic | undefined {
  if (error instanceof Panic) return error;
  if (!(error instanceof Error) || !/^(Range|Internal)Error/.test(error.name)) return undefined;
  const limit = ENGINE_LIMITS.find(([wording]) => wording.test(error.message));
  if (!limit) return undefined;
  const reworded = new Panic(limit[1]);
  reworded.stack = error.stack?.replace(`${error.name}: ${error.message}`, `Panic: ${limit[1]}`);
  return reworded;
}
