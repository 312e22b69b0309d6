import { OPERATOR_NAMES } from "../../check/declarations/operators.ts";
import type { AnySymbol, FunctionSymbol, TypeSymbol } from "../../check/symbols.ts";
import type { CheckedModule } from "../../check/tree.ts";
import { resolve } from "../../check/types.ts";
import { moduleOfFile } from "../boundary/home.ts";
import { type ExportedSymbol, exportNamesOf, numbered, publicName } from "./exports.ts";

export type PassedOnType = Exclude<TypeSymbol, { kind: "parameter" }>;

export function passedOnTypes({ exports, file }: CheckedModule): [string, PassedOnType][] {
  return [...exports.types].flatMap(([name, symbol]): [string, PassedOnType][] =>
    symbol.kind === "parameter" || symbol.file === file ? [] : [[name, symbol]],
  );
}

/** The exports of JavaScript for the names that a module passes on. They are numbered after its own. */
export function passedOnExports(module: CheckedModule): [ExportedSymbol, string][] {
  if (module.earlier) return [];
  const { variables, callables } = module.exports;
  const isPassed = (symbol: AnySymbol): boolean => "file" in symbol && symbol.file !== module.file;
  const wanted: [ExportedSymbol, string][] = [];
  const types = passedOnTypes(module);
  for (const [name, symbol] of types) if (symbol.kind === "class") wanted.push([symbol, name]);
  for (const [name, symbols] of callables) {
    for (const symbol of symbols.filter(isPassed)) {
      if (symbol.kind === "function" || symbol.kind === "constructor") wanted.push([symbol, name]);
    }
  }
  for (const [name, symbol] of variables) if (isPassed(symbol)) wanted.push([symbol, name]);

  // JavaScript needs an `impl` to call a function with a bound.
  const passedTypes = new Set<AnySymbol>(types.map(([, symbol]) => symbol));
  for (const impl of passedTypes.size > 0 ? module.impls : []) {
    const type = resolve(impl.type);
    const goesWithType = passedTypes.has(impl.trait) || (type.kind === "nominal" && passedTypes.has(type.symbol));
    if (goesWithType && !impl.trait.isFoundByValue && impl.file !== module.file) wanted.push([impl, publicName(impl)]);
  }
  for (const operator of operatorsOf(passedTypes, module)) wanted.push([operator, publicName(operator)]);
  const counts = new Map<string, number>();
  for (const symbol of exportNamesOf(module).keys()) numbered(publicName(symbol), counts);
  return wanted.map(([symbol, name]) => [symbol, numbered(name, counts)]);
}

/** Operators travel with the types of their operands. */
function operatorsOf(types: ReadonlySet<AnySymbol>, module: CheckedModule): FunctionSymbol[] {
  const homes = new Set([...types].map((it) => ("file" in it && it.file ? moduleOfFile(it.file, module) : undefined)));
  const takesOne = ({ signature }: FunctionSymbol): boolean =>
    signature.parameters.map(({ type }) => resolve(type)).some((it) => it.kind === "nominal" && types.has(it.symbol));
  return [...homes]
    .flatMap((home) => home?.body.statements ?? [])
    .flatMap((it) => (it.kind === "function" && OPERATOR_NAMES.has(it.symbol.name) ? it.symbol : []))
    .filter(takesOne);
}
