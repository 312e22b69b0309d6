import { accessSync, constants, readFileSync, realpathSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { reasonOf } from "../../../runtime/host/reasons.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { formatFile } from "../../format/format.ts";
import { decode } from "../../source/decode.ts";
import { findSources } from "../source-paths.ts";
import { printDiagnostics, STDOUT, write } from "../terminal.ts";
import { parseOptions, UsageError } from "../usage.ts";
import { type OutputFile, writeAtomically } from "../write-files.ts";

const STANDARD_INPUT = "<stdin>";

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, { check: { type: "boolean" } });
  const isCheck = values.check === true;
  if (positionals.length === 0) throw new UsageError("name a file or folder to format, or - for standard input");
  if (!positionals.includes("-")) return formatFiles(findSources(positionals), isCheck);
  if (positionals.length > 1) throw new UsageError("- stands for standard input, and cannot be mixed with paths");
  return formatStandardInput(isCheck);
}

async function formatStandardInput(isCheck: boolean): Promise<number> {
  const bytes = await buffer(process.stdin);
  const text = await formatBytes(STANDARD_INPUT, bytes);
  if (text === undefined) return 1;
  if (isCheck) return reportUnformatted(bytes.equals(Buffer.from(text)) ? [] : [STANDARD_INPUT]);
  write(STDOUT, text);
  return 0;
}

async function formatFiles(paths: readonly string[], isCheck: boolean): Promise<number> {
  const changed: OutputFile[] = [];
  let status = 0;
  for (const path of paths) {
    const bytes = attempt("read", path, () => readFileSync(path));
    const text = await formatBytes(path, bytes);
    if (text === undefined) status = 1;
    else if (!bytes.equals(Buffer.from(text))) changed.push({ path, text });
  }
  if (isCheck) return Math.max(status, reportUnformatted(changed.map(({ path }) => path)));
  writeAtomically(changed.map(({ path, text }) => ({ path: writableTarget(path), text })));
  for (const { path } of changed) write(STDOUT, `formatted ${path}\n`);
  return status;
}

/** Prints what is wrong with the file, and gives nothing if that is an error. */
async function formatBytes(path: string, bytes: Uint8Array): Promise<string | undefined> {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const file = decode(path, bytes, report);
  const text = diagnostics.some(({ severity }) => severity === "error") ? undefined : formatFile(file, report);
  await printDiagnostics([{ file, diagnostics }]);
  return text;
}

function reportUnformatted(paths: readonly string[]): number {
  for (const path of paths) write(STDOUT, `${path} is not formatted\n`);
  return paths.length > 0 ? 1 : 0;
}

/** Replacing a file by renaming would otherwise break a link to it, and pass over its being read-only. */
function writableTarget(path: string): string {
  return attempt("write", path, () => {
    accessSync(path, constants.W_OK);
    return realpathSync(path);
  });
}

function attempt<Value>(verb: string, path: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    throw new UsageError(`cannot ${verb} ${path}: ${reasonOf(error)}`);
  }
}
