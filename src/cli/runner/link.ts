import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import vm from "node:vm";
import { errorCode } from "../../../runtime/host/platform.ts";
import { libFile } from "../../node/package-files.ts";
import type { RuntimeExports } from "./hand-over.ts";
import { type ExternImport, type Job, type JobModule, RUNTIME_SPECIFIER } from "./job.ts";

export interface Runtime {
  readonly module: vm.Module;
  readonly exports: RuntimeExports;
}

/** An `extern` names something that is not there. Its message is ready to print. */
export class LinkError extends Error {}

function isRuntime(namespace: object): namespace is RuntimeExports {
  return "takeCharge" in namespace;
}

export async function loadRuntime(prepare = (code: string): string => code): Promise<Runtime> {
  const file = libFile("runtime.js");
  const module = new vm.SourceTextModule(prepare(readFileSync(file, "utf8")), { identifier: pathToFileURL(file).href });
  await module.link(() => module);
  await module.evaluate();
  if (!isRuntime(module.namespace)) throw new Error(`${file} is damaged; install rpy again`);
  return { module, exports: module.namespace };
}

/** Node's own `import`, as the file at `url` would call it. */
async function importFrom(url: string, specifier: string): Promise<vm.SyntheticModule> {
  const importModuleDynamically = vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
  const script = new vm.Script("(specifier) => import(specifier)", {
    filename: fileURLToPath(url),
    importModuleDynamically,
  });
  const namespace: Record<string, unknown> = await script.runInThisContext()(specifier);
  const names = Object.keys(namespace);
  const module = new vm.SyntheticModule(names, () => {
    for (const name of names) module.setExport(name, namespace[name]);
  });
  await module.link(() => module);
  await module.evaluate();
  return module;
}

function whyUnloadable(error: unknown, written: string, importer: string): string {
  const reason = error instanceof Error ? error.message : String(error);
  if (errorCode(error) !== "ERR_MODULE_NOT_FOUND" || !reason.includes(fileURLToPath(importer))) return reason;
  return /^[./]|^file:/.test(written) ? "there is no such file" : "it is not installed; try npm install";
}

async function importExtern(importer: JobModule, specifier: string): Promise<vm.Module> {
  const externs = importer.externs.filter((it) => it.specifier === specifier);
  const { place = importer.url, written = specifier } = externs[0] ?? {};
  const module = await importFrom(importer.url, specifier).catch((error: unknown) => {
    throw new LinkError(`${place}: error: cannot import "${written}": ${whyUnloadable(error, written, importer.url)}`);
  });
  const missing = externs.find(({ exportName }) => !(exportName in module.namespace));
  if (missing) throw new LinkError(`${missing.place}: error: ${whyMissing(module.namespace, missing)}`);
  return module;
}

function whyMissing(namespace: object, { written, exportName }: ExternImport): string {
  const fault = `"${written}" has no export named ${exportName}`;
  // Node finds the exports of a CommonJS module by reading its text, and misses those that are computed.
  if (!("default" in namespace && exportName in Object(namespace.default))) return fault;
  const wrapper = `import all from "${written}"; export const { ${exportName} } = all;`;
  return `${fault}\nhint: Its default export has it. Take it from a .mjs file that holds: ${wrapper}`;
}

/** Gives the entry module, ready to evaluate. No file is written: the modules are linked in memory, and kept in `linked`. */
export async function linkProgram(
  job: Pick<Job, "modules">,
  runtime: Runtime,
  linked = new Map<string, vm.Module>(),
): Promise<vm.Module | undefined> {
  let last: vm.Module | undefined;
  for (const it of job.modules) {
    const module = new vm.SourceTextModule(it.code, {
      identifier: it.url,
      initializeImportMeta: (meta) => Object.assign(meta, { url: it.url }),
      importModuleDynamically: (specifier) => importFrom(it.url, specifier),
    });
    const imports = new Map<string, vm.Module>([[RUNTIME_SPECIFIER, runtime.module]]);
    for (const specifier of module.dependencySpecifiers) {
      const own = imports.get(specifier) ?? linked.get(specifier.startsWith(".") ? urlOf(specifier, it.url) : "");
      imports.set(specifier, own ?? (await importExtern(it, specifier)));
    }
    await module.link((specifier) => imports.get(specifier) ?? runtime.module);
    linked.set(it.url, module);
    last = module;
  }
  return last;
}

/** Escaped just as the URLs of a job are. */
function urlOf(specifier: string, importer: string): string {
  return pathToFileURL(fileURLToPath(new URL(specifier, importer))).href;
}
