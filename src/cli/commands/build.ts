import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { type CompiledModule, compileProgram } from "../../compile.ts";
import { RUNTIME_DECLARATIONS } from "../../emit/declarations/runtime-declarations.ts";
import type { ModuleHost } from "../../modules/host.ts";
import type { ModuleCache } from "../../modules/load.ts";
import { fileHost } from "../../node/file-host.ts";
import { libFile } from "../../node/package-files.ts";
import { type Destination, destinationOf, mirrorLayout, protectSources, supportFiles } from "../destination.ts";
import { tuningEngine } from "../engine.ts";
import { BundleError } from "../output/bundle-error.ts";
import { finishOutput, type OutputOptions } from "../output/finish.ts";
import { findSources } from "../source-paths.ts";
import { printDiagnostics, STDERR, STDOUT, write } from "../terminal.ts";
import { oneOf, parseOptions, UsageError } from "../usage.ts";
import { type OutputFile, writeAtomically } from "../write-files.ts";

interface Build extends OutputOptions {
  readonly entries: readonly string[];
  readonly folder: string;
}

function declarationFiles(outputs: readonly CompiledModule[], { runtime }: Destination): OutputFile[] {
  return [...outputs, { path: runtime, declarations: RUNTIME_DECLARATIONS }].map(({ path, declarations = "" }) => ({
    path: path.replace(/\.(m?)js$/, ".d.$1ts"),
    text: declarations,
  }));
}

async function build(options: Build, host: ModuleHost, cache?: ModuleCache): Promise<number> {
  const destination = destinationOf(options.folder);
  const { modules, outputs } = compileProgram(options.entries, host, {
    // Of a bundle, only the entries are written.
    layout: (paths) => mirrorLayout(destination, options.bundle ? options.entries : paths),
    declarations: !options.bundle,
    cache,
  });
  await printDiagnostics(modules);
  if (outputs.length === 0) return 1;

  const built = outputs.map(({ path, code, map, module }) => ({ path, code, map, isEntry: module.isEntry }));
  const runtime = { path: destination.runtime, code: readFileSync(libFile("runtime.js"), "utf8") };
  const entries = built.filter((module) => module.isEntry).map((module) => module.path);
  try {
    const files = (await finishOutput(built, runtime, options)).concat(
      options.bundle ? [] : declarationFiles(outputs, destination),
      supportFiles(destination, entries),
    );
    protectSources(files);
    writeAtomically(files);
  } catch (error) {
    if (!(error instanceof BundleError)) throw error;
    write(STDERR, `${error.message.trimEnd()}\n`);
    return 1;
  }
  write(STDOUT, entries.map((path) => `built ${relative("", path)}\n`).join(""));
  return 0;
}

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, {
    out: { type: "string", short: "o" },
    bundle: { type: "boolean" },
    minify: { type: "boolean" },
    html: { type: "boolean" },
    "source-map": { type: "string" },
    watch: { type: "boolean" },
  });
  if (positionals.length === 0) throw new UsageError("name a file to build: rpy build FILE... [-o DIR]");
  const options: Build = {
    sourceMap: oneOf("--source-map", values["source-map"] ?? "file", ["file", "inline", "none"]),
    entries: findSources(positionals),
    folder: values.out ?? "dist",
    bundle: values.bundle === true,
    minify: values.minify === true,
    html: values.html === true,
  };
  if (!values.watch) return build(options, tuningEngine(fileHost()));
  const { watchSources } = await import("../watch/watch.ts");
  return watchSources(async (host, cache) => void (await build(options, host, cache)));
}
