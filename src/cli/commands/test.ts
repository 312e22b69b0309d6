import type { Stream } from "../../../runtime/host/platform.ts";
import { hasErrors, type LoadedModule, loadProgram, type ModuleCache } from "../../modules/load.ts";
import { isInstalled } from "../../modules/packages.ts";
import { closeReaders } from "../../node/declarations.ts";
import { fileHost, realPath } from "../../node/file-host.ts";
import { type DiskMemory, memoryFor, NO_CACHE } from "../cache/disk-memory.ts";
import { hostForParts } from "../cache/whole-program.ts";
import { prepareJob, testsAmong } from "../runner/prepare.ts";
import { findSources } from "../source-paths.ts";
import { printDiagnostics, STDERR, STDOUT, write } from "../terminal.ts";
import { Coverage } from "../testing/coverage.ts";
import { JunitReporter } from "../testing/junit.ts";
import type { Reporter } from "../testing/reporter.ts";
import { failureOf, runTestFile } from "../testing/run-file.ts";
import { TextReporter } from "../testing/text.ts";
import { oneOf, parseOptions, UsageError } from "../usage.ts";
import { writeAtomically } from "../write-files.ts";

const OPTIONS = {
  ...NO_CACHE,
  filter: { type: "string" },
  exact: { type: "boolean" },
  timeout: { type: "string" },
  reporter: { type: "string" },
  coverage: { type: "boolean" },
  watch: { type: "boolean" },
} as const;

function secondsOf(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new UsageError(`--timeout takes a number of seconds, or 0 for no limit, not "${text}"`);
}

function writeTo(text: string, stream: Stream = "stdout"): void {
  write(stream === "stdout" ? STDOUT : STDERR, text);
}

function isOwn(module: LoadedModule): boolean {
  return module.package === undefined && !isInstalled(module.file.path);
}

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, OPTIONS);
  const filter = { text: (values.filter ?? "").normalize(), isExact: values.exact === true };
  if (filter.isExact && filter.text === "") throw new UsageError("--exact needs the name of a test, after --filter");
  const seconds = secondsOf(values.timeout ?? "60");
  const isJunit = oneOf("--reporter", values.reporter ?? "text", ["text", "junit"]) === "junit";
  const paths = positionals.length > 0 ? positionals : ["."];
  const sources = findSources(paths);
  if (values.watch) {
    const command = ["test", ...args.filter((arg) => arg !== "--watch")];
    return (await import("../watch/rerun.ts")).rerunOnChange(() => findSources(paths), command, paths);
  }

  const host = fileHost();
  const cache: ModuleCache = new Map();
  // Coverage is read off the checked modules.
  const remembering = (subject: readonly unknown[]): DiskMemory | undefined =>
    values.coverage ? undefined : memoryFor(values, subject);
  const ofAll = remembering(["check", paths]);
  const all = loadProgram(sources, host, cache, ofAll && { memory: ofAll });
  ofAll?.save();
  await printDiagnostics(all);
  // A file without tests is some other program, whose top level must not run.
  const chosen = all.filter((it) => it.isEntry && (testsAmong(it, filter) > 0 || hasErrors([it])));
  const isCounted = values.coverage ? isOwn : undefined;
  const ofParts = hostForParts(host, sources);
  const files = chosen
    .map((it) => it.file.path)
    .sort()
    .map((path) => {
      const memory = remembering(["test", path]);
      const prepared = prepareJob(path, ofParts, { args: [], testFilter: filter, isCounted, cache, memory });
      memory?.save();
      return { path, ...prepared };
    });
  closeReaders();

  const reporter: Reporter = isJunit ? new JunitReporter(writeTo) : new TextReporter(writeTo);
  const coverage = new Coverage(all.filter(isOwn), realPath);
  for (const { path, modules, job } of files) {
    reporter.beginFile(path);
    if (job === undefined && !hasErrors(all)) await printDiagnostics(modules);
    if (job === undefined) reporter.result(failureOf("does not compile"));
    else await runTestFile(job, seconds, reporter, (counted, counts) => coverage.add(counted, counts));
  }
  if (files.length === 0) {
    const wanted = filter.isExact ? `is named "${filter.text}"` : `has "${filter.text}" in its name`;
    write(STDERR, filter.text === "" ? "no tests were found\n" : `no test ${wanted}\n`);
  }
  const hasPassed = reporter.end();
  if (values.coverage && !hasErrors(all)) {
    write(isJunit ? STDERR : STDOUT, `\n${coverage.table()}`);
    writeAtomically([{ path: "coverage/lcov.info", text: coverage.lcov() }]);
  }
  return hasPassed && !hasErrors(all) ? 0 : 1;
}
