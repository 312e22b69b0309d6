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

/** A compiled program, as plain data that can be sent to a thread. */
export interface Job {
  /** Each after its imports; the last is the entry. */
  readonly modules: readonly JobModule[];
  readonly entryPath: string;
  readonly args: readonly string[];
  /** Given to run tests: those whose names hold this text. */
  readonly testFilter?: string;
  /** Given to leave the real streams alone: this is the input, and output comes back in messages. */
  readonly input?: string;
}

export type JobMessage =
  | { readonly kind: "test"; readonly hasPassed: boolean }
  | { readonly kind: "output"; readonly stream: "stdout" | "stderr"; readonly text: string };

export interface Outcome {
  readonly status: number;
  readonly messages: readonly JobMessage[];
}

export const RUNTIME_SPECIFIER = "rpy-lang/runtime";
