import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { errorCode } from "../../runtime/host/platform.ts";
import { reasonOf } from "../../runtime/host/reasons.ts";
import { UsageError } from "./usage.ts";

export interface OutputFile {
  readonly path: string;
  readonly text: string;
}

/** Writes every file under another name before any is replaced, so that a failure leaves the old ones whole. */
export function writeAtomically(files: readonly OutputFile[]): void {
  const drafts = new Map<string, string>();
  let current = "";
  const refusal = (reason: string): Error => new UsageError(`cannot write ${relative("", current)}: ${reason}`);
  try {
    for (const { path, text } of files) {
      current = path;
      const old = statSync(path, { throwIfNoEntry: false });
      if (old?.isDirectory()) throw refusal("it is a folder");
      mkdirSync(dirname(path), { recursive: true });
      const draft = `${path}.${process.pid}.tmp`;
      drafts.set(path, draft);
      writeFileSync(draft, text, { mode: old?.mode });
    }
    for (const [path, draft] of drafts) {
      current = path;
      renameSync(draft, path);
    }
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    if (error instanceof UsageError) throw error;
    throw refusal(errorCode(error) === "EEXIST" ? "a part of the path is not a folder" : reasonOf(error));
  }
}
