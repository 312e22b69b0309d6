import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { loadBundle } from "../../src/cli/code-cache.ts";
import { project } from "../support/command.ts";

// V8 compares only the length of a source with its cache, so the answer tells whether the cache was used.
const bundleOf = (answer: string, hash: string) => `(function () { return "${answer}" })//${hash}\n`;

function answerAfter(hash: string, change = () => {}) {
  const file = join(project({ "a.cjs": bundleOf("cached", "1") }), "a.cjs");
  const cache = loadBundle(file).makeCache();
  writeFileSync(`${file}.cache`, cache);
  writeFileSync(file, bundleOf("source", hash));
  change();
  return loadBundle(file).exports;
}

test("a cache is used for its own bundle only", () => {
  expect([answerAfter("1"), answerAfter("2")]).toEqual(["cached", "source"]);
});

test("a cache from another release of Node is not used", () => {
  const { version } = process;
  onTestFinished(() => void Object.defineProperty(process, "version", { value: version }));
  expect(answerAfter("1", () => Object.defineProperty(process, "version", { value: "v20.19.999" }))).toBe("source");
});
