import type { Report } from "../../diagnostics/diagnostic.ts";
import { hiddenVariable, unusedImport, unusedVariable } from "../../diagnostics/messages/lints.ts";
import { changeTo } from "../../diagnostics/messages/names.ts";
import { closestName } from "../../diagnostics/suggest.ts";
import { append, type Scope } from "../scope.ts";
import type { AnySymbol, Owner, VariableSymbol } from "../symbols.ts";
import type { CheckedModule, Occurrence } from "../tree.ts";

/** How many of the declarations before a misspelt assignment are searched for the name that it meant. */
const NEARBY = 100;

/** `lastErrors` says where the last error in each frame ends: a read may have been lost there. */
export function checkUnusedVariables(
  module: CheckedModule,
  lastErrors: ReadonlyMap<Owner, number>,
  report: Report,
): void {
  const declared = new Set<VariableSymbol>();
  for (const { symbol, role } of module.occurrences) {
    if (role === "declaration" && symbol.kind === "variable") declared.add(symbol);
  }
  const variables = [...declared];
  for (const [index, variable] of variables.entries()) {
    const { name, origin, span } = variable;
    if (variable.isRead || origin === "parameter" || origin === "temporary" || name === "" || name.startsWith("_"))
      continue;
    if (origin !== "implicit" && module.exports.variables.get(name) === variable) continue;
    if ((lastErrors.get(variable.owner) ?? -1) >= span.start) continue;
    const nearby = origin === "implicit" ? variables.slice(Math.max(0, index - NEARBY), index) : [];
    const candidates = nearby.filter((other) => other.isMutable && other.isRead).map((other) => other.name);
    const similar = closestName(name, candidates);
    const warning = unusedVariable(span, name, origin === "implicit", similar);
    report(similar === undefined ? warning : { ...warning, fix: changeTo(span, similar) });
  }
}

export function checkUnusedImports(module: CheckedModule, report: Report): void {
  // One imported name may stand for a variable, a type and several functions at once.
  const imports = new Map<number, Occurrence[]>();
  for (const one of module.occurrences) if (one.role === "import") append(imports, one.start, one);
  if (imports.size === 0) return;
  const { variables, callables, types } = module.exports;
  // What is passed on is used.
  const used = new Set<AnySymbol>([...variables.values(), ...[...callables.values()].flat(), ...types.values()]);
  for (const { symbol, role } of module.occurrences) {
    if (role !== "use") continue;
    used.add(symbol);
    if (symbol.kind === "constructor") used.add(symbol.data);
    if (symbol.kind === "traitMethod") used.add(symbol.trait);
  }
  for (const group of imports.values()) {
    const [first] = group;
    if (!first || group.some(({ symbol }) => used.has(symbol) || (symbol.kind === "module" && symbol.isBroken)))
      continue;
    const name = module.file.slice(first);
    if (!name.startsWith("_")) report(unusedImport(first, name, first.symbol.kind === "module"));
  }
}

export function checkHiddenVariables(scope: Scope, report: Report): void {
  for (const [name, [first]] of scope.bindings ?? []) {
    const variable = first?.variable;
    if (!variable?.isMutable || variable.origin !== "declaration") continue;
    const outer = scope.parent?.findVariable(name, variable.span.start);
    if (outer?.isMutable && outer.owner === variable.owner) report(hiddenVariable(variable.span, name, outer.span));
  }
  for (const child of scope.children) checkHiddenVariables(child, report);
}
