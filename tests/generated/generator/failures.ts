import { INT, MAYBE, RESULT } from "../model/types.ts";
import { blockOf } from "./build.ts";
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

export const statements = (context, nests) => [[nests && 3, () => deferral(context)]];

export function deferral(context) {
  const { statements } = block(undefined, context.withoutExits());
  return { kind: "defer", body: blockOf([...statements, ...(context.dice.oneIn(8) ? [ending(context)] : [])]) };
}
