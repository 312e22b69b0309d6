import type * as ES from "estree";
import { asMaybe, ERR, NOTHING } from "../../check/builtins.ts";
import type { ErrorBlock, Propagate } from "../../check/tree.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { hasTag } from "../declarations/data.ts";
import { type Destination, deliver, deliverAfter, RETURN } from "../destination.ts";
import { type JumpTarget, leavable } from "../frame.ts";
import { lowerBlock } from "../statements/block.ts";
import { lowerExpression } from "./expression.ts";

export function lowerPropagate(cx: Context, node: Propagate): ES.Expression {
  const value = lowerExpression(cx, node.value);
  const origin = node.end - 1;
  const { exit } = node;
  if (exit === "panic") return cx.callHelper("unwrapOrExit", [value], origin);
  const isMaybe = asMaybe(node.value.type) !== undefined;
  const outcome = cx.share(value, isMaybe ? "maybe" : "result", node.start);
  const leave = cx.capture(() => {
    if (exit === "function") deliver(cx, outcome, RETURN, origin);
    else cx.frame.exits[exit]?.(outcome, origin);
  });
  const failed = hasTag(outcome, isMaybe ? NOTHING : ERR);
  cx.emit(js.at(origin, js.guardAll(failed, leave)));
  return js.part(outcome, "value");
}

export function lowerTry(cx: Context, node: ErrorBlock, finalDestination: Destination): void {
  deliverAfter(cx, finalDestination, cx.endOf(node), (destination) => {
    const block: JumpTarget = { hint: "try" };
    const { exits } = cx.frame;
    const outer = exits.try;
    exits.try = (failure, origin): void => {
      deliver(cx, failure, destination, origin);
      if (destination.kind !== "return") cx.emit(js.at(origin, cx.frame.breakFrom(block)));
    };
    const body = cx.capture(() => lowerBlock(cx, node.body, destination));
    exits.try = outer;
    cx.emitAll(leavable(block, body, node.start));
  });
}
