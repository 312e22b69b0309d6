import { isDeclaration } from "../../check/analysis/declared-code.ts";
import { type Uses, usesOf } from "../../check/analysis/variable-uses.ts";
import { append } from "../../check/scope.ts";
import type { VariableSymbol } from "../../check/symbols.ts";
import type { Block, CheckedModule, Statement } from "../../check/tree.ts";
import { variablesOf } from "../../check/walk.ts";
import { type Binding, temporary } from "../binding.ts";
import { type PartMarks, type PartNeeds, PartPlan } from "./part-plan.ts";
import { codeReachedFrom } from "./reachable-code.ts";
import { variablesSeenBy } from "./variable-uses.ts";

export interface Step {
  /** The flags of the statements that set the variables which this one reads. */
  readonly needs: readonly Binding[];
  /** Raised when this statement is abandoned, if another one may need to know. */
  readonly flag: Binding | undefined;
  readonly partNeeds?: PartNeeds;
  readonly partMarks?: PartMarks | undefined;
}

/** The statements of a `collect` that may be abandoned. The others need no code around them. */
export function planCollect(module: CheckedModule, body: Block): ReadonlyMap<Statement, Step> {
  const uses = usesByStatement(module, body);
  const lastReader = new Map<VariableSymbol, number>();
  for (const [statement, { reads }] of uses) {
    const time = statement.kind === "defer" ? body.end : statement.start;
    for (const variable of reads) lastReader.set(variable, Math.max(time, lastReader.get(variable) ?? time));
  }
  const flags = new Map<VariableSymbol, Binding[]>();
  const parts = new PartPlan(module, body);
  const steps = new Map<Statement, Step>();
  // What is deferred runs last, and so depends on later statements too.
  const inOrder = [...uses].sort(([a], [b]) => Number(a.kind === "defer") - Number(b.kind === "defer"));
  for (const [statement, { reads, writes, canFail }] of inOrder) {
    const partNeeds = parts.needsOf(statement);
    const needs = [...new Set([...reads].flatMap((variable) => flags.get(variable) ?? [])), ...partNeeds.flags];
    if (canFail || needs.length > 0 || partNeeds.probes.length > 0) {
      const isDeferred = statement.kind === "defer";
      const watched = [...writes].filter((variable) => (lastReader.get(variable) ?? 0) > statement.start);
      const flag = watched[0] && !isDeferred ? temporary(`${watched[0].name}Failed`, false) : undefined;
      for (const variable of watched) {
        // A statement that also reads the variable is abandoned whenever an earlier one was.
        if (flag && reads.has(variable)) flags.set(variable, [flag]);
        else if (flag) append(flags, variable, flag);
      }
      const partMarks = isDeferred ? undefined : parts.marksOf(statement);
      steps.set(statement, { needs, flag, partNeeds, partMarks });
    }
  }
  return withWantedMarks(steps);
}

/** Keeps the marks that some statement asks about. They are made once, after their statement, if its flag is raised. */
function withWantedMarks(steps: Map<Statement, Step>): ReadonlyMap<Statement, Step> {
  const isProbed = [...steps.values()].some(({ partNeeds }) => partNeeds?.probes.length);
  for (const [statement, step] of steps) {
    const sorts = step.partMarks?.sorts ?? [];
    const probes = isProbed ? (step.partMarks?.probes ?? []) : [];
    const isWanted = probes.length > 0 || sorts.some(({ flag }) => flag);
    const flag = step.flag ?? (isWanted ? temporary("abandoned", false) : undefined);
    steps.set(statement, { ...step, flag, partMarks: isWanted ? { probes, sorts } : undefined });
  }
  return steps;
}

function usesByStatement(module: CheckedModule, body: Block): Map<Statement, Uses> {
  const uses = new Map<Statement, Uses>();
  for (const statement of body.statements) {
    if (isDeclaration(statement)) continue;
    const found = usesOf(statement);
    if (statement.kind === "declare" && statement.value) variablesOf(statement.pattern, found.writes);
    uses.set(statement, found);
  }
  const all = [...uses.values()];
  if (all.some(({ writes }) => [...writes].some((variable) => variable.isCaptured))) {
    for (const [statement, { reads }] of uses) {
      for (const variable of codeReachedFrom(module, statement).flatMap(variablesSeenBy)) reads.add(variable);
    }
  }
  return uses;
}
