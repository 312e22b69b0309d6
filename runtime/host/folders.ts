// What the module `os` asks of the host.

import { panic } from "../panic.ts";
import { Just, type Maybe, Nothing, type Result } from "../values.ts";
import { attempt, valueOrPanic } from "./files.ts";
import { errorCode } from "./platform.ts";

function refusal(message: string): Error {
  return Object.assign(new Error(message), { code: "ERR_REFUSED" });
}

export function environmentVariable(name: string): Maybe<string> {
  const { process } = globalThis;
  if (!process?.versions?.node) panic(`cannot read "${name}": a program in a browser has no environment variables`);
  // The system would read the name only as far as a null character.
  const value = name.includes("\0") ? undefined : process.env[name];
  return typeof value === "string" ? new Just(value) : Nothing;
}

export function currentFolder(): string {
  return valueOrPanic(attempt("find the current folder", ".", () => process.cwd()));
}

export function isOnWindows(): boolean {
  return globalThis.process?.platform === "win32";
}

export function namesInFolder(path: string): Result<string[], string> {
  return attempt("list", path, (files) => {
    if (!files.statSync(path).isDirectory()) throw refusal("it is not a folder");
    return files.readdirSync(path).map((name) => {
      const isDamaged = name.includes("\ufffd") && !files.lstatSync(`${path}/${name}`, { throwIfNoEntry: false });
      if (isDamaged) throw refusal(`the name "${name}" in it is not UTF-8`);
      return name;
    });
  });
}

export function makeFolders(path: string, mayExist: boolean): Result<undefined, string> {
  return attempt("make the folder", path, (files) => {
    if (files.mkdirSync(path, { recursive: true }) === undefined && !mayExist)
      throw refusal("it exists already; pass `exist_ok = True` to allow that");
    return undefined;
  });
}

export function removeFile(path: string): Result<undefined, string> {
  return attempt("remove", path, (files) => {
    if (files.lstatSync(path).isDirectory()) throw refusal("it is a folder");
    return void files.unlinkSync(path);
  });
}

export function renamePath(source: string, target: string): Result<undefined, string> {
  return attempt(`rename "${source}" to`, target, (files) => void files.renameSync(source, target));
}

export function isFolder(path: string): boolean {
  const result = attempt("look for", path, (files) => {
    try {
      return files.statSync(path).isDirectory();
    } catch (error) {
      if (errorCode(error) === undefined) throw error;
      return false;
    }
  });
  return valueOrPanic(result);
}

export function isLink(path: string): Result<boolean, string> {
  return attempt("look at", path, (files) => files.lstatSync(path).isSymbolicLink());
}
