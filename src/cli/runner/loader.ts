import { register } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel } from "node:worker_threads";
import type { MapFinder } from "../../../runtime/host/frames.ts";
import { errorCode } from "../../../runtime/host/platform.ts";
import { hooksRunInThread, registerHooks } from "../../node/module-hooks.ts";
import { libFile } from "../../node/package-files.ts";
import { isTypeScript, mapOfTypeScript } from "../../node/typescript-files.ts";
import { dataUrlOf, RUNTIME_URL } from "./data-url.ts";
import type { ExternImport, Job, JobModule } from "./job.ts";
import { ModuleStore, type StoredModule } from "./module-store.ts";

export type Runtime = typeof import("../../../runtime/index.ts");
type Namespace = Record<string, unknown>;

/** An `extern` names something that is not there. Its message is ready to print. */
export class LinkError extends Error {}

export function loadRuntime(): Promise<Runtime> {
  return import(RUNTIME_URL);
}

/** Has Node's own loader run modules that are in memory, as if they lay beside their sources. */
export class Loader {
  readonly #maps = new Map<string, JobModule["map"]>();
  #post: ((module: StoredModule) => void) | undefined;
  #count = 0;

  mapOf(url: string): ReturnType<MapFinder> {
    const map = this.#maps.get(url) ?? (isTypeScript(url) ? mapOfTypeScript(url) : undefined);
    return map && { ...map, file: "", sourceRoot: "" };
  }

  /** Lets `url` be imported, and gives the URL that it will have. Node never loads one twice, but a prompt must. */
  serve(url: string, code: string): string {
    this.#post ??= startHooks();
    const version = this.#maps.has(url) ? `${url}?${++this.#count}` : url;
    this.#post({ url, version, code });
    return version;
  }

  /** Runs the last module, and gives its exports. Those of earlier calls stay, to be imported. */
  async load(modules: readonly JobModule[], runtime: Runtime): Promise<Namespace> {
    let entry = "";
    for (const module of modules) {
      entry = this.serve(module.url, module.code + importChecksOf(module));
      this.#maps.set(entry, module.map);
    }
    try {
      return await import(entry);
    } catch (error) {
      // Generated code throws nothing else, so the fault is in the JavaScript that it imports.
      if (!runtime.asPanic(error) && !(error instanceof runtime.Exit)) await this.#blameExtern(modules);
      throw error;
    }
  }

  run({ modules, usesJavaScript }: Job, runtime: Runtime): Promise<Namespace> {
    const [only] = modules;
    if (!only || modules.length > 1 || usesJavaScript || this.#post) return this.load(modules, runtime);
    this.#maps.set(only.url, only.map);
    return import(dataUrlOf(only));
  }

  async #blameExtern(modules: readonly JobModule[]): Promise<void> {
    for (const { url, externs } of modules) {
      for (const extern of externs) {
        const { place, specifier, written, exportName } = extern;
        const probe = this.serve(`${url}.${++this.#count}`, `export * as all from ${JSON.stringify(specifier)};`);
        const { all }: { all: Namespace } = await import(probe).catch((error: unknown) => {
          throw new LinkError(`${place}: error: cannot import "${written}": ${whyUnloadable(error, written, url)}`);
        });
        if (!(exportName in all)) throw new LinkError(`${place}: error: ${whyMissing(all, extern)}`);
      }
    }
  }
}

function startHooks(): (module: StoredModule) => void {
  const { port1, port2 } = new MessageChannel();
  if (hooksRunInThread()) registerHooks(new ModuleStore(port2).hooks);
  else register(pathToFileURL(libFile("runner-hooks.js")), { data: port2, transferList: [port2] });
  return (module) => port1.postMessage(module);
}

/**
 * Generated code finds a missing export only when it is called. With these, Node finds it before anything runs. They are
 * exports, since imports would show in a debugger's scope pane.
 */
function importChecksOf({ code, externs }: JobModule): string {
  return externs
    .map(({ specifier, exportName }) => [JSON.stringify(exportName), `from ${JSON.stringify(specifier)}`] as const)
    .filter(([, source]) => code.includes(source))
    .map(([name, source], index) => `export { ${name} as $$check${index} } ${source};\n`)
    .join("");
}

function whyUnloadable(error: unknown, written: string, importer: string): string {
  const reason = error instanceof Error ? error.message : String(error);
  const ownPart = reason.indexOf(` imported from ${fileURLToPath(importer)}`);
  if (ownPart < 0) return reason;
  if (errorCode(error) === "ERR_MODULE_NOT_FOUND") {
    if (/^[./]|^file:/.test(written)) return "there is no such file";
    if (reason.startsWith("Cannot find package")) return "it is not installed; try npm install";
  }
  // The importer that Node names is on no disk.
  return reason.slice(0, ownPart);
}

function whyMissing(namespace: object, { written, exportName }: ExternImport): string {
  const fault = `"${written}" has no export named ${exportName}`;
  // Node finds the exports of a CommonJS module by reading its text, and misses those that are computed.
  if (!("default" in namespace && exportName in Object(namespace.default))) return fault;
  const wrapper = `import all from "${written}"; export const { ${exportName} } = all;`;
  return `${fault}\nhint: Its default export has it. Take it from a .mjs file that holds: ${wrapper}`;
}
