import { fileURLToPath, pathToFileURL } from "node:url";
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { ModuleHooks } from "../../node/module-hooks.ts";
import { compileTypeScript, isTypeScript, resolveFromTypeScript } from "../../node/typescript-files.ts";
import { RUNTIME_URL } from "./data-url.ts";
import { RUNTIME_SPECIFIER } from "./job.ts";

export interface StoredModule {
  /** What other modules import it as. */
  readonly url: string;
  /** What Node knows it as. */
  readonly version: string;
  readonly code: string;
}

/** The hooks' side of a `Loader`, which may be on another thread. */
export class ModuleStore {
  readonly #port: MessagePort;
  readonly #versions = new Map<string, string>();
  readonly #codes = new Map<string, string>();

  constructor(port: MessagePort) {
    this.#port = port;
  }

  readonly hooks: Required<ModuleHooks> = {
    resolve: (specifier, context, next) => {
      const url = this.#find(specifier, context.parentURL ?? "");
      return url === undefined ? next(specifier, context) : { url, shortCircuit: true };
    },
    load: (url, context, next) => {
      const source = this.#codes.get(url) ?? (isTypeScript(url) ? compileTypeScript(url) : undefined);
      return source === undefined ? next(url, context) : { format: "module", source, shortCircuit: true };
    },
  };

  #find(specifier: string, importer: string): string | undefined {
    for (let post = receiveMessageOnPort(this.#port); post; post = receiveMessageOnPort(this.#port)) {
      const { url, version, code }: StoredModule = post.message;
      this.#versions.set(url, version);
      this.#codes.set(version, code);
    }
    if (this.#codes.has(specifier)) return specifier;
    if (!this.#codes.has(importer)) return resolveFromTypeScript(specifier, importer);
    if (specifier === RUNTIME_SPECIFIER) return RUNTIME_URL;
    // Escaped just as the URLs of a job are.
    const isRelative = specifier.startsWith(".");
    return isRelative ? this.#versions.get(pathToFileURL(fileURLToPath(new URL(specifier, importer))).href) : undefined;
  }
}
