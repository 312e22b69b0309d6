import { errorCode } from "./platform.ts";

/** Why the system refused, in plain words. Anything else that was thrown, a stack overflow say, is thrown on. */
export function reasonOf(error: unknown): string {
  const code = errorCode(error);
  if (code === undefined || !(error instanceof Error)) throw error;
  if (code === "ENOENT") return "no such file or folder";
  if (code === "EISDIR") return "it is a folder";
  if (code === "ENOTDIR") return "a part of the path is not a folder";
  if (code === "ERR_INVALID_ARG_VALUE") return "a path cannot hold a null character";
  return /^\w+: (.*?),/.exec(error.message)?.[1] ?? error.message;
}
