import { misplacedPlaceholder } from "../../diagnostics/messages/calls.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { checkCall, checkPipe } from "../calls/call.ts";
import type { Context, Expected } from "../context.ts";
import { checkCatch } from "../foreign/control.ts";
import { checkAsForeign } from "../foreign/conversions.ts";
import { isForeign } from "../foreign/types.ts";
import { coerce } from "../inference/coerce.ts";
import { fail, invalid } from "../nodes.ts";
import type { Expression } from "../tree.ts";
import { BOOLEAN } from "../types.ts";
import { checkIndex, checkMember, checkSlice } from "./access.ts";
import { negate } from "./arithmetic.ts";
import { invertBits, operate } from "./bits.ts";
import { checkIfValue, checkMatch } from "./branches.ts";
import { checkComprehension, checkDict, checkSequence, checkSpreadSequence } from "./collections.ts";
import { checkComparison, constructorHint, equality, membership } from "./comparisons.ts";
import { checkAwait, checkErrorBlock, propagate } from "./effects.ts";
import { checkFormatString } from "./format-string.ts";
import { checkLambda } from "./lambda.ts";
import { checkLiteral } from "./literals.ts";
import { checkFunctionName, checkName } from "./names.ts";
import { checkRecord, checkWith } from "./records.ts";

const TAKES_FOREIGN_FORM: ReadonlySet<string> = new Set(["lambda", "record", "list", "tuple"]);

/** The expected type guides literals, lambdas and branches; the caller must still coerce the result to it. */
export function checkExpression(context: Context, syntax: Syntax.Expression, expected?: Expected): Expression {
  if (expected && TAKES_FOREIGN_FORM.has(syntax.kind) && isForeign(expected.type))
    return checkAsForeign(context, syntax, expected);
  switch (syntax.kind) {
    case "int":
    case "real":
    case "bigint":
    case "string":
    case "boolean":
    case "unit":
      return checkLiteral(syntax);
    case "formatString":
      return checkFormatString(context, syntax);
    case "name":
      return checkName(context, syntax, expected);
    case "functionName":
      return checkFunctionName(context, syntax, expected);
    case "placeholder":
      return fail(context, misplacedPlaceholder(syntax), syntax);
    case "parenthesized":
      return checkExpression(context, syntax.value, expected);
    case "list":
    case "tuple":
    case "set":
      return checkSequence(context, syntax, expected);
    case "spreadSequence":
      return checkSpreadSequence(context, syntax, expected);
    case "dict":
      return checkDict(context, syntax, expected);
    case "record":
      return checkRecord(context, syntax, expected);
    case "with":
      return checkWith(context, syntax);
    case "comprehension":
      return checkComprehension(context, syntax, expected);
    case "unary":
      return checkUnary(context, syntax);
    case "binary":
      return checkBinary(context, syntax);
    case "comparison":
      return checkComparison(context, syntax);
    case "pipe":
      return checkPipe(context, syntax, expected);
    case "call":
      return checkCall(context, syntax, expected);
    case "index":
    case "withTypes":
      return checkIndex(context, syntax, expected);
    case "slice":
      return checkSlice(context, syntax);
    case "member":
      return checkMember(context, syntax, expected);
    case "propagate":
      return propagate(context, syntax, checkExpression(context, syntax.value));
    case "await":
      return checkAwait(context, syntax);
    case "lambda":
      return checkLambda(context, syntax, expected);
    case "if":
      return checkIfValue(context, syntax, expected);
    case "match":
      return checkMatch(context, syntax, expected ?? "infer");
    case "try":
    case "collect":
      return checkErrorBlock(context, syntax, expected);
    case "catch":
      return checkCatch(context, syntax, expected);
    case "invalid":
      return invalid(syntax);
  }
}

export function checkAgainst(context: Context, syntax: Syntax.Expression, expected: Expected): Expression {
  return coerce(context, checkExpression(context, syntax, expected), expected);
}

export function checkCondition(context: Context, syntax: Syntax.Expression, keyword: string): Expression {
  return asCondition(context, checkExpression(context, syntax), keyword);
}

function asCondition(context: Context, value: Expression, keyword: string): Expression {
  return coerce(context, value, {
    type: BOOLEAN,
    reason: () => ({ because: `\`${keyword}\` takes \`True\` or \`False\`.` }),
  });
}

export function withoutParentheses(syntax: Syntax.Expression): Syntax.Expression {
  let inner = syntax;
  while (inner.kind === "parenthesized") inner = inner.value;
  return inner;
}

function checkUnary(context: Context, syntax: Syntax.Unary): Expression {
  if (syntax.operator === "-") return negate(context, syntax, checkExpression(context, syntax.operand));
  if (syntax.operator === "~") return invertBits(context, syntax, checkExpression(context, syntax.operand));
  const operand = checkCondition(context, syntax.operand, "not");
  return { kind: "not", operand, type: BOOLEAN, start: syntax.start, end: syntax.end };
}

function checkBinary(context: Context, syntax: Syntax.Binary): Expression {
  const { operator, start, end } = syntax;
  const left = checkExpression(context, syntax.left);
  if (operator === "and" || operator === "or") {
    const first = asCondition(context, left, operator);
    return {
      kind: "logical",
      operator,
      left: first,
      right: checkCondition(context, syntax.right, operator),
      type: BOOLEAN,
      start,
      end,
    };
  }
  if (operator === "==" || operator === "!=") {
    return equality(context, syntax, left, checkExpression(context, syntax.right, constructorHint(left, syntax.right)));
  }
  const right = checkExpression(context, syntax.right);
  if (operator === "in" || operator === "not in") return membership(context, syntax, left, right);
  return operate(context, syntax, operator, syntax.operatorSpan, left, right);
}
