import { hasErrors, type LoadedModule, loadProgram, type ModuleCache } from "../../modules/load.ts";
import { closeReaders } from "../../node/declarations.ts";
import { fileHost } from "../../node/file-host.ts";
import { launch } from "../runner/launch.ts";
import { prepareJob } from "../runner/prepare.ts";
import { summaryOf, tallyOf } from "../runner/tally.ts";
import { findSources } from "../source-paths.ts";
import { printDiagnostics, STDERR, STDOUT, write } from "../terminal.ts";
import { parseOptions } from "../usage.ts";

function hasTests({ syntax }: LoadedModule, filter: string): boolean {
  return syntax.body.statements.some((statement) => statement.kind === "test" && statement.name.text.includes(filter));
}

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, { filter: { type: "string" } });
  const filter = (values.filter ?? "").normalize();
  const host = fileHost();
  const cache: ModuleCache = new Map();
  const all = loadProgram(findSources(positionals.length > 0 ? positionals : ["."]), host, cache);
  await printDiagnostics(all);

  const total = { passed: 0, failed: 0 };
  // A file without tests is some other program, whose top level must not run.
  const chosen = all.filter((it) => it.isEntry && (hasTests(it, filter) || hasErrors([it])));
  const paths = chosen.map((it) => it.file.path).sort();
  const files = paths.map((path) => ({ path, ...prepareJob(path, host, { args: [], testFilter: filter, cache }) }));
  closeReaders();
  for (const { path, modules, job } of files) {
    write(STDOUT, `${path}\n`);
    if (job === undefined && !hasErrors(all)) await printDiagnostics(modules);
    if (job === undefined) write(STDOUT, "  FAIL  does not compile\n");
    const outcome = job && (await launch(job));
    if (outcome?.interruption) process.kill(process.pid, outcome.interruption);
    if (outcome?.signal) write(STDOUT, `  FAIL  ended by ${outcome.signal}\n`);
    const tally = outcome ? tallyOf(outcome) : { passed: 0, failed: 1 };
    total.passed += tally.passed;
    total.failed += tally.failed;
  }
  if (total.passed + total.failed === 0) {
    write(STDERR, filter === "" ? "no tests were found\n" : `no test has "${filter}" in its name\n`);
  }
  write(STDOUT, summaryOf(total));
  return total.failed > 0 || hasErrors(all) ? 1 : 0;
}
