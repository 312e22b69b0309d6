import type { Report } from "../../diagnostics/diagnostic.ts";
import { unfinishedCode } from "../../diagnostics/messages/lints.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { checkChangedCopy } from "../foreign/copies.ts";
import type { Owner, VariableSymbol } from "../symbols.ts";
import type { CheckedModule } from "../tree.ts";
import { kindOf } from "../types.ts";
import { forEachChild, type TreeNode } from "../walk.ts";
import { checkCollectExits } from "./collect-exits.ts";
import { checkIrrefutable, checkMatch } from "./coverage/check-coverage.ts";
import { checkDroppedValues } from "./dropped-values.ts";
import { checkFlow } from "./flow.ts";
import { checkLiteralPattern } from "./literal-patterns.ts";
import { checkClass, checkPrivateMembers } from "./members.ts";
import { checkHiddenVariables, checkUnusedImports, checkUnusedVariables } from "./names.ts";
import { checkReturnedPromises } from "./outcomes.ts";
import { checkBounds, checkRepetition, Quotients } from "./surprises.ts";

/**
 * The checks that need a module's final types. They say nothing where an earlier error could be the cause. Gives what
 * `checkFlow` does.
 */
export function analyseModule(module: CheckedModule, report: Report): VariableSymbol[] {
  const assigned = checkFlow(module, report);

  const lastErrors = new Map<Owner, number>();
  let lastError = -1;
  const quotients = new Quotients(report);
  const visit = (node: TreeNode): void => {
    checkNode(node, module.file, report);
    quotients.note(node);
    forEachChild(node, visit);
    if (node.kind === "invalid" || ("type" in node && kindOf(node.type) === "invalid")) {
      lastError = Math.max(lastError, node.end);
    }
    if (lastError >= node.start && "owner" in node) lastErrors.set(node.owner, lastError);
  };
  visit(module.body);
  lastErrors.set(module.owner, lastError);

  checkUnusedVariables(module, lastErrors, report);
  // At a prompt, a later entry may use the whole number.
  if (lastError < 0 && !module.earlier) quotients.finish();
  if (lastError < 0) checkUnusedImports(module, report);
  checkHiddenVariables(module.scope, report);
  checkPrivateMembers(module, report);
  return assigned;
}

function checkNode(node: TreeNode, file: SourceFile, report: Report): void {
  checkChangedCopy(node, report);
  switch (node.kind) {
    case "block":
      checkDroppedValues(node, report);
      break;
    case "match":
      checkMatch(node, file, report);
      break;
    case "declare":
    case "for":
      checkIrrefutable(node.pattern, report);
      break;
    case "comprehension":
      for (const clause of node.clauses) if (clause.kind === "forClause") checkIrrefutable(clause.pattern, report);
      break;
    case "arithmetic":
      if (node.operator === "*") checkRepetition(node, file, report);
      break;
    case "collect":
      checkCollectExits(node.body, report);
      break;
    case "function":
    case "lambda":
      checkReturnedPromises(node, report);
      break;
    case "class":
      checkClass(node, report);
      break;
    case "call":
      checkLiteralPattern(node, file, report);
      if (node.callee.kind !== "library") break;
      if (node.callee.name === "todo") report(unfinishedCode(node));
      if (["validate.range", "clamp"].includes(node.callee.name)) checkBounds(node, node.callee.name, report);
      break;
  }
}
