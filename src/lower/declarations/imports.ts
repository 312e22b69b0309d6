import type * as ES from "estree";
import { ReachableModules } from "../../check/reachable.ts";
import type { VariableSymbol } from "../../check/symbols.ts";
import type { CheckedModule } from "../../check/tree.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { StandardFile } from "../../source/standard-file.ts";
import { type Binding, generatedBinding } from "../binding.ts";
import * as js from "../build.ts";
import type { LowerOptions } from "../context.ts";
import { setterName } from "../entries/setters.ts";
import { NamespaceMember } from "../names.ts";
import { bindingFor, type ExportedSymbol, exportNamesOf } from "./exports.ts";

const NAMESPACE = "*";

/** An engine reloads and checks an import at each use, so those that tight loops use are copied into constants. */
const HOT: ReadonlySet<string> = new Set("int intSum intMul intDiv intRem index at unwrap Ok Err Just".split(" "));

/** The runtime holds the standard modules, and exports what they do under these names. */
export function nameInRuntime(module: string, exported: string): string {
  return `${module}$${exported}`;
}

/** What a module imports, gathered as its code asks for it. */
export class Imports {
  readonly #module: CheckedModule;
  readonly #options: LowerOptions;
  readonly #bySpecifier = new Map<string, Map<string, Binding>>();
  readonly #namespace = generatedBinding("$");
  readonly #runtime = new Map<string, Binding>();
  readonly #modules: ReachableModules;

  constructor(module: CheckedModule, options: LowerOptions) {
    this.#module = module;
    this.#options = options;
    this.#modules = new ReachableModules(module.file);
    this.#namesFrom(options.runtimeSpecifier(module.file)).set(NAMESPACE, this.#namespace);
    // Each imported module runs, in the written order, even if none of its names is used.
    for (const imported of module.dependencies) {
      if (typeof imported === "string") {
        this.#namesFrom(options.externSpecifier(module.file, imported));
        continue;
      }
      this.#modules.add(imported);
      if (!(imported.file instanceof StandardFile))
        this.#namesFrom(options.moduleSpecifier(module.file, imported.file));
    }
  }

  get runtimeNames(): string[] {
    return [...this.#runtime.keys()];
  }

  /** Read from the runtime's namespace, which is one name in a debugger's scope pane and not one for each import. */
  fromRuntime(name: string): Binding {
    const known = this.#runtime.get(name);
    if (known) return known;
    if (!HOT.has(name)) return add(this.#runtime, name, new NamespaceMember(this.#namespace, name));
    // Constructors keep their names; functions get a `$`, which tells them from the program's.
    return add(this.#runtime, name, generatedBinding(/^[A-Z]/.test(name) ? name : `$${name}`));
  }

  /** The statement that makes the copies of hot imports, if there are any. */
  copies(): ES.Statement[] {
    const hot = [...this.#runtime].filter(([name]) => HOT.has(name));
    return js.copying(hot.map(([name, copy]) => [copy, new NamespaceMember(this.#namespace, name)]));
  }

  /** The whole module, named after the last word of its specifier. */
  fromExtern(written: string): Binding {
    const names = this.#namesFrom(this.#options.externSpecifier(this.#module.file, written));
    const word = /\w+$/.exec(written.replace(/\.[cm]?[jt]s$/, ""))?.[0] ?? "module";
    return names.get(NAMESPACE) ?? add(names, NAMESPACE, generatedBinding(`$${word}`));
  }

  /** An export of an ES module, or without a name the whole of it. */
  fromJavaScript(written: string, name: string | undefined, make: () => Binding): Binding {
    const names = this.#namesFrom(this.#options.externSpecifier(this.#module.file, written));
    return names.get(name ?? NAMESPACE) ?? add(names, name ?? NAMESPACE, make());
  }

  fromModule(symbol: ExportedSymbol, file: SourceFile): Binding {
    const home = this.#moduleOf(file);
    const name = home && exportNamesOf(home).get(symbol);
    if (home === undefined || name === undefined) throw new Error(`${file.path} does not export a symbol that is used`);
    // Which of its own functions read it is no part of that module's interface.
    const binding = { ...bindingFor(symbol, home), isUnshared: false };
    const from = this.#module.file;
    return file instanceof StandardFile
      ? add(this.#namesFrom(this.#options.runtimeSpecifier(from)), nameInRuntime(file.name, name), binding)
      : add(this.#namesFrom(this.#options.moduleSpecifier(from, file)), name, binding);
  }

  /** The function through which an earlier entry at a prompt lets its variable be assigned. */
  setterOf(symbol: VariableSymbol, file: SourceFile): Binding {
    const names = this.#namesFrom(this.#options.moduleSpecifier(this.#module.file, file));
    const name = setterName(symbol);
    return names.get(name) ?? add(names, name, generatedBinding(name));
  }

  declarations(): ES.ImportDeclaration[] {
    return [...this.#bySpecifier].flatMap(([specifier, names]) => {
      const namespace = names.get(NAMESPACE);
      const named = [...names]
        .filter(([name]) => name !== NAMESPACE)
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(
          ([name, binding]): ES.ImportSpecifier => ({
            type: "ImportSpecifier",
            imported: js.global(name),
            local: js.name(binding),
          }),
        );
      if (namespace === undefined) return [importing(specifier, named)];
      const whole = importing(specifier, [{ type: "ImportNamespaceSpecifier", local: js.name(namespace) }]);
      return named.length > 0 ? [whole, importing(specifier, named)] : [whole];
    });
  }

  #namesFrom(specifier: string): Map<string, Binding> {
    return this.#bySpecifier.get(specifier) ?? add(this.#bySpecifier, specifier, new Map());
  }

  /** An `impl`, or the function behind `x.f()`, may come from a module that only another one imports. */
  #moduleOf(file: SourceFile): CheckedModule | undefined {
    const { earlier } = this.#module;
    return earlier?.entries.get(file) ?? earlier?.imported.get(file) ?? this.#modules.get(file);
  }
}

function add<T>(table: Map<string, T>, key: string, value: T): T {
  table.set(key, value);
  return value;
}

function importing(specifier: string, specifiers: ES.ImportDeclaration["specifiers"]): ES.ImportDeclaration {
  const source: ES.Literal = { type: "Literal", value: specifier };
  return js.glue<ES.ImportDeclaration>({ type: "ImportDeclaration", specifiers, source, attributes: [] });
}
