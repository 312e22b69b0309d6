// Compiles in this process, and runs programs just as `rpy run` does, with their streams captured.
import { parse } from "acorn";
import type { Job } from "../../src/cli/runner/job.ts";
import { launch } from "../../src/cli/runner/launch.ts";
import { prepareJob } from "../../src/cli/runner/prepare.ts";
import { runTestFile } from "../../src/cli/testing/run-file.ts";
import { TextReporter } from "../../src/cli/testing/text.ts";
import { diagnosticToJson, renderDiagnostic } from "../../src/diagnostics/render.ts";
import { type LoadedModule, loadProgram } from "../../src/modules/load.ts";
import { memoryHost } from "../../src/modules/memory-host.ts";

/** The text of main.rpy, or several files by path. */
export type Program = string | Record<string, string | Uint8Array>;

interface RunOptions {
  input?: string;
  args?: string[];
  /** Run the `test` blocks, as `rpy test` does. */
  tests?: boolean;
}

const LONGEST_RUN = 45_000;

export const EVERY_TEST = { text: "", isExact: false };

const hostOf = (program: Program) => memoryHost(typeof program === "string" ? { "main.rpy": program } : program);

export function renderAll(modules: readonly LoadedModule[]) {
  return modules.flatMap(({ file, diagnostics }) => diagnostics.map((it) => renderDiagnostic(file, it))).join("\n");
}

export function diagnose(program: Program) {
  const modules = loadProgram(["main.rpy"], hostOf(program));
  return modules.flatMap(({ file, diagnostics }) => diagnostics.map((it) => diagnosticToJson(file, it)));
}

function jobOf(program: Program, { input = "", args = [], tests }: RunOptions) {
  const { modules, job } = prepareJob("main.rpy", hostOf(program), {
    input,
    args,
    testFilter: tests ? EVERY_TEST : undefined,
  });
  if (job === undefined) throw new Error(`The program does not compile:\n${renderAll(modules)}`);
  return job;
}

/** The code generated for main.rpy. */
export function javascriptOf(program: Program) {
  return jobOf(program, {}).modules.at(-1)?.code ?? "";
}

export function assertValidJavaScript(job: Job) {
  for (const { code } of job.modules) parse(code, { ecmaVersion: "latest", sourceType: "module" });
}

export async function runJob(job: Job) {
  const result = { stdout: "", stderr: "" };
  const write = (text, stream) => {
    result[stream] += text;
  };
  if (job.testFilter) {
    const reporter = new TextReporter(write);
    await runTestFile(job, LONGEST_RUN / 1000, reporter);
    const status = reporter.end() ? 0 : 1;
    return { ...result, status };
  }
  const signal = AbortSignal.timeout(LONGEST_RUN);
  const { status } = await launch(job, { signal, hear: ({ text, stream }) => write(text, stream) });
  if (signal.aborted) throw new Error("The program did not end");
  return { ...result, status };
}

/** Throws if the program does not compile. */
export async function run(program: Program, options: RunOptions = {}) {
  return runJob(jobOf(program, options));
}
