// Beside NAME.rpy stand its input (.in) and what it must give: .diagnostics, .out, .err, .status, .tests and .js.
// A missing file means "nothing", except that a missing .js is not compared. UPDATE=1 rewrites them all.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { prepareJob } from "../src/cli/runner/prepare.ts";
import { fileHost } from "../src/node/file-host.ts";
import { project } from "./support/command.ts";
import { type Fixture, findFixtures } from "./support/fixtures.ts";
import { assertValidJavaScript, EVERY_TEST, renderAll, runJob } from "./support/programs.ts";

const textOf = (path: string) => (existsSync(path) ? readFileSync(path, "utf8") : "");

async function observe(stem: string) {
  const settings = { args: [], input: textOf(`${stem}.in`), cache: new Map() };
  const { modules, job } = prepareJob(`${stem}.rpy`, fileHost(), settings);
  const seen = { diagnostics: renderAll(modules), out: "", err: "", status: "", tests: "", js: "" };
  if (job === undefined) return seen;
  assertValidJavaScript(job);
  if (existsSync(`${stem}.js`)) seen.js = job.modules.at(-1)?.code ?? "";

  const { stdout, stderr, status } = await runJob(job);
  const usualStatus = /^panic: /m.test(stderr) ? 1 : 0;
  Object.assign(seen, { out: stdout, err: stderr, status: status === usualStatus ? "" : `${status}\n` });

  if (modules.at(-1)?.syntax.body.statements.some((statement) => statement.kind === "test")) {
    const withTests = prepareJob(`${stem}.rpy`, fileHost(), { ...settings, testFilter: EVERY_TEST });
    if (withTests.job === undefined) throw new Error(renderAll(withTests.modules));
    assertValidJavaScript(withTests.job);
    seen.tests = (await runJob(withTests.job)).stdout;
  }
  return seen;
}

/** Programs run in a copy, since they may write files. */
function copyOf({ folder, stem }: Fixture) {
  const copy = project();
  const isOwn = (path: string) => stem === "main" || path === folder || path.startsWith(join(folder, `${stem}.`));
  cpSync(folder, copy, { recursive: true, filter: isOwn });
  return copy;
}

for (const fixture of findFixtures()) {
  test(fixture.name, async () => {
    const home = process.cwd();
    process.chdir(copyOf(fixture));
    const seen = await observe(fixture.stem).finally(() => process.chdir(home));
    for (const [extension, text] of Object.entries(seen)) {
      const path = join(fixture.folder, `${fixture.stem}.${extension}`);
      if (!process.env.UPDATE) expect(text, `${fixture.name}.${extension}`).toBe(textOf(path));
      else if (text !== "") writeFileSync(path, text);
      else if (extension !== "js") rmSync(path, { force: true });
    }
  });
}
