import { BOOLEAN, INT, MAYBE, RESULT } from "../model/types.ts";
import { blockOf, onlyIf } from "./build.ts";
import { block, expression } from "./choose.ts";
import { ending } from "./jumps.ts";

export const propagate = (context) => ({ kind: "propagate", value: expression(context.propagates, context) });

export const expressions = (type, context) => [
  [type === INT && context.propagates ? 7 : 0, () => propagate(context)],
  [
    (type === MAYBE || type === RESULT) && 8,
    () => ({ kind: "try", body: block(type, context.with({ propagates: type })) }),
  ],
];

export const statements = (context, nests) => [
  [nests && 3, () => deferral(context)],
  [nests && context.isTopLevel, () => endingTwice(context)],
];

/** The deferred code of a block that is ending the program ends it too. */
function endingTwice(context) {
  const inner = context.deeper();
  return onlyIf(expression(BOOLEAN, inner), deferral(inner, 2), deferral(inner, 2), ending(inner));
}

export function deferral(context, oddsOfEnding = 8) {
  const { statements } = block(undefined, context.withoutExits());
  return {
    kind: "defer",
    body: blockOf([...statements, ...(context.dice.oneIn(oddsOfEnding) ? [ending(context)] : [])]),
  };
}
