import { closeReaders } from "../../node/declarations.ts";
import { memoryFor, NO_CACHE } from "../cache/disk-memory.ts";
import { RunRecorder } from "../cache/last-run.ts";
import { prepareJob } from "../runner/prepare.ts";
import { runJob } from "../runner/run-job.ts";
import { sourceFile } from "../source-paths.ts";
import { printDiagnostics } from "../terminal.ts";
import { parseOptions, UsageError } from "../usage.ts";

const INSPECT = "--inspect-brk";
const NODES_PORT = 9229;

function portOf(flag: string | undefined): number {
  const port = flag?.slice(INSPECT.length + 1);
  if (port === undefined) return NODES_PORT;
  if (/^\d+$/.test(port) && Number(port) < 65_536) return Number(port);
  throw new UsageError(`${INSPECT} takes a port number, not "${port}"`);
}

export async function main(args: string[]): Promise<number> {
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const own = args.slice(0, split);
  const port = portOf(own.find((arg) => arg.startsWith(`${INSPECT}=`)));
  const { values, positionals } = parseOptions(
    own.map((arg) => (arg.startsWith(`${INSPECT}=`) ? INSPECT : arg)),
    { ...NO_CACHE, watch: { type: "boolean" }, "inspect-brk": { type: "boolean" } },
    "the program's own arguments go after --",
  );
  const [path, ...plainArgs] = positionals;
  if (path === undefined) throw new UsageError("name a file to run: rpy run FILE [-- ARGS]");
  const entry = sourceFile(path);
  const programArgs = [...plainArgs, ...args.slice(split + 1)];

  if (values.watch) {
    const command = ["run", ...own.filter((arg) => arg !== "--watch"), ...args.slice(split)];
    return (await import("../watch/rerun.ts")).rerunOnChange(() => [entry], command);
  }

  const inspectPort = values["inspect-brk"] ? port : undefined;
  const memory = memoryFor(values, ["run", entry]);
  const recorder = new RunRecorder();
  const { modules, job } = prepareJob(entry, recorder.host, { args: programArgs, inspectPort, memory });
  memory?.save();
  closeReaders();
  await printDiagnostics(modules);
  if (job === undefined) return 1;
  if (memory && modules.every(({ diagnostics }) => diagnostics.length === 0)) recorder.keep(entry, job);
  return runJob(job);
}
