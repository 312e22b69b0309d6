import type * as ES from "estree";
import { traitOfType } from "../../check/trait-types.ts";
import type { Convert, Expression } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { lowerFromAny } from "../boundary/index.ts";
import * as js from "../build.ts";
import { lowerCall, lowerFunctionReference } from "../calls/call.ts";
import type { Context } from "../context.ts";
import { lowerLambda } from "../declarations/function.ts";
import { asTraitValue } from "../declarations/trait-values.ts";
import { lift } from "../destination.ts";
import { lowerForeign } from "../foreign/operation.ts";
import { lowerExtend } from "../statements/assignment.ts";
import { readVariable } from "../statements/unproven.ts";
import { lowerArithmetic, lowerNegate } from "./arithmetic.ts";
import { lowerDict, lowerField, lowerRecord, lowerSequenceLiteral } from "./collections.ts";
import { lowerComparison, lowerMembership } from "./comparison.ts";
import { lowerComprehension } from "./comprehension.ts";
import { lowerEquality } from "./equality.ts";
import { lowerFormatString } from "./format-string.ts";
import { lowerYield } from "./generators.ts";
import { lowerIndex, lowerSlice } from "./indexing.ts";
import { lowerLogical } from "./logical.ts";
import { cutsOf, MAX_NESTING } from "./long-chain.ts";
import { lowerPropagate } from "./propagate.ts";

/** May emit statements. Use `lowerOperands` for several expressions, so that their order is kept. */
export function lowerExpression(cx: Context, node: Expression): ES.Expression {
  const known = cx.evaluated.get(node);
  if (known) return known;
  if (cx.depth === MAX_NESTING) return lowerInPieces(cx, node);
  cx.depth += 1;
  const value = lowerByKind(cx, node);
  cx.depth -= 1;
  return value;
}

function lowerInPieces(cx: Context, node: Expression): ES.Expression {
  cx.depth = 0;
  for (const cut of cutsOf(node)) cx.evaluated.set(cut, cx.store(lowerExpression(cx, cut), "part", cut.start));
  const value = cx.store(lowerExpression(cx, node), "part", node.start);
  cx.depth = MAX_NESTING;
  return value;
}

function lowerByKind(cx: Context, node: Expression): ES.Expression {
  switch (node.kind) {
    case "literal":
      return js.literal(node.value);
    case "formatString":
      return lowerFormatString(cx, node);
    case "variable": {
      const value = readVariable(cx, node.variable, node.start);
      const { variables, plainReads } = cx.shrinkingLists;
      return variables.has(node.variable) && !plainReads.has(node) ? cx.callHelper("wholeList", [value]) : value;
    }
    case "functionReference":
      return lowerFunctionReference(cx, node);
    case "constant":
      return cx.helper(node.symbol.entry.runtime ?? node.symbol.name);
    case "list":
    case "tuple":
    case "set":
      return lowerSequenceLiteral(cx, node);
    case "dict":
      return lowerDict(cx, node);
    case "record":
    case "with":
      return lowerRecord(cx, node);
    case "comprehension":
      return lowerComprehension(cx, node);
    case "negate":
      return lowerNegate(cx, node);
    case "not":
      return js.not(lowerExpression(cx, node.operand));
    case "arithmetic":
      return lowerArithmetic(cx, node);
    case "logical":
      return lowerLogical(cx, node);
    case "equality":
      return lowerEquality(cx, node);
    case "membership":
      return lowerMembership(cx, node);
    case "comparison":
      return lowerComparison(cx, node);
    case "call":
      return lowerCall(cx, node, false);
    case "index":
      return lowerIndex(cx, node);
    case "tupleElement":
      return js.part(lowerExpression(cx, node.subject), node.position);
    case "slice":
      return lowerSlice(cx, node);
    case "field":
      return lowerField(cx, node);
    case "convert":
      return lowerConvert(cx, node);
    case "propagate":
      return lowerPropagate(cx, node);
    case "await":
      cx.frame.hasAwait = true;
      return js.at(node.start, js.awaits(lowerExpression(cx, node.value)));
    case "yield":
      return lowerYield(cx, node);
    case "lambda":
      return lowerLambda(cx, node);
    case "if":
    case "match":
    case "try":
    case "collect":
    case "catch":
    case "block":
    case "assign":
      return lift(cx, node);
    case "current":
      return cx.current;
    case "extend":
      return lowerExtend(cx, node);
    case "foreign":
      return lowerForeign(cx, node, false);
    case "invalid":
      throw new Error("a module with errors cannot be lowered");
  }
}

function lowerConvert(cx: Context, node: Convert): ES.Expression {
  if (node.conversion === "toBigInt" && node.value.kind === "literal" && typeof node.value.value === "number") {
    return js.literal(BigInt(node.value.value));
  }
  const value = lowerExpression(cx, node.value);
  if (node.conversion === "fromAny") return lowerFromAny(cx, value, node);
  const [trait, witness] = [traitOfType(node.type), node.witnesses?.[0]];
  if (trait && witness) return asTraitValue(cx, value, trait, witness);
  const mayBeBoxed = traitOfType(node.value.type) !== undefined || kindOf(node.value.type) === "parameter";
  if (node.conversion === "toAny" && mayBeBoxed) return cx.callHelper("inside", [value]);
  return node.conversion === "toBigInt" ? js.at(node.start, js.call(js.global("BigInt"), [value])) : value;
}
