import { NOWHERE } from "../check/builtins.ts";
import { findInLibrary } from "../check/library.ts";
import type { AnySymbol, FunctionSymbol, TraitMethodSymbol } from "../check/symbols.ts";
import { importsOf } from "../modules/imports.ts";
import { SourceFile } from "../source/source-file.ts";
import { foreignNameAt } from "./foreign.ts";
import { meaningsAt } from "./hover.ts";
import { type Meaning, type Mention, meaningOf, mentionsOf } from "./mentions.ts";
import { importedBy, type Module, type Place } from "./project.ts";
import { touches } from "./syntax-path.ts";
import { scopeAt } from "./viewpoint.ts";

export interface Reference extends Place {
  readonly span: Mention;
}

/** `program` is the module with all that it imports. */
export function definitionsAt(program: readonly Module[], module: Module, offset: number): Place[] {
  const { chosen, places = [] } = foreignNameAt(module, offset)?.explanation ?? {};
  const declared = chosen?.place ? [chosen.place] : places;
  if (declared.length > 0) return declared.map(({ path, text, span }) => ({ file: new SourceFile(path, text), span }));
  const path = importsOf(module.syntax).find((it) => touches(it, offset));
  if (path) {
    const file = importedBy(module, path)?.file;
    return file ? [{ file, span: NOWHERE }] : [];
  }
  return meaningsAt(module, offset).flatMap(({ key, target, declared }): Place[] => {
    if (target.kind === "module" && target.module) return [{ file: target.module.file, span: NOWHERE }];
    if (declared) return [declared];
    if (target.kind !== "recordField") return [];
    const all = referencesTo(program, new Set([key]));
    const first = all.find(({ span }) => span.role === "declaration") ?? all[0];
    return first ? [first] : [];
  });
}

function traitFamily(modules: readonly Module[], method: TraitMethodSymbol): AnySymbol[] {
  const impls = new Set(modules.flatMap(({ checked }) => checked.impls));
  return [method, ...[...impls].flatMap((impl) => impl.methods.get(method) ?? [])];
}

function functionFamily(modules: readonly Module[], symbol: FunctionSymbol): readonly AnySymbol[] {
  const { container, name, file, span } = symbol;
  if (container?.kind === "class") return container.methods.filter((method) => method.name === name);
  if (container) {
    const method = (container.kind === "trait" ? container : container.trait).methods.find((it) => it.name === name);
    return method ? traitFamily(modules, method) : [];
  }
  const home = modules.find((module) => module.file === file)?.checked;
  const overloads =
    home &&
    scopeAt(home, span.start).find((scope) => {
      const named = scope.callables?.get(name);
      return named?.includes(symbol) ? named : undefined;
    });
  return overloads?.filter((other) => other.kind === "function" && other.file === file) ?? [];
}

/** The keys of what goes by one name: a function's overloads, and a trait's method with those of its `impl`s. */
export function familyOf(modules: readonly Module[], { key, target }: Meaning, here: SourceFile): string[] {
  let family: readonly AnySymbol[] = [];
  if (target.kind === "library") family = findInLibrary(target.name);
  else if (target.kind === "traitMethod") family = traitFamily(modules, target);
  else if (target.kind === "function") family = functionFamily(modules, target);
  return [key, ...family.map((symbol) => meaningOf(symbol, here).key)];
}

/** One for each place, though a name may stand for several of the keys at once. */
export function referencesTo(modules: readonly Module[], keys: ReadonlySet<string>): Reference[] {
  return modules.flatMap((module) =>
    mentionsOf(module)
      .filter(({ key }) => keys.has(key))
      .filter(({ start }, index, all) => start !== all[index - 1]?.start)
      .map((span) => ({ file: module.file, span })),
  );
}

/** The modules that a chain of imports, followed in either direction, joins to this one. */
export function joinedTo(modules: readonly Module[], module: Module): Module[] {
  const neighbours = new Map(modules.map(({ checked }) => [checked, [...checked.imports]]));
  for (const { checked } of modules) for (const imported of checked.imports) neighbours.get(imported)?.push(checked);
  const joined = new Set([module.checked]);
  for (const checked of joined) for (const neighbour of neighbours.get(checked) ?? []) joined.add(neighbour);
  return modules.filter(({ checked }) => joined.has(checked));
}

export function referencesAt(modules: readonly Module[], module: Module, offset: number): Reference[] {
  const meanings = meaningsAt(module, offset);
  const isRecordField = meanings.some(({ target }) => target.kind === "recordField");
  const keys = meanings.flatMap((meaning) => familyOf(modules, meaning, module.file));
  return referencesTo(isRecordField ? joinedTo(modules, module) : modules, new Set(keys));
}
