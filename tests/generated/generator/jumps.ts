import { call } from "./calls.ts";
import { expression } from "./choose.ts";

/** A statement after which its block does not go on. */
export function jump(context) {
  const { dice, returns, recursion } = context;
  const returned = () =>
    recursion?.result === returns && dice.oneIn(2)
      ? call(recursion, context.deeper())
      : expression(returns, context, true);
  return dice.weighted([
    [context.isInLoop && 24, () => ({ kind: "jump", keyword: dice.pick(["break", "continue"]) })],
    [returns ? 24 : 0, () => ({ kind: "jump", keyword: "return", value: returned() })],
    [2, () => ending(context)],
  ]);
}

export function ending(context) {
  const { dice } = context;
  if (dice.oneIn(3)) return { kind: "exit", status: dice.pick([0, 3]) };
  return { kind: "panic", message: `stop ${context.nextNumber()}.` };
}
