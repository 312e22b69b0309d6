import { panic } from "../panic.ts";
import { Err, Ok, type Result } from "../values.ts";
import { decodeText } from "./decode.ts";
import { flush } from "./output.ts";
import { nodeFiles, oldNodeFault } from "./platform.ts";
import { reasonOf } from "./reasons.ts";

const NO_FILES = "a program in a browser has no file system";

export function attempt<T>(
  verb: string,
  path: string,
  action: (files: typeof import("node:fs")) => T,
): Result<T, string> {
  const files = nodeFiles();
  const fault = oldNodeFault();
  if (fault) panic(fault);
  let reason = NO_FILES;
  // The path may name a standard stream, or a pipe that keeps the program waiting.
  if (path.startsWith("/dev/")) flush();
  try {
    if (files) return new Ok(action(files));
  } catch (error) {
    reason = reasonOf(error);
  }
  return new Err(`cannot ${verb} "${path}": ${reason}`);
}

export function valueOrPanic<T>(result: Result<T, string>): T {
  return "value" in result ? result.value : panic(result.error);
}

export function readFile(path: string): Result<string, string> {
  return attempt("read", path, (files) => decodeText(files.readFileSync(path), `"${path}"`));
}

export function writeFile(path: string, text: string): Result<undefined, string> {
  return attempt("write", path, (files) => void files.writeFileSync(path, text));
}

export function appendFile(path: string, text: string): Result<undefined, string> {
  return attempt("append to", path, (files) => void files.appendFileSync(path, text));
}

export function fileExists(path: string): boolean {
  return valueOrPanic(attempt("look for", path, (files) => files.existsSync(path)));
}

function wrongMode(mode: string): never {
  return panic(
    `cannot open with mode "${mode}" here: use open(path, "r"), open(path, "w", text) or open(path, "a", text)`,
  );
}

export function openRead(path: string, mode = "r"): string {
  return mode === "r" ? valueOrPanic(readFile(path)) : wrongMode(mode);
}

export function openWrite(path: string, mode: string, text: string): void {
  if (mode === "w") valueOrPanic(writeFile(path, text));
  else if (mode === "a") valueOrPanic(appendFile(path, `${text}\n`));
  else wrongMode(mode);
}
