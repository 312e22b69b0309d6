import { readFileSync } from "node:fs";
import { type Compilation, type CompiledModule, compileProgram } from "../../compile.ts";
import type { ModuleHost } from "../../modules/host.ts";
import type { ModuleCache } from "../../modules/load.ts";
import { absolutePath, fileHost } from "../../node/file-host.ts";
import { libFile } from "../../node/package-files.ts";
import { type DiskMemory, memoryFor, NO_CACHE } from "../cache/disk-memory.ts";
import { type Copies, copyImportedFiles } from "../copies/copies.ts";
import { readImportedFiles } from "../copies/imported-files.ts";
import {
  type Destination,
  destinationOf,
  isOutputPath,
  mirrorLayout,
  protectSources,
  shownPath,
  supportFiles,
} from "../destination.ts";
import { tuningEngine } from "../engine.ts";
import { findLeftBehind } from "../left-behind.ts";
import { BundleError } from "../output/bundle-error.ts";
import { type BuiltModule, finishOutput, type OutputOptions, type Parts } from "../output/finish.ts";
import { PackagePlaces } from "../package-places.ts";
import { findSources } from "../source-paths.ts";
import { printDiagnostics, STDERR, STDOUT, write } from "../terminal.ts";
import { oneOf, parseOptions, UsageError } from "../usage.ts";
import { type OutputFile, writeAtomically } from "../write-files.ts";

interface Build extends OutputOptions {
  /** Of files and folders. */
  readonly paths: readonly string[];
  readonly isWatched: boolean;
  readonly folder: string;
  readonly memory: DiskMemory | undefined;
}

function declarationFiles(outputs: readonly CompiledModule[], { runtime }: Destination): OutputFile[] {
  const ofRuntime = { path: runtime, declarations: readFileSync(libFile("runtime.d.ts"), "utf8") };
  return [...outputs, ofRuntime].map(({ path, declarations = "" }) => ({
    path: path.replace(/\.(m?)js$/, ".d.$1ts"),
    text: declarations,
  }));
}

function builtFrom({ path, code, map, module: { isEntry, file } }: CompiledModule): BuiltModule {
  return { path, code, map, isEntry, isExecutable: isEntry && file.text.startsWith("#!") };
}

async function build(options: Build, host: ModuleHost, cache: ModuleCache): Promise<number> {
  const entries = findSources(options.paths);
  const destination = destinationOf(options.folder);
  const packages = new PackagePlaces(destination, host);
  const compile = (isBundled: boolean, copies?: Copies["places"]): Compilation =>
    compileProgram(entries, host, {
      // Of a bundle, only the entries are written.
      layout: (modules) => {
        packages.place(modules);
        const own = options.bundle ? entries : modules.flatMap((it) => (it.package ? [] : it.file.path));
        const layout = { ...mirrorLayout(destination, own), copies };
        return isBundled ? layout : packages.addTo(layout);
      },
      declarations: !isBundled,
      isBundled,
      cache,
      memory: options.memory,
    });
  // A page opened from disk may not import modules, so it carries a bundle in any case.
  const hasBundles = options.bundle || options.html;
  const first = compile(hasBundles);
  await printDiagnostics(first.modules);
  if (first.outputs.length === 0) return 1;

  // Only the generated code tells which files it imports, so it is generated again once they have their places.
  const named = first.outputs.flatMap((output) => output.files);
  if (options.bundle && options.isWatched)
    await readImportedFiles(named, host, (path) => !isOutputPath(path, destination));
  const copies = await copyImportedFiles(options.bundle ? [] : named, destination, host, packages);
  const isFinal = options.bundle || (!hasBundles && named.length === 0);
  const { modules, outputs } = isFinal ? first : compile(false, copies.places);
  if (outputs.length === 0) return printDiagnostics(modules).then(() => 1);

  options.memory?.save();

  const built = outputs.map(builtFrom);
  const parts: Parts = {
    modules: built,
    forBundles: hasBundles ? first.outputs.map(builtFrom) : [],
    copies: copies.scripts,
    runtime: { path: destination.runtime, code: readFileSync(libFile("runtime.js"), "utf8") },
  };
  const files = (await finishOutput(parts, options, host)).concat(
    copies.others,
    options.bundle ? [] : declarationFiles(outputs, destination),
    supportFiles(
      destination,
      built.filter((module) => module.isEntry),
    ),
  );
  protectSources(files);
  writeAtomically(files);

  const written = new Set(files.map(({ path }) => path));
  const warnings = [...copies.warnings, ...packages.warnings];
  for (const { path, module } of outputs.filter((output) => output.module.isEntry)) {
    warnings.push(...findLeftBehind(absolutePath(module.file.path), path, destination, written));
    write(STDOUT, `built ${shownPath(path, destination)}\n`);
  }
  for (const warning of warnings) write(STDERR, `warning: ${warning}\n`);
  return 0;
}

function tryToBuild(options: Build, host: ModuleHost, cache: ModuleCache): Promise<number> {
  return build(options, host, cache).catch((error: unknown) => {
    if (!(error instanceof BundleError)) throw error;
    write(STDERR, `${error.message.trimEnd()}\n`);
    return 1;
  });
}

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, {
    ...NO_CACHE,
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
    paths: positionals,
    isWatched: values.watch === true,
    folder: values.out ?? "dist",
    bundle: values.bundle === true,
    minify: values.minify === true,
    html: values.html === true,
    // A watch keeps its own modules, and must hear of every file that they rest on.
    memory: values.watch ? undefined : memoryFor(values, ["build", positionals, values.out]),
  };
  if (!values.watch) return tryToBuild(options, tuningEngine(fileHost()), new Map());
  // A mistyped path ends the command, though a file that goes missing later does not.
  findSources(positionals);
  const { watchSources } = await import("../watch/watch.ts");
  return watchSources(async (host, cache) => void (await tryToBuild(options, host, cache)), positionals);
}
