export type Stream = "stdout" | "stderr";

/** Set as `globalThis.rpyHost`, it gives programs a page's own input and output. */
interface Hook {
  write?(text: string, stream: Stream): void;
  /** One or more whole lines, or nothing at the end of input. */
  read?(): string | null | undefined;
}

declare global {
  var rpyHost: Hook | undefined;
}

/** Node's file system, reached without an import so that the same module loads in a browser. */
export function nodeFiles(): typeof import("node:fs") | undefined {
  return globalThis.process?.getBuiltinModule?.("node:fs");
}

export function errorCode(error: unknown): unknown {
  return Object(error).code;
}

/** Sleeps a moment, for a stream that is not ready and would not block. */
export function waitForStream(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}
