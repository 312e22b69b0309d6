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
  [
    /generator is (already running|executing)|already executing generator/i,
    "this iterator is asked for an element while it is making one",
  ],
  [/(Map|Set) maximum size/i, "the dict or set has too many keys"],
];

/** The stack may run out while V8 compiles a regular expression, which it reports as bad syntax. */
const MAY_BE_LIMIT = /^(Range|Internal)Error|^TypeError.*generator|^SyntaxError.*: Maximum call stack size exceeded$/is;

/** In a context of `node:vm`, the stack may run out in code of Node's own, whose errors are of another class. */
function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
}

/** The panic that a thrown value stands for: itself, or a limit of the engine put in the language's terms. */
export function asPanic(error: unknown): Panic | undefined {
  if (error instanceof Panic) return error;
  if (!isError(error) || !MAY_BE_LIMIT.test(`${error.name} ${error.message}`)) return undefined;
  const limit = ENGINE_LIMITS.find(([wording]) => wording.test(error.message));
  if (!limit) return undefined;
  const reworded = new Panic(limit[1]);
  reworded.stack = error.stack?.replace(`${error.name}: ${error.message}`, `Panic: ${limit[1]}`);
  return reworded;
}

function framesHere(): Panic {
  const usualLimit = Error.stackTraceLimit;
  Error.stackTraceLimit = 30;
  const here = new Panic("");
  Error.stackTraceLimit = usualLimit;
  return here;
}

export type Fail = (message: string) => never;

/** Panics with the frames of this moment, for a fault that shows when they are long gone. */
export function failingHere(): Fail {
  const here = framesHere();
  return (message) => {
    here.stack = here.stack?.replace(/^(Panic|Error)\b.*/, () => `Panic: ${message}`);
    here.message = message;
    throw here;
  };
}

const places = /* @__PURE__ */ new WeakMap<object, Error>();

/** Gives a function that ties an error to the frames of this moment, should it have none of the program's. */
export function placeHere(): <T extends object>(error: T) => T {
  const here = framesHere();
  return (error) => {
    if (!places.has(error)) places.set(error, here);
    return error;
  };
}

export function placeOf(error: unknown): Error | undefined {
  return error instanceof Object ? places.get(error) : undefined;
}
