// Runs the examples of the README and the manual, written as support/manual.ts describes, and follows their links.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { prepareJob } from "../src/cli/runner/prepare.ts";
import { diagnosticToJson } from "../src/diagnostics/render.ts";
import { fileHost } from "../src/node/file-host.ts";
import { type Example, examplesOf } from "./support/manual.ts";
import { projectWithPackages } from "./support/on-disk.ts";
import { EVERY_TEST, renderAll, runJob } from "./support/programs.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PAGES = [...readdirSync(ROOT), ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith(".md"),
);
/** Generated from the catalog, whose own test runs its examples. */
const TESTED_ELSEWHERE = "docs/diagnostics.md";

const read = (page: string) => readFileSync(join(ROOT, page), "utf8");

function markedLines(source: string) {
  return source.split("\n").flatMap((text, index) => {
    const severity = / # (error|warning)\b/.exec(text)?.[1];
    return severity === undefined ? [] : [`${severity} on line ${index + 1}`];
  });
}

async function check({ outcome, entry, files, input = "", output, report, generated }: Example) {
  const settings = { args: [], input, cache: new Map() };
  const { modules, job } = prepareJob(entry, fileHost(), settings);
  const diagnostics = modules.flatMap(({ file, diagnostics }) => diagnostics.map((it) => diagnosticToJson(file, it)));
  const rendered = renderAll(modules);

  expect(job === undefined, rendered || "It should not compile").toBe(outcome === "error");
  if (outcome === "warning" || outcome === "error") {
    expect(rendered).not.toBe("");
    if (report !== undefined) expect(rendered).toBe(report);
    const marked = markedLines(files[entry]);
    const found = new Set(diagnostics.map(({ severity, line }) => `${severity} on line ${line}`));
    if (marked.length > 0) expect([...found], rendered).toEqual(marked);
  } else expect(rendered).toBe("");
  if (job === undefined) return;

  for (const paragraph of generated?.split("\n\n") ?? []) expect(job.modules.at(-1)?.code).toContain(paragraph);

  if (output !== undefined || outcome === "panic") {
    const { stdout, stderr, status } = await runJob(job);
    expect(status, stderr).toBe(outcome === "panic" ? 1 : 0);
    if (output !== undefined) expect(stdout).toBe(output);
    if (outcome === "panic") expect(stderr).toEqual(report ?? expect.stringMatching(/^panic: /m));
  }

  if (modules.at(-1)?.syntax.body.statements.some(({ kind }) => kind === "test")) {
    const tested = await runJob(prepareJob(entry, fileHost(), { ...settings, testFilter: EVERY_TEST }).job);
    expect(tested.status, tested.stdout + tested.stderr).toBe(0);
  }
}

const withoutCode = (page: string) => read(page).replaceAll(/^ *```[\s\S]*?^ *```$/gm, "");

function anchorsOf(page: string) {
  const headings = withoutCode(page).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((text) =>
    text
      .toLowerCase()
      .replaceAll(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function brokenLinksOf(page: string) {
  const prose = withoutCode(page).replaceAll(/`[^`]*`/g, "");
  return (prose.match(/(?<=\]\()[^):]+(?=\))/g) ?? []).filter((link) => {
    const [path, anchor] = link.split("#");
    const target = path === "" ? page : join(dirname(page), path);
    return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
}

describe.each(PAGES)("%s", (page) => {
  test("links lead somewhere", () => {
    expect(brokenLinksOf(page)).toEqual([]);
  });

  for (const example of page === TESTED_ELSEWHERE ? [] : examplesOf(read(page))) {
    test(`the example on line ${example.line}`, async () => {
      const home = process.cwd();
      process.chdir(projectWithPackages(example.files));
      await check(example).finally(() => process.chdir(home));
    });
  }
});

test.each([
  ["```rpy eror\nx\n```", 'unknown kind of example "rpy eror"'],
  ["```output\n1\n```", '"output" has no program'],
])("a block that no test would see is refused: %j", (page, reason) => {
  expect(() => examplesOf(page)).toThrow(reason);
});
