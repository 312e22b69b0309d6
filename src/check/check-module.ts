import type { Report } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { SyntaxModule } from "../syntax/tree.ts";
import { analyseModule } from "./analysis/analyse.ts";
import { type Context, ModuleState, moduleContext } from "./context.ts";
import { declareImports, type ResolveImport } from "./declarations/imports.ts";
import type { Scope } from "./scope.ts";
import { checkStatements } from "./statements/block.ts";
import type { CallableSymbol, Exports, TypeSymbol, VariableSymbol } from "./symbols.ts";
import type { Block, CheckedModule } from "./tree.ts";

/** Resolves names and infers types. It goes on past every error, so the tree is whole even for a faulty module. */
export function checkModule(
  file: SourceFile,
  syntax: SyntaxModule,
  resolveImport: ResolveImport,
  report: Report,
): CheckedModule {
  const state = new ModuleState(file, report);
  const context = moduleContext(state, { start: 0, end: file.text.length });
  const imports = declareImports(context, syntax.body.statements, resolveImport);
  const body = checkStatements(context, syntax.body, "discard");
  state.agenda.finish();
  const module = checkedModule(context, imports, body);
  analyseModule(module, report);
  return module;
}

export function checkedModule(context: Context, imports: readonly CheckedModule[], body: Block): CheckedModule {
  const state = context.module;
  return {
    file: state.file,
    earlier: state.earlier,
    owner: context.frame.owner,
    body,
    imports,
    exports: exportsOf(context.scope, state),
    impls: [...state.impls],
    scope: context.scope,
    occurrences: state.occurrences,
    labels: state.labels,
  };
}

/** What the module itself declares at top level; a file keeps the names that start with `_`. Imports are not passed on. */
function exportsOf(scope: Scope, { file, earlier }: ModuleState): Exports {
  const isPublic = (symbol: VariableSymbol | CallableSymbol | TypeSymbol): boolean =>
    symbol.kind !== "parameter" && symbol.file === file && (earlier !== undefined || !symbol.name.startsWith("_"));
  const variables = new Map<string, VariableSymbol>();
  for (const [name, bindings] of scope.bindings ?? []) {
    const last = bindings.at(-1)?.variable;
    if (last && isPublic(last)) variables.set(name, last);
  }
  const callables = new Map<string, CallableSymbol[]>();
  for (const [name, symbols] of scope.callables ?? []) {
    const own = symbols.filter(isPublic);
    if (own.length > 0) callables.set(name, own);
  }
  const types = new Map([...(scope.types ?? [])].filter(([, symbol]) => isPublic(symbol)));
  return { variables, callables, types };
}
