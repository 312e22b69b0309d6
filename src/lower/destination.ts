import type * as ES from "estree";
import type { Block, Expression } from "../check/tree.ts";
import { kindOf } from "../check/types.ts";
import { type Binding, temporary } from "./binding.ts";
import * as js from "./build.ts";
import { lowerCall } from "./calls/call.ts";
import { lowerTailCall, mayJumpToStart } from "./calls/tail-call.ts";
import type { Context } from "./context.ts";
import { lowerCollect } from "./expressions/collect.ts";
import { lowerExpression } from "./expressions/expression.ts";
import { lowerIf } from "./expressions/if.ts";
import { returnLogical } from "./expressions/logical.ts";
import { lowerTry } from "./expressions/propagate.ts";
import { lowerCatch } from "./foreign/catch.ts";
import { lowerForeignStatement } from "./foreign/operation.ts";
import { endsInJump } from "./frame.ts";
import { lowerMatch } from "./patterns/match.ts";
import { lowerAssign } from "./statements/assignment.ts";
import { lowerBlock } from "./statements/block.ts";
import { emitReturn } from "./statements/return.ts";

/** Where a value goes. Handing it down lets each branch of an `if` or `match` return or assign for itself. */
export type Destination =
  | { readonly kind: "return" }
  | { readonly kind: "discard"; readonly isLastInFunction: boolean }
  | { readonly kind: "assign"; readonly binding: Binding };

export const RETURN: Destination = { kind: "return" };
export const DISCARD: Destination = { kind: "discard", isLastInFunction: false };
export const DISCARD_LAST: Destination = { kind: "discard", isLastInFunction: true };

export function isTail(destination: Destination): boolean {
  return destination.kind === "return" || (destination.kind === "discard" && destination.isLastInFunction);
}

/** Emits the expression as statements. `origin` is the start of the statement that it stands in. */
export function lowerInto(cx: Context, node: Expression, destination: Destination, origin = node.start): void {
  switch (node.kind) {
    case "if":
      lowerIf(cx, node, destination);
      break;
    case "match":
      lowerMatch(cx, node, destination);
      break;
    case "block":
      lowerBlock(cx, node, destination);
      break;
    case "try":
      lowerTry(cx, node, destination);
      break;
    case "collect":
      lowerCollect(cx, node, destination);
      break;
    case "catch":
      lowerCatch(cx, node, destination);
      break;
    case "foreign":
      deliver(
        cx,
        destination.kind === "discard" ? lowerForeignStatement(cx, node) : lowerExpression(cx, node),
        destination,
        origin,
      );
      break;
    case "assign":
      lowerAssign(cx, node);
      deliver(cx, js.unit(), destination, origin);
      break;
    case "logical":
      if (destination.kind === "return" && mayJumpToStart(cx)) returnLogical(cx, node, origin);
      else deliver(cx, lowerExpression(cx, node), destination, origin);
      break;
    case "call":
      if (isTail(destination) && lowerTailCall(cx, node, destination)) break;
      deliver(cx, lowerCall(cx, node, destination.kind === "discard"), destination, origin);
      break;
    default:
      deliver(cx, lowerExpression(cx, node), destination, origin);
  }
}

/** Delivers the value of a block whose statements have been emitted. */
export function lowerResult(cx: Context, block: Block, destination: Destination): void {
  if (block.value) cx.counters?.count(block.value);
  if (block.value) lowerInto(cx, block.value, destination);
  else if (destination.kind !== "discard" && !endsInJump(cx.output) && !endsInEndlessLoop(block)) {
    deliver(cx, js.unit(), destination, block.statements.at(-1)?.start ?? block.start);
  }
}

function endsInEndlessLoop(block: Block): boolean {
  return kindOf(block.type) === "Never" && block.statements.at(-1)?.kind === "while";
}

export function deliver(cx: Context, value: ES.Expression, destination: Destination, origin: number): void {
  if (destination.kind === "return") emitReturn(cx, value, origin);
  else if (destination.kind === "assign") cx.emit(js.at(origin, js.assign(js.name(destination.binding), value)));
  else if (!js.isRepeatable(value)) cx.emit(js.at(origin, js.statement(value)));
}

/** The value that a statement made by `deliver` returns or assigns. */
export function deliveredBy(statement: ES.Statement | undefined, destination: Destination): ES.Expression | undefined {
  if (destination.kind === "return" && statement?.type === "ReturnStatement") return statement.argument ?? js.unit();
  if (destination.kind !== "assign" || statement?.type !== "ExpressionStatement") return undefined;
  const { expression } = statement;
  if (expression.type !== "AssignmentExpression" || expression.left.type !== "Identifier") return undefined;
  return expression.operator === "=" && expression.left.binding === destination.binding ? expression.right : undefined;
}

/** Gives the node's value if it comes down to one expression. Otherwise it declares the binding and assigns it. */
export function lowerOrAssign(
  cx: Context,
  node: Expression,
  binding: Binding,
  origin: number,
): ES.Expression | undefined {
  const destination: Destination = { kind: "assign", binding };
  const statements = cx.capture(() => lowerInto(cx, node, destination, origin));
  const value = deliveredBy(statements.at(-1), destination);
  if (value) statements.pop();
  else cx.emit(js.at(origin, js.declare("let", js.name(binding))));
  cx.emitAll(statements);
  return value;
}

/** The value of a construct that may need statements. */
export function lift(cx: Context, node: Expression): ES.Expression {
  const binding = temporary("result");
  return lowerOrAssign(cx, node, binding, node.start) ?? js.name(binding);
}

/** Keeps a variable from being assigned before `lower`'s code is over, since a `defer` in it may still read it. */
export function deliverAfter(
  cx: Context,
  destination: Destination,
  origin: number,
  lower: (destination: Destination) => void,
): void {
  if (destination.kind !== "assign" || destination.binding.isConstant) {
    lower(destination);
    return;
  }
  const binding = temporary("result");
  cx.emit(js.glue(js.declare("let", js.name(binding))));
  lower({ kind: "assign", binding });
  deliver(cx, js.name(binding), destination, origin);
}
