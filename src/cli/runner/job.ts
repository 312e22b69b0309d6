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

/** A compiled program, as plain data that can be sent to a thread or a process. */
export interface Job {
  /** Each after its imports; the last is the entry. */
  readonly modules: readonly JobModule[];
  /** It runs code that rpy has not written. */
  readonly usesJavaScript: boolean;
  readonly entryPath: string;
  readonly args: readonly string[];
  /** Given to run tests: those whose names hold this text. */
  readonly testFilter?: string;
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
  /** With `hadPassed`, it takes back an earlier message. */
  | { readonly kind: "test"; readonly hasPassed: boolean; readonly hadPassed: boolean }
  | { readonly kind: "output"; readonly stream: "stdout" | "stderr"; readonly text: string };

export interface Outcome {
  readonly status: number;
  readonly messages: readonly JobMessage[];
  /** The signal that ended the program. */
  readonly signal?: NodeJS.Signals;
  /** One that asked `rpy` itself to end, which the program may have handled. */
  readonly interruption?: NodeJS.Signals;
}

export const RUNTIME_SPECIFIER = "rpy-lang/runtime";
