import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../source/source-file.ts";
import { StandardFile } from "../source/standard-file.ts";
import type { SyntaxModule } from "../syntax/tree.ts";
import { analyseModule } from "./analysis/analyse.ts";
import { type Context, ModuleState, moduleContext } from "./context.ts";
import { declareImports, type ResolveImport, remembering } from "./declarations/imports.ts";
import { type FindOracle, ForeignState } from "./foreign/state.ts";
import { checkInPasses } from "./inference/passes.ts";
import type { Scope } from "./scope.ts";
import { checkStatements } from "./statements/block.ts";
import type { CallableSymbol, Exports, TypeSymbol, VariableSymbol } from "./symbols.ts";
import type { Block, CheckedModule } from "./tree.ts";

/** A chain of calls that each need the last one's type gains nothing from being gathered. */
const MOST_ROUNDS = 24;

/**
 * Resolves names and infers types. It goes on past every error, so the tree is whole even for a faulty module. Questions
 * about JavaScript's declarations are cheaper by the dozen, so it gathers those that it can, has them answered, and
 * starts again.
 */
export function checkModule(
  file: SourceFile,
  syntax: SyntaxModule,
  resolveImport: ResolveImport,
  report: Report,
  findOracle: FindOracle = () => undefined,
): CheckedModule {
  const resolveOnce = remembering(resolveImport);
  const { module, diagnostics } = checkInPasses((foreseen) => {
    for (let round = 1; ; round++) {
      const diagnostics: Diagnostic[] = [];
      const foreign = new ForeignState(file, findOracle, round <= MOST_ROUNDS);
      const state = new ModuleState(file, (diagnostic) => void diagnostics.push(diagnostic), { foreign, foreseen });
      const context = moduleContext(state, { start: 0, end: file.text.length });
      const imports = declareImports(context, syntax.body.statements, resolveOnce);
      const body = checkStatements(context, syntax.body, "discard");
      state.agenda.finish();
      if (foreign.unanswered.size > 0) {
        foreign.consulted?.learn(foreign.unanswered);
        continue;
      }
      const module = checkedModule(context, imports, body);
      analyseModule(module, state.report);
      return { state, diagnostics, module };
    }
  });
  for (const diagnostic of diagnostics) report(diagnostic);
  return module;
}

export function checkedModule(
  context: Context,
  dependencies: CheckedModule["dependencies"],
  body: Block,
): CheckedModule {
  const state = context.module;
  return {
    file: state.file,
    earlier: state.earlier,
    owner: context.frame.owner,
    body,
    imports: dependencies.filter((module) => typeof module !== "string"),
    dependencies,
    oracle: state.foreign.consulted,
    exports: exportsOf(context.scope, state),
    impls: [...state.impls],
    scope: context.scope,
    occurrences: state.occurrences,
    labels: state.labels,
  };
}

/** What the module declares at top level or passes on; a file keeps the names that start with `_`. */
function exportsOf(scope: Scope, { file, earlier, passedOn }: ModuleState): Exports {
  const isPublic = (name: string, symbol: VariableSymbol | CallableSymbol | TypeSymbol): boolean => {
    if (symbol.kind === "parameter") return false;
    if (symbol.file === file) return earlier !== undefined || !symbol.name.startsWith("_");
    return earlier === undefined && passedOn.get(name)?.includes(symbol) === true;
  };
  const variables = new Map<string, VariableSymbol>();
  for (const [name, bindings] of scope.bindings ?? []) {
    const last = bindings.at(-1)?.variable;
    if (last && isPublic(name, last) && !last.imported) variables.set(name, last);
  }
  const callables = new Map<string, CallableSymbol[]>();
  for (const [name, symbols] of scope.callables ?? []) {
    // Only a standard module's own functions make instances of its classes, which keeps their fields in order.
    const own = symbols.filter((it) => isPublic(name, it) && !(it.kind === "class" && file instanceof StandardFile));
    if (own.length > 0) callables.set(name, own);
  }
  const types = new Map([...(scope.types ?? [])].filter(([name, symbol]) => isPublic(name, symbol)));
  return { variables, callables, types };
}
