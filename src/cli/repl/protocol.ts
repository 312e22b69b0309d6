import type { JobModule } from "../runner/job.ts";

// What the prompt, on the main thread, and the thread that runs its entries say to each other.

/** Places in the integers that both threads see, for what cannot wait until the running code yields. */
export const SHARED = {
  /** 1 from Ctrl-C until the running code has noticed. */
  stop: 0,
  /** 1 once a request for input has its answer. */
  answered: 1,
  /** 1 while the output so far ends within a line. */
  midLine: 2,
} as const;

/** The global that the code of a session calls to look out for Ctrl-C. No RPython name holds a `$`. */
export const POLL = "$$poll";

export type Request =
  | { readonly kind: "run"; readonly module: JobModule; readonly shown: readonly string[] }
  | { readonly kind: "interrupt" }
  | { readonly kind: "line"; readonly text: string | undefined };

export interface RunResult {
  readonly kind: "result";
  /** The exports that were asked for, as text; absent if the module failed. */
  readonly values: readonly string[] | undefined;
  /** A panic was reported, perhaps of a `defer` or a callback that did not stop the module. */
  readonly hasPanicked: boolean;
}

export type Reply = RunResult | { readonly kind: "read"; readonly prompt: string };
