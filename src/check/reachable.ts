import type { SourceFile } from "../source/source-file.ts";
import type { CheckedModule } from "./tree.ts";

/** The modules that one imports, directly or not. The search goes only as far as it must, or a long chain is quadratic. */
export class ReachableModules {
  readonly #importer: SourceFile;
  readonly #found = new Map<SourceFile, CheckedModule>();
  readonly #queue: CheckedModule[] = [];
  #searched = 0;

  constructor(importer: SourceFile) {
    this.#importer = importer;
  }

  add(module: CheckedModule): void {
    if (this.#found.has(module.file)) return;
    this.#found.set(module.file, module);
    this.#queue.push(module);
  }

  get(file: SourceFile): CheckedModule | undefined {
    if (file === this.#importer) return undefined;
    while (!this.#found.has(file) && this.#searched < this.#queue.length) {
      for (const further of this.#queue[this.#searched++]?.imports ?? []) this.add(further);
    }
    return this.#found.get(file);
  }
}
