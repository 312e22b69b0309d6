import type { Report } from "../../diagnostics/diagnostic.ts";
import { errorsDropped } from "../../diagnostics/messages/lints.ts";
import { append } from "../scope.ts";
import type { VariableSymbol } from "../symbols.ts";
import type { Block, Statement } from "../tree.ts";
import { forEachChild, type TreeNode, variablesOf } from "../walk.ts";
import { actionOf } from "./actions.ts";
import { usesOf } from "./variable-uses.ts";

/** Finds the jumps out of a `collect` that can run after a failure. One that is skipped with the failure loses nothing. */
export function checkCollectExits(body: Block, report: Report): void {
  const jumps = new Map(body.statements.map((statement) => [statement, jumpsOutOf(statement)]));
  if ([...jumps.values()].every((found) => found.length === 0)) return;
  const failing: Statement[] = [];
  /** The statements whose failure marks each variable. */
  const causes = new Map<VariableSymbol, Statement[]>();
  for (const statement of body.statements) {
    const { reads, writes, canFail } = usesOf(statement);
    const skippedBy = new Set([...reads].flatMap((variable) => causes.get(variable) ?? []));
    const lost = failing.find((earlier) => !skippedBy.has(earlier));
    if (lost) for (const jump of jumps.get(statement) ?? []) report(errorsDropped(jump, jump.kind, lost));
    if (canFail) {
      failing.push(statement);
      skippedBy.add(statement);
    }
    if (statement.kind === "declare" && statement.value) variablesOf(statement.pattern, writes);
    for (const variable of writes) for (const cause of skippedBy) append(causes, variable, cause);
  }
}

function jumpsOutOf(statement: Statement): TreeNode[] {
  const jumps: TreeNode[] = [];
  const visit = (node: TreeNode, isInLoop: boolean): void => {
    if (node.kind === "return" || (!isInLoop && (node.kind === "break" || node.kind === "continue"))) jumps.push(node);
    const loopBody = node.kind === "while" || node.kind === "for" ? node.body : undefined;
    if (actionOf(node) !== "declares") forEachChild(node, (child) => visit(child, isInLoop || child === loopBody));
  };
  visit(statement, false);
  return jumps;
}
