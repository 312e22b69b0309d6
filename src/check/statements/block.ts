import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, type Expected, enterScope } from "../context.ts";
import { hoistDeclarations } from "../declarations/hoist.ts";
import { checkIf, checkMatch } from "../expressions/branches.ts";
import { checkAgainst, checkExpression } from "../expressions/expression.ts";
import { reportMismatch } from "../inference/mismatch.ts";
import { block } from "../nodes.ts";
import type { Block, Expression, Statement } from "../tree.ts";
import { INVALID, kindOf, NEVER, type Type, UNIT } from "../types.ts";
import { checkStatement } from "./statement.ts";

/** What becomes of a block's value: it is dropped, it may have any type, or it must have this one. */
export type Use = "discard" | "infer" | Expected;

export function checkBlock(context: Context, syntax: Syntax.Block, use: Use): Block {
  return checkStatements(enterScope(context, syntax), syntax, use);
}

/** Checks a block in the context's own scope. */
export function checkStatements(context: Context, syntax: Syntax.Block, use: Use): Block {
  const declarations = hoistDeclarations(context, syntax.statements);
  const statements: Statement[] = [];
  // `Unit` while the end can be reached, `Never` once it cannot, and invalid when a fault hides the answer.
  let outcome: Type = UNIT;
  let value: Expression | undefined;
  const last = syntax.statements.at(-1);
  for (const written of syntax.statements) {
    if (written === last && written.kind === "expression" && use !== "discard" && outcome !== NEVER) {
      value = checkUsed(
        context,
        written.value,
        use === "infer" || outcome === UNIT ? use : { ...use, onNoValue: () => {} },
      );
      break;
    }
    const checkBodies = declarations?.get(written);
    const checked = checkBodies ? { statement: checkBodies(), outcome: UNIT } : checkStatement(context, written);
    if (checked.statement) statements.push(checked.statement);
    if (kindOf(checked.outcome) === "Never") outcome = NEVER;
    else if (kindOf(checked.outcome) === "invalid" && outcome === UNIT) outcome = INVALID;
    context.module.agenda.resume();
  }
  if (value) return block(syntax, statements, value, value.type);
  return block(syntax, statements, undefined, outcome === UNIT ? noValue(context, last ?? syntax, use) : outcome);
}

export function checkUsed(context: Context, syntax: Syntax.Expression, use: Use): Expression {
  if (syntax.kind === "if") return checkIf(context, syntax, use);
  if (syntax.kind === "match") return checkMatch(context, syntax, use);
  return typeof use === "string" ? checkExpression(context, syntax) : checkAgainst(context, syntax, use);
}

/** The type of a path that ends without a value: `Unit`, or a reported fault where a value is needed. */
export function noValue(context: Context, path: Span, use: Use): Type {
  if (typeof use === "string" || (kindOf(use.type) === "Any" && !use.onNoValue)) return UNIT;
  if (context.module.solver.unify(UNIT, use.type, path)) return UNIT;
  if (use.onNoValue) use.onNoValue(path);
  else reportMismatch(context, path, UNIT, use);
  return INVALID;
}
