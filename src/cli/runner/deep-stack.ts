// V8 believes the stack size that it is told, and the process crashes if the system gives less.

import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { IS_NODE, STACK_MEGABYTES } from "./job.ts";

export const SHELL = "/bin/sh";

/** Of the stack, V8 is told of this many eighths. The rest is for the environment, and for native code at the top. */
const EIGHTHS_USED = 6;

/** Raises the limit as far as is wanted and allowed (64 MB on macOS), and then becomes Node. Sizes are in kilobytes. */
const RAISE_AND_RUN = `wanted=${STACK_MEGABYTES * 1024}
ulimit -S -s $wanted 2>/dev/null || ulimit -S -s "$(ulimit -H -s)" 2>/dev/null
size=$(ulimit -S -s)
[ "$size" = unlimited ] && size=$wanted
exec "$0" --stack-size=$((size / 8 * ${EIGHTHS_USED})) "$@"`;

/** On Windows the size of the stack, in bytes, is fixed in the header of the executable. */
export function stackReservedBy(executable: string): number | undefined {
  const header = Buffer.alloc(4096);
  const file = openSync(executable, "r");
  readSync(file, header);
  closeSync(file);
  const start = header.readUInt32LE(0x3c);
  const isKnown = start + 100 <= header.length && header.toString("latin1", start, start + 4) === "PE\0\0";
  return isKnown ? header.readUInt32LE(start + 96) : undefined;
}

/** The command that runs Node on `args` with the deepest stack that is safe. */
export function nodeWithDeepStack(args: readonly string[]): [string, ...string[]] {
  const node = IS_NODE ? process.execPath : "node";
  if (process.platform !== "win32")
    return existsSync(SHELL) ? [SHELL, "-c", RAISE_AND_RUN, node, ...args] : [node, ...args];
  const bytes = IS_NODE ? stackReservedBy(node) : undefined;
  const flags = bytes ? [`--stack-size=${Math.floor(bytes / 1024 / 8) * EIGHTHS_USED}`] : [];
  return [node, ...flags, ...args];
}
