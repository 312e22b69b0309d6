import { diagnosticToJson } from "../../diagnostics/render.ts";
import { hasErrors, loadProgram } from "../../modules/load.ts";
import { fileHost } from "../../node/file-host.ts";
import { memoryFor, NO_CACHE } from "../cache/disk-memory.ts";
import { tuningEngine } from "../engine.ts";
import { findSources } from "../source-paths.ts";
import { printDiagnostics, STDOUT, write } from "../terminal.ts";
import { oneOf, parseOptions, UsageError } from "../usage.ts";

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, { ...NO_CACHE, format: { type: "string" } });
  const format = oneOf("--format", values.format ?? "text", ["text", "json"]);
  if (positionals.length === 0) throw new UsageError("name a file to check: rpy check FILE...");
  const memory = memoryFor(values, ["check", positionals]);
  const modules = loadProgram(findSources(positionals), tuningEngine(fileHost()), undefined, memory && { memory });
  memory?.save();
  if (format === "json") {
    const all = modules.flatMap(({ file, diagnostics }) => diagnostics.map((it) => diagnosticToJson(file, it)));
    write(STDOUT, `${JSON.stringify(all)}\n`);
  } else await printDiagnostics(modules);
  return hasErrors(modules) ? 1 : 0;
}
