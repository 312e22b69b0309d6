import { MAYBE, RESULT } from "../../check/builtins.ts";
import { findInLibrary } from "../../check/library.ts";
import type { Scope } from "../../check/scope.ts";
import type { AnySymbol } from "../../check/symbols.ts";
import type { Description } from "../../editor/describe.ts";

function symbolsNamed(scope: Scope, path: string): readonly AnySymbol[] {
  const [name = "", ...members] = path.split(".");
  const last = members.pop();
  if (last === undefined) {
    const type = scope.findType(name) ?? [MAYBE, RESULT].find((it) => it.name === name);
    const own = [scope.findVariable(name, 0), type, ...(scope.callables?.get(name) ?? []), scope.findModule(name)];
    return [...new Set(own)].filter((symbol) => symbol !== undefined);
  }
  const home = members.reduce((outer, member) => outer?.members.get(member), scope.findModule(name))?.module?.exports;
  const own = [home?.variables.get(last), home?.types.get(last), ...(home?.callables.get(last) ?? [])];
  return [...new Set(own)].filter((symbol) => symbol !== undefined);
}

/** All that a name stands for in the session, every overload included; failing that, in the library. */
export function lookUp(scope: Scope, name: string): AnySymbol[] {
  const own = symbolsNamed(scope, name);
  return [...(own.length > 0 ? own : findInLibrary(name))];
}

export function isValue(symbol: AnySymbol): boolean {
  if (symbol.kind === "constructor") return symbol.fields.length === 0;
  return symbol.kind === "variable" || (symbol.kind === "library" && symbol.isConstant);
}

/** Overloads that share a description stand together above it. */
export function withDocumentation(descriptions: readonly Description[]): string {
  return descriptions
    .map(({ code, documentation }, index) => {
      const isShared = documentation === descriptions[index + 1]?.documentation;
      return `${code}\n${documentation && !isShared ? `${documentation.replace(/^/gm, "    ")}\n` : ""}`;
    })
    .join("");
}
