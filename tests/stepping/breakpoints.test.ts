// Every program among the fixtures is loaded, not run, and V8 is asked where each statement's breakpoint would go.

import { basename, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { forEachChild } from "../../src/check/walk.ts";
import { compileProgram } from "../../src/compile.ts";
import { fileHost } from "../../src/node/file-host.ts";
import { findFixtures } from "../support/fixtures.ts";
import { inspectWorker } from "../support/inspector.ts";
import { MappedScript } from "../support/mapped-script.ts";

const LAYOUT = { sourceOf: (path) => path, outputOf: (path) => `${path}.js`, runtimeSpecifier: () => "runtime" };
// Each import is met by a stand-in that exports every word of the code.
const LOADER = String.raw`
  const { SourceTextModule, SyntheticModule } = require("node:vm");
  const kept = [];
  globalThis.load = (code, identifier) => {
    const words = [...new Set(code.match(/[\p{ID_Continue}$]+/gu)).add("default")];
    kept.push(new SourceTextModule(code, { identifier }));
    return kept.at(-1).link(() => new SyntheticModule(words, () => {}));
  }`;
const RUNS = new Set(["expression", "declare", "while", "for", "return", "break", "continue"]);

let session: Awaited<ReturnType<typeof inspectWorker>>;
beforeAll(async () => {
  session = await inspectWorker(LOADER, ["--experimental-vm-modules", "--disable-warning=ExperimentalWarning"]);
});
afterAll(() => session?.detach());

function statementLines({ file, checked }) {
  const lines = new Set<number>();
  const waiting = [checked.body];
  for (const node of waiting) {
    if (node.kind === "test") continue;
    const steps = node.kind === "block" ? [...node.statements.filter(({ kind }) => RUNS.has(kind)), node.value] : [];
    for (const step of steps) if (step) lines.add(file.positionAt(step.start).line + 1);
    forEachChild(node, (child) => waiting.push(child));
  }
  return lines;
}

async function setBreakpoints({ module, code, map }, scriptId) {
  const script = new MappedScript(code, map);
  const outcomes = [];
  for (const line of statementLines(module)) {
    const asked = script.breakpointFor(basename(module.file.path), line);
    const text = module.file.slice(module.file.lineSpan(line - 1)).trim();
    if (/^while (True|False):/.test(text)) continue;
    const bound = asked && (await session.send("Debugger.setBreakpoint", { location: { scriptId, ...asked } }));
    const origin = bound && script.originOf(bound.actualLocation);
    const outcome = origin === undefined ? "dropped" : origin.line === line && !origin.isIgnored ? "bound" : "moved";
    outcomes.push({ outcome, place: `${module.file.path}:${line}` });
  }
  return outcomes;
}

test("a breakpoint on any statement's line binds on that line", async () => {
  const entries = findFixtures().map(({ folder, stem }) => join(folder, `${stem}.rpy`));
  const outputs = entries
    .flatMap((entry) => compileProgram([entry], fileHost(), { layout: LAYOUT }).outputs)
    // V8 itself leaves out a constant condition, and the branch that it rules out.
    .filter(({ module }) => !/if (True|False):/.test(module.file.text));
  expect(outputs.length).toBeGreaterThan(20);
  for (const [index, { code }] of outputs.entries()) {
    await session.send("Runtime.evaluate", {
      expression: `load(decodeURI("${encodeURI(code)}"), "module ${index}")`,
      awaitPromise: true,
    });
  }
  const scriptIds = new Map();
  session.on("Debugger.scriptParsed", ({ url, scriptId }) => scriptIds.set(url, scriptId));
  await session.send("Debugger.enable");
  const perModule = outputs.map((output, index) => setBreakpoints(output, scriptIds.get(`module ${index}`)));
  const all = (await Promise.all(perModule)).flat();
  const places = (wanted) => all.filter(({ outcome }) => outcome === wanted).map(({ place }) => place);
  expect(places("moved")).toEqual([]);
  // A statement that can never run may be left out.
  expect(places("dropped").length, places("dropped").join("\n")).toBeLessThan(all.length / 100);
});
