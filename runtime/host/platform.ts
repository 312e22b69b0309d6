export type Stream = "stdout" | "stderr";

/** Set as `globalThis.rpyHost`, it gives programs a page's own input and output. */
interface Hook {
  write?(text: string, stream: Stream): void;
  /** One or more whole lines, or nothing at the end of input. */
  read?(): string | null | undefined;
  /** For our own pages, which show how the program ends. */
  takeOver?(failures: Failures): Ending;
}

/** Where a host passes what the program throws to it, and the rejections that nobody handles. */
export interface Failures {
  failProgram(error: unknown): void;
  failUnawaited(error: unknown, promise: object): void;
}

/** What a host does when its program fails. */
export interface Ending {
  describe(panic: unknown): string;
  /** Everything deferred has run. The report is empty if the program only called `exit`. */
  end(status: number, report: string): void;
  /** A panic has been reported and the program goes on, but must not end with status 0. */
  spoil(): void;
}

declare global {
  var rpyHost: Hook | undefined;
}

/** Node's file system, reached without an import so that the same module loads in a browser. */
export function nodeFiles(): typeof import("node:fs") | undefined {
  return globalThis.process?.getBuiltinModule?.("node:fs");
}

/** Why there is no `nodeFiles` in a Node that is too old to give it, which must not be taken for a browser. */
export function oldNodeFault(): string | undefined {
  const version = globalThis.process?.versions?.node;
  if (version && !nodeFiles()) return `this program needs Node.js 20.19, or 22.12 or later, and this is ${version}`;
  return undefined;
}

export function errorCode(error: unknown): unknown {
  return Object(error).code;
}

/** Sleeps a moment, for a stream that is not ready and would not block. */
export function waitForStream(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}
