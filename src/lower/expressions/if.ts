import type { If } from "../../check/tree.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { type Destination, DISCARD, DISCARD_LAST, deliver } from "../destination.ts";
import { type Case, emitChain } from "../patterns/chain.ts";
import { lowerBlock } from "../statements/block.ts";
import { lowerExpression } from "./expression.ts";

export function lowerIf(cx: Context, node: If, destination: Destination): void {
  const { otherwise } = node;
  if (otherwise === undefined && destination.kind !== "discard") {
    lowerIf(cx, node, destination.kind === "return" ? DISCARD_LAST : DISCARD);
    deliver(cx, js.unit(), destination, cx.endOf(node));
    return;
  }
  const cases = node.branches.map(
    ({ start, condition, body }): Case => ({
      conditions: [{ origin: start, ...cx.captureValue(() => lowerExpression(cx, condition)) }],
      body: cx.capture(() => lowerBlock(cx, body, destination)),
    }),
  );
  if (otherwise) cases.push({ conditions: [], body: cx.capture(() => lowerBlock(cx, otherwise, destination)) });
  emitChain(cx, cases, destination, node);
}
