import { INT, INTS, PROMISE, promiseOf, RESULT } from "../model/types.ts";
import { literal, onlyIf, printOf, read } from "./build.ts";
import { firstCall } from "./calls.ts";
import { expression, statement } from "./choose.ts";
import { definition } from "./definitions.ts";
import { deferral } from "./failures.ts";
import { ending } from "./jumps.ts";

const PROMISED_TYPES = [INT, RESULT, INTS];

const awaited = (value) => ({ kind: "await", value });

export function expressions(type, context) {
  const weight = context.returns ? 6 : 1;
  const isOffered = context.mayAwait && PROMISED_TYPES.includes(type);
  return [[isOffered && weight, () => awaited(expression(promiseOf(type), context))]];
}

export function statements(context, nests) {
  return [[nests && !context.isInCollect && context.isTopLevel && 4, () => task(context)]];
}

/** An `async def` that is started, and perhaps awaited after something else has run. */
function task(context) {
  const { dice } = context;
  const opening = (inner) => [
    ...dice.some(1, () => deferral(inner.deeper())),
    ...dice.some(1, () => printOf(awaited(expression(PROMISE, inner.deeper())))),
  ];
  const made = definition(context, { returns: dice.pick([INT, INT, RESULT]), isAsync: true, opening });
  const start = firstCall(made.callee, context);
  const [promise] = context.variables;
  const meanwhile = dice.some(1, () => statement(context)).flat();
  if (dice.oneIn(6)) meanwhile.push(onlyIf(literal(true), ending(context)));
  const isAwaited = context.variables.includes(promise) && !dice.oneIn(4);
  return [made, ...start, ...meanwhile, ...(isAwaited ? [printOf(awaited(read(promise)))] : [])];
}
