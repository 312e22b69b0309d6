import type { CheckedModule } from "../check/tree.ts";
import type { ModuleHost } from "../modules/host.ts";
import { type LoadedModule, loadProgram, type ModuleCache } from "../modules/load.ts";
import { standardModuleAt } from "../modules/standard.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import type { ModulePath } from "../syntax/tree.ts";

export interface Module extends LoadedModule {
  readonly checked: CheckedModule;
}

export interface Place {
  readonly file: SourceFile;
  readonly span: Span;
}

export function isChecked(module: LoadedModule): module is Module {
  return module.checked !== undefined;
}

/** The module that an import leads to, unless that is JavaScript or missing. */
export function importedBy({ imports, checked }: Module, path: ModulePath): CheckedModule | undefined {
  const target = [...imports].find(([{ start }]) => start === path.start)?.[1];
  return target === undefined ? standardModuleAt(path) : checked.imports.find(({ file }) => file.path === target);
}

/** The modules of a host, checked again only when they or their imports have changed. */
export class Project {
  readonly host: ModuleHost;
  readonly #cache: ModuleCache;

  constructor(host: ModuleHost, cache: ModuleCache = new Map()) {
    this.host = host;
    this.#cache = cache;
  }

  /** These files, which must exist, and all that they import. */
  load(paths: readonly string[]): LoadedModule[] {
    return loadProgram(paths, this.host, this.#cache);
  }

  module(path: string): Module | undefined {
    const loaded = this.load([path]).at(-1);
    return loaded && isChecked(loaded) ? loaded : undefined;
  }

  /** The project as it would be if some files had other texts. */
  withTexts(texts: ReadonlyMap<string, string>): Project {
    const { host } = this;
    return new Project({ ...host, read: (path) => texts.get(path) ?? host.read(path) }, new Map(this.#cache));
  }

  forget(path: string): void {
    this.#cache.delete(path);
  }
}
