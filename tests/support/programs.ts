// Compiles in this process, and runs programs just as `rpy run` does, with their streams captured.
import { parse } from "acorn";
import type { Job } from "../../src/cli/runner/job.ts";
import { launch } from "../../src/cli/runner/launch.ts";
import { prepareJob } from "../../src/cli/runner/prepare.ts";
import { summaryOf, tallyOf } from "../../src/cli/runner/tally.ts";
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

const hostOf = (program: Program) => memoryHost(typeof program === "string" ? { "main.rpy": program } : program);

export function renderAll(modules: readonly LoadedModule[]) {
  return modules.flatMap(({ file, diagnostics }) => diagnostics.map((it) => renderDiagnostic(file, it))).join("\n");
}

export function diagnose(program: Program) {
  const modules = loadProgram(["main.rpy"], hostOf(program));
  return modules.flatMap(({ file, diagnostics }) => diagnostics.map((it) => diagnosticToJson(file, it)));
}

function jobOf(program: Program, { input = "", args = [], tests }: RunOptions) {
  const { modules, job } = prepareJob("main.rpy", hostOf(program), { input, args, testFilter: tests ? "" : undefined });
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
  const signal = AbortSignal.timeout(LONGEST_RUN);
  const outcome = await launch(job, signal);
  if (signal.aborted) throw new Error("The program did not end");
  const result = { stdout: "", stderr: "", status: outcome.status };
  for (const message of outcome.messages) if (message.kind === "output") result[message.stream] += message.text;
  if (job.testFilter === undefined) return result;
  const tally = tallyOf(outcome);
  return { ...result, stdout: result.stdout + summaryOf(tally), status: tally.failed > 0 ? 1 : 0 };
}

/** Throws if the program does not compile. */
export async function run(program: Program, options: RunOptions = {}) {
  return runJob(jobOf(program, options));
}
