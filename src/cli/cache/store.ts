// Files in the user's folder for caches. Whatever goes wrong with one, it is merely not there.

import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { libFile } from "../../node/package-files.ts";

const MOST_FILES = 500;
const MOST_BYTES = 256 * 2 ** 20;
const OWN_NAME = /^[\da-f]{16}\.json(\.\d+\.tmp)?$/;

export function digest(content: string | Uint8Array): string {
  return process.getBuiltinModule("node:crypto").createHash("sha1").update(content).digest("hex");
}

/** Up to here, a loop takes less time than Node needs to load its hashes. */
const MOST_BYTES_BY_HAND = 32_000;

/** Sixteen hexadecimal digits that tell damage. By hand it is FNV-1a, twice over with different primes. */
function checksum(bytes: Uint8Array): string {
  if (bytes.length > MOST_BYTES_BY_HAND) return digest(bytes).slice(0, 16);
  const halves = [0x01000193, 0x5bd1e995].map((prime) =>
    bytes.reduce((hash, byte) => Math.imul(hash ^ byte, prime), 0x811c9dc5),
  );
  return halves.map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

/** What one installation remembers for a command in this folder. */
export function keyOf(command: readonly unknown[]): string {
  return JSON.stringify([libFile(""), process.cwd(), command]);
}

function cacheFolder(): string {
  const { RPY_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (RPY_CACHE_DIR) return RPY_CACHE_DIR;
  const given = process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME;
  if (given && isAbsolute(given)) return join(given, "rpy");
  const home = homedir();
  if (!isAbsolute(home)) throw new Error("there is no home folder");
  return join(home, process.platform === "darwin" ? "Library/Caches" : ".cache", "rpy");
}

/** A file is a line with its key and the checksum of its text, and then that text. */
function sealOf(key: string, text: Uint8Array): string {
  return `${key} ${checksum(text)}\n`;
}

function pathOf(key: string): string {
  return join(cacheFolder(), `${checksum(Buffer.from(key))}.json`);
}

export function readStored(key: string): string | undefined {
  try {
    const bytes = readFileSync(pathOf(key));
    const start = bytes.indexOf("\n") + 1;
    const isWhole = bytes.toString("utf8", 0, start) === sealOf(key, bytes.subarray(start));
    return isWhole ? bytes.toString("utf8", start) : undefined;
  } catch {
    return undefined;
  }
}

/** Removes those that were written longest ago. */
function prune(folder: string): void {
  const files = readdirSync(folder).flatMap((name) => {
    const stats = OWN_NAME.test(name) ? statSync(join(folder, name), { throwIfNoEntry: false }) : undefined;
    return stats ? { name, size: stats.size, time: stats.mtimeMs } : [];
  });
  let total = 0;
  for (const [index, { name, size }] of files.sort((a, b) => b.time - a.time).entries()) {
    total += size;
    if (index >= MOST_FILES || total > MOST_BYTES) rmSync(join(folder, name), { force: true });
  }
}

/** Replaces the file in one step, so that of two processes the later one wins. */
export function store(key: string, makeText: () => string): void {
  let draft: string | undefined;
  try {
    const folder = cacheFolder();
    const path = pathOf(key);
    const text = Buffer.from(makeText());
    draft = `${path}.${process.pid}.tmp`;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(draft, Buffer.concat([Buffer.from(sealOf(key, text)), text]), { mode: 0o600 });
    renameSync(draft, path);
    prune(folder);
  } catch {
    try {
      if (draft) rmSync(draft, { force: true });
    } catch {
      // The folder is closed to us.
    }
  }
}
