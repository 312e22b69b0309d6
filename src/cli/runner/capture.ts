import type { Stream } from "../../../runtime/host/platform.ts";

/** Hands over all that this thread writes to the standard streams, through RPython or through JavaScript. */
export function captureOutput(take: (text: string, stream: Stream) => void): void {
  globalThis.rpyHost = { ...globalThis.rpyHost, write: take };
  for (const stream of ["stdout", "stderr"] as const) {
    // A character may be split between two buffers.
    const decoder = new TextDecoder();
    process[stream].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      take(typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true }), stream);
      const done = rest.at(-1);
      if (typeof done === "function") process.nextTick(done);
      return true;
    };
  }
}
