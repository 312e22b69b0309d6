// Runs the built command in real processes.
import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, onTestFinished } from "vitest";
import { libFile } from "../../src/node/package-files.ts";

export const COMMAND = libFile("rpy.cjs");

interface Options {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

const folders: string[] = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A new folder with these files in it, removed after the tests of the file. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "rpy-test-")));
  folders.push(folder);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function execute(command: string, args: string[], { env, ...options }: Options = {}) {
  const { stdout, stderr, status } = spawnSync(command, args, {
    ...options,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 180_000,
  });
  return { stdout, stderr, status };
}

export const node = (args: string[], options?: Options) => execute(process.execPath, args, options);

export const rpy = (args: string[], options?: Options) => node([COMMAND, ...args], options);

/** A process to talk to while it runs; it is stopped when the test ends. */
export function converse(command: string, args: string[], { cwd, env }: Options = {}) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
  const ended = new Promise<number | null>((resolve) => child.on("close", resolve));
  onTestFinished(() => void child.kill());
  const unread = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      unread[stream] += text;
    });
  }
  /** Waits for a text, and gives all that came up to its end. */
  async function until(text: string, stream: "stdout" | "stderr" = "stdout") {
    for (const deadline = Date.now() + 30_000; !unread[stream].includes(text); ) {
      if (Date.now() > deadline) throw new Error(`No "${text}" came, only ${JSON.stringify(unread)}`);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    const seen = unread[stream].slice(0, unread[stream].indexOf(text) + text.length);
    unread[stream] = unread[stream].slice(seen.length);
    return seen;
  }
  return { child, ended, until, unread };
}
