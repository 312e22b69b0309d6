import { chmodSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { errorCode } from "../../runtime/host/platform.ts";
import { reasonOf } from "../../runtime/host/reasons.ts";
import { UsageError } from "./usage.ts";

export interface OutputFile {
  readonly path: string;
  readonly text: string | Uint8Array;
  readonly isExecutable?: boolean;
}

/** In milliseconds. On Windows a virus scanner or an editor holds a file for a moment, and nothing can replace it then. */
const PAUSES = [10, 20, 40, 80, 150, 300, 400];

function isLocked(error: unknown): boolean {
  const code = errorCode(error);
  return code === "EBUSY" || (process.platform === "win32" && (code === "EPERM" || code === "EACCES"));
}

function replace(path: string, draft: string, pauses = PAUSES): void {
  try {
    renameSync(draft, path);
  } catch (error) {
    if (!isLocked(error) || pauses.length === 0) throw error;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauses[0]);
    replace(path, draft, pauses.slice(1));
  }
}

function draftOf(path: string): string {
  return `${path}.${process.pid}.tmp`;
}

interface Former {
  readonly content: Buffer;
  readonly mode: number;
}

/** Gives the paths that it could not put back. */
function restore(replaced: ReadonlyMap<string, Former | undefined>): string[] {
  return [...replaced].flatMap(([path, former]) => {
    try {
      if (former === undefined) rmSync(path);
      else {
        writeFileSync(draftOf(path), former.content, { mode: former.mode });
        replace(path, draftOf(path));
      }
      return [];
    } catch {
      return relative("", path);
    }
  });
}

function whyUnwritten(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  if (isLocked(error)) return "another program holds it open, or it is read-only";
  return errorCode(error) === "EEXIST" ? "a part of the path is not a folder" : reasonOf(error);
}

/** Writes every file under another name before any is replaced, and after a failure puts back those that were. */
export function writeAtomically(files: readonly OutputFile[]): void {
  const drafted = new Map<string, Former | undefined>();
  const replaced = new Map<string, Former | undefined>();
  let current = "";
  try {
    for (const { path, text, isExecutable } of files) {
      current = path;
      const old = statSync(path, { throwIfNoEntry: false });
      if (old?.isDirectory()) throw new UsageError("it is a folder");
      const former = old && { content: readFileSync(path), mode: old.mode };
      const mayStay = former && (!isExecutable || former.mode & 0o100) && former.content.equals(Buffer.from(text));
      if (mayStay) continue;
      mkdirSync(dirname(path), { recursive: true });
      drafted.set(path, former);
      writeFileSync(draftOf(path), text, { mode: old?.mode });
      if (isExecutable) {
        // Whoever may read it may run it.
        const { mode } = statSync(draftOf(path));
        chmodSync(draftOf(path), mode | ((mode & 0o444) >> 2));
      }
    }
    for (const [path, former] of drafted) {
      current = path;
      replace(path, draftOf(path));
      replaced.set(path, former);
    }
  } catch (error) {
    const changed = restore(replaced);
    for (const path of drafted.keys()) rmSync(draftOf(path), { force: true });
    const remark = changed.length > 0 ? `; these were replaced already: ${changed.join(", ")}` : "";
    throw new UsageError(`cannot write ${relative("", current)}: ${whyUnwritten(error)}${remark}`);
  }
}
