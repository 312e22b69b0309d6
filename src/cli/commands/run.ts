import { holdsAny, isShallow } from "../../lower/analysis/call-depth.ts";
import { fileHost } from "../../node/file-host.ts";
import { runHere } from "../runner/here.ts";
import { prepareJob } from "../runner/prepare.ts";
import { sourceFile } from "../source-paths.ts";
import { printDiagnostics } from "../terminal.ts";
import { parseOptions, UsageError } from "../usage.ts";

const INSPECT = "--inspect-brk";

function portOf(flag: string | undefined): string | undefined {
  const port = flag?.slice(INSPECT.length + 1);
  if (port === undefined || (/^\d+$/.test(port) && Number(port) < 65_536)) return port;
  throw new UsageError(`${INSPECT} takes a port number, not "${port}"`);
}

export async function main(args: string[]): Promise<number> {
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const own = args.slice(0, split);
  const port = portOf(own.find((arg) => arg.startsWith(`${INSPECT}=`)));
  const { values, positionals } = parseOptions(
    own.map((arg) => (arg.startsWith(`${INSPECT}=`) ? INSPECT : arg)),
    { watch: { type: "boolean" }, "inspect-brk": { type: "boolean" } },
    "the program's own arguments go after --",
  );
  const [path, ...plainArgs] = positionals;
  if (path === undefined) throw new UsageError("name a file to run: rpy run FILE [-- ARGS]");
  const entry = sourceFile(path);
  const programArgs = [...plainArgs, ...args.slice(split + 1)];

  if (values.watch) {
    const command = ["run", ...own.filter((arg) => arg !== "--watch"), ...args.slice(split)];
    return (await import("../watch/rerun.ts")).rerunOnChange(entry, command);
  }
  if (values["inspect-brk"]) return (await import("../runner/debug.ts")).debugProgram(entry, programArgs, port);

  const { modules, job } = prepareJob(entry, fileHost(), { args: programArgs });
  await printDiagnostics(modules);
  if (job === undefined) return 1;
  // A thread is slow to start, but has a deep stack, and can report that an endless loop has filled the memory.
  const program = modules.at(-1)?.checked;
  if (program !== undefined && !holdsAny(program, ["while"]) && isShallow(program)) return runHere(job);
  return (await (await import("../runner/thread.ts")).runInThread(job)).status;
}
