import type { SourceMap } from "../../emit/source-map.ts";

/** What an `extern` imports, and where it says so. */
export interface ExternImport {
  readonly specifier: string;
  readonly written: string;
  readonly exportName: string;
  readonly place: string;
}

export interface JobModule {
  /** Beside its source, so that an `extern` is looked for from there. No such file exists. */
  readonly url: string;
  readonly code: string;
  readonly map: SourceMap;
  readonly externs: readonly ExternImport[];
}

export interface TestFilter {
  readonly text: string;
  /** The text is the whole name, and not a part. */
  readonly isExact: boolean;
}

export function passesFilter(name: string, { text, isExact }: TestFilter): boolean {
  return isExact ? name === text : name.includes(text);
}

/** A task may be meant to run for ever, so the wait for those that a test leaves has an end: after it, and after all. */
export const TEST_PATIENCE_MILLISECONDS = { each: 1000, last: 2000 };

/** A compiled program, as plain data that can be sent to a thread or a process. */
export interface Job {
  /** Each after its imports; the last is the entry. */
  readonly modules: readonly JobModule[];
  /** It runs code that rpy has not written. */
  readonly usesJavaScript: boolean;
  /** It is one module, which can safely run twice. */
  readonly isRepeatable?: boolean;
  readonly entryPath: string;
  readonly args: readonly string[];
  /** Given to run tests. */
  readonly testFilter?: TestFilter;
  /** How many tests the filter keeps, and the index among them of the first to run. */
  readonly testCount?: number;
  readonly firstTest?: number;
  /** It may have to be stopped while it waits for input, which a thread cannot be. */
  readonly mayBlock?: boolean;
  /** Given to leave the real streams alone: this is the input, and output comes back in messages. */
  readonly input?: string;
  /** Given to run it again: this much of its output has been written already. */
  readonly bytesWritten?: number;
  /** Given to wait there for a debugger. */
  readonly inspectPort?: number;
}

/** What a process reads from `JOB_DESCRIPTOR`. It writes its messages, one to a line, to `MESSAGE_DESCRIPTOR`. */
export interface Parcel {
  readonly job: Job;
  readonly env: NodeJS.ProcessEnv;
}

export const JOB_DESCRIPTOR = 3;
export const MESSAGE_DESCRIPTOR = 4;

/** Bun and Deno can compile, but have neither the hooks nor the stack to run a job, so they hand it to `node`. */
export const IS_NODE = !process.versions.bun && !process.versions.deno;

/** Room for 50,000 calls of 4 KB each. Only the pages that are reached take memory. */
export const STACK_MEGABYTES = 256;

export type JobMessage =
  /** Only a test has an index. */
  | { readonly kind: "begin"; readonly name: string; readonly index?: number | undefined }
  /** The test is over, but for the tasks that it has left. */
  | { readonly kind: "linger" }
  | { readonly kind: "result"; readonly name: string; readonly failure: string }
  /** From a task of an earlier test. */
  | { readonly kind: "late"; readonly name: string; readonly failure: string; readonly index?: number | undefined }
  /** How often each step of a module has run since the last such message. */
  | { readonly kind: "counts"; readonly path: string; readonly counts: readonly number[] }
  | { readonly kind: "output"; readonly stream: "stdout" | "stderr"; readonly text: string };

export interface Supervision {
  /** Ends the job at once. */
  readonly signal?: AbortSignal;
  hear?(message: JobMessage): void;
}

export interface Outcome {
  readonly status: number;
  /** The signal that ended the program. */
  readonly signal?: NodeJS.Signals;
  /** One that asked `rpy` itself to end, which the program may have handled. */
  readonly interruption?: NodeJS.Signals;
}

export const RUNTIME_SPECIFIER = "rpy-lang/runtime";
