import { BOOLEAN, INT, MAYBE, promiseOf, RESULT } from "../model/types.ts";
import { blockOf, compared, literal, onlyIf, read } from "./build.ts";
import { firstCall } from "./calls.ts";
import { block, expression } from "./choose.ts";
import { TYPES } from "./context.ts";

export function statements(context, nests) {
  const { dice } = context;
  const defineAndCall = () => {
    const made = definition(context, { returns: dice.pick([INT, RESULT, INT, MAYBE, BOOLEAN, dice.pick(TYPES)]) });
    return [made, ...firstCall(made.callee, context)];
  };
  return [[nests && !context.isInCollect && (context.isTopLevel ? 7 : 1), defineAndCall]];
}

/**
 * A function, which is added to the context. One that calls itself counts its `fuel` down to zero. `opening` makes
 * statements for its body to begin with.
 */
export function definition(context, { returns, isAsync = false, opening = () => [] }) {
  const { dice } = context;
  const fuel = !isAsync && dice.oneIn(3) ? { name: "fuel", type: INT, isFuel: true } : undefined;
  const variables = fuel ? [fuel] : [];
  dice.some(3, () => variables.push(context.newVariable(dice.pick(TYPES), dice.oneIn(4), variables)));
  const inner = context
    .inFunction(returns, isAsync)
    .with({ recursion: undefined })
    .declare(...variables);
  const forDefault = inner
    .withoutExits()
    .with({ depth: 2, isInDefault: true, hidden: new Set([...inner.hidden, ...variables]) });
  const defaultsFrom = Math.max(fuel ? 1 : 0, variables.length - dice.below(3));
  const parameters = variables.map((variable, position) => ({
    variable,
    fallback: position >= defaultsFrom ? expression(variable.type, forDefault, true) : undefined,
  }));
  const callee = { name: `f${context.nextNumber()}`, parameters, result: isAsync ? promiseOf(returns) : returns };
  const giveUp = () => ({ kind: "jump", keyword: "return", value: expression(returns, inner.with({ depth: 2 })) });
  const base = fuel ? [onlyIf(compared(read(fuel), "<=", literal(0n)), giveUp())] : [];
  context.counts.nodesLeft += 8;
  const start = opening(inner);
  const { statements, value } = block(returns, inner.with({ recursion: fuel && callee }), true);
  const body = blockOf([...base, ...start, ...statements], value);
  callee.definition = { kind: "def", callee, parameters, returns, isAsync, body };
  context.declareFunctions(callee);
  return callee.definition;
}
