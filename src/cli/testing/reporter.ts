import type { FileListener, TestResult } from "./run-file.ts";

export interface Reporter extends FileListener {
  beginFile(path: string): void;
  /** Gives whether everything has passed. */
  end(): boolean;
}

/** Without the passes that a later failure has taken back. */
export function standing(results: readonly TestResult[]): TestResult[] {
  const withdrawn = new Set(results.map(({ withdraws }) => withdraws));
  return results.filter((result) => !withdrawn.has(result));
}

export function failuresAmong(results: readonly TestResult[]): number {
  return results.filter(({ failure }) => failure !== "").length;
}
