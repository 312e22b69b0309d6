import type { Diagnostic, Report } from "../../diagnostics/diagnostic.ts";
import { unusedImport, unusedVariable } from "../../diagnostics/messages/lints.ts";
import { typeMismatch } from "../../diagnostics/messages/types.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { SyntaxModule } from "../../syntax/tree.ts";
import { analyseModule } from "../analysis/analyse.ts";
import { checkedModule } from "../check-module.ts";
import { type Context, ModuleState, moduleContext } from "../context.ts";
import { declareImports, type ResolveImport, remembering } from "../declarations/imports.ts";
import { type FindOracle, ForeignState } from "../foreign/state.ts";
import type { Foreseen } from "../inference/foresight.ts";
import { checkInPasses, type Pass } from "../inference/passes.ts";
import { undecidedParts } from "../inference/solver.ts";
import { block, withoutValue } from "../nodes.ts";
import { checkStatements } from "../statements/block.ts";
import type { VariableSymbol } from "../symbols.ts";
import type { Block, CheckedModule, Statement } from "../tree.ts";
import { kindOf, type Type, type TypeVariable, UNIT } from "../types.ts";
import { bindingOf, temporary } from "../variables.ts";
import type { EarlierEntries } from "./earlier.ts";
import { fixWhereReliedOn, reopen } from "./undecided.ts";

export interface CheckedEntry {
  readonly module: CheckedModule;
  /** That of its last expression, or `Unit`. */
  readonly type: Type;
  /** An exported variable that holds that expression's value, if it is worth showing. */
  readonly value: VariableSymbol | undefined;
  /** The variables of earlier entries that it is sure to set. */
  readonly assigned: readonly VariableSymbol[];
  /** What nothing has decided, and stands as `Never` while the entry is lowered. */
  readonly settled: readonly TypeVariable[];
}

interface Entry {
  readonly file: SourceFile;
  readonly syntax: SyntaxModule;
  readonly resolveImport: ResolveImport;
  readonly earlier: EarlierEntries;
  readonly findOracle: FindOracle | undefined;
}

/** Among the exports, a key that no program can spell. */
const VALUE = "$value";

/** A later entry may use the name. */
const PREMATURE = new Set([unusedVariable.entry.code, unusedImport.entry.code]);

/** Checks what was typed at a prompt. What it decides about earlier types lasts only if it is then given to `admit`. */
export function checkEntry(entry: Entry, report: Report): CheckedEntry {
  const isFaulty = (attempt: Attempt): boolean => attempt.diagnostics.some(({ severity }) => severity === "error");
  const last = entry.syntax.body.statements.at(-1);
  const resolveImport = remembering(entry.resolveImport);
  const checkFor = (use: "infer" | "discard"): Attempt =>
    checkInPasses((foreseen) => check({ ...entry, resolveImport }, use, foreseen));
  let attempt = checkFor("infer");
  // Branches need not agree on a value when they are there for their effects.
  const branches = last?.kind === "expression" && (last.value.kind === "if" || last.value.kind === "match");
  if (branches && isFaulty(attempt)) attempt = checkFor("discard");
  for (const diagnostic of attempt.diagnostics) if (!PREMATURE.has(diagnostic.code)) report(explained(diagnostic));
  return attempt;
}

/** In a file, later code would have decided the type; here, earlier code has been compiled without it. */
function explained(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.code !== typeMismatch.entry.code || !/^expected `[^`]*\bNever\b/.test(diagnostic.message))
    return diagnostic;
  const advice =
    "If an earlier entry used the variable before anything had decided its type, declare it again with one, as in " +
    "`var xs: List[Int] = []`, and then the functions that use it.";
  return { ...diagnostic, hint: `${diagnostic.hint} ${advice}` };
}

/** To be called once the entry is lowered, and before it runs: even a failing entry may fill an earlier list. */
export function admit(earlier: EarlierEntries, { module, settled }: CheckedEntry): void {
  reopen(settled);
  fixWhereReliedOn(module.body);
  const types = [...module.exports.variables].filter(([name]) => name !== VALUE).map(([, { type }]) => type);
  earlier.undecided = [...new Set(undecidedParts([...earlier.undecided, ...types]))];
  earlier.entries.set(module.file, module);
  const reached = new Set(module.imports);
  for (const imported of reached) {
    earlier.imported.set(imported.file, imported);
    for (const further of imported.imports) reached.add(further);
  }
}

interface Attempt extends CheckedEntry, Pass {}

function check(
  { file, syntax, resolveImport, earlier, findOracle = () => undefined }: Entry,
  use: "infer" | "discard",
  foreseen: Foreseen,
): Attempt {
  const diagnostics: Diagnostic[] = [];
  const foreign = new ForeignState(file, findOracle, false);
  const state = new ModuleState(file, (diagnostic) => void diagnostics.push(diagnostic), {
    foreign,
    earlier,
    foreseen,
  });
  for (const { oracle } of earlier.entries.values()) if (oracle) foreign.use(oracle);
  state.solver.adopt(reopen(earlier.undecided));
  for (const impl of earlier.impls) state.impls.add(impl);
  for (const module of earlier.imported.values()) state.reachable.add(module);
  const context = moduleContext(state, { start: 0, end: file.text.length });
  const imports = declareImports(context, syntax.body.statements, resolveImport);
  const written = checkStatements(context, syntax.body, use);
  const settled = state.agenda.finish();
  const { body, value } = keepValue(context, written);
  const plain = checkedModule(context, imports, body);
  const variables = new Map(plain.exports.variables);
  if (value) variables.set(VALUE, value);
  const module = { ...plain, exports: { ...plain.exports, variables } };
  const assigned = analyseModule(module, state.report);
  for (const variable of variables.values()) {
    // Lowering must allow for the functions of later entries.
    variable.isCaptured = true;
    variable.isReassigned ||= variable.isMutable;
  }
  return { module, type: written.value?.type ?? UNIT, value, assigned, settled, state, diagnostics };
}

function keepValue(context: Context, body: Block): { body: Block; value: VariableSymbol | undefined } {
  const last = body.value;
  if (!last || ["Unit", "Never"].includes(kindOf(last.type))) return { body: withoutValue(body), value: undefined };
  const value = temporary(context, "value", last, last.type);
  const kept: Statement = { kind: "declare", value: last, pattern: bindingOf(value), start: last.start, end: last.end };
  return { body: block(body, [...body.statements, kept], undefined, UNIT), value };
}
