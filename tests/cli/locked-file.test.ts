import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { writeAtomically } from "../../src/cli/write-files.ts";
import { project } from "../support/command.ts";

const lock = vi.hoisted(() => ({ refusals: 0 }));

// As on Windows, where a file that some program has open cannot be replaced.
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const renameSync = (from, to) => {
    if (to.endsWith("held.js") && lock.refusals-- > 0) throw Object.assign(new Error("EPERM"), { code: "EPERM" });
    fs.renameSync(from, to);
  };
  return { ...fs, renameSync };
});

afterEach(() => vi.unstubAllGlobals());

function rewrite(refusals: number) {
  const folder = project({ "first.js": "old", "held.js": "old" });
  lock.refusals = refusals;
  vi.stubGlobal("process", Object.create(process, { platform: { value: "win32" } }));
  const files = ["first.js", "added.js", "held.js"].map((name) => ({ path: join(folder, name), text: "new" }));
  const contents = () => readdirSync(folder).map((name) => `${name} ${readFileSync(join(folder, name))}`);
  return { write: () => writeAtomically(files), contents };
}

test("a file that is held for a moment is replaced", () => {
  const { write, contents } = rewrite(3);
  write();
  expect(contents()).toEqual(["added.js new", "first.js new", "held.js new"]);
});

test("if a file stays held, those before it are put back", () => {
  const { write, contents } = rewrite(Infinity);
  expect(write).toThrow(/^cannot write .*held\.js: another program holds it open, or it is read-only$/);
  expect(contents()).toEqual(["first.js old", "held.js old"]);
});
