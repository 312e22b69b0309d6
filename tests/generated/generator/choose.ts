import { CONSTRUCTIONS } from "../model/operations/index.ts";
import { apply, blockOf, read } from "./build.ts";

// Asks each area of the grammar what it can make, and chooses one of the offers.

function offersOf({ grammar }, kind, ...about) {
  const offers = [];
  for (const area of grammar) if (area[kind]) offers.push(...area[kind](...about));
  return offers;
}

/** `isExpected` says that the place fixes the type, so that `[]` or `Nothing` can stand there, or an `Int` widen. */
export function expression(type, outer, isExpected = false) {
  const context = outer.deeper();
  if (!context.mayGrow()) return leaf(type, context);
  const offers = offersOf(context, "expressions", type, context, isExpected);
  return context.dice.weighted([[16, () => leaf(type, context)], ...offers]);
}

function leaf(type, context) {
  const { dice } = context;
  const variables = context.readable(type);
  const make = CONSTRUCTIONS.has(type) ? construct : context.grammar.find((area) => area.leaves?.[type])?.leaves[type];
  if (make && (variables.length === 0 || dice.oneIn(4))) return make(context, type);
  return read(dice.oneIn(2) ? dice.pick(variables) : variables[0]);
}

const construct = (context, type) => applied(CONSTRUCTIONS.get(type), context.with({ depth: 0 }));

export function applied(operation, context) {
  return apply(operation, ...operation.operands.map((type) => expression(type, context)));
}

/** One statement or a few; what they declare is added to the context. */
export function statement(context) {
  const nests = context.depth > 1 && context.mayGrow();
  return [context.dice.weighted(offersOf(context, "statements", context, nests))].flat();
}

/** Without a type, it has no value. */
export function block(type, outer, isExpected = false) {
  const context = outer.deeper();
  const { dice } = context;
  const most = context.mayGrow() ? 2 : 0;
  const statements = [...(type ? [] : statement(context)), ...dice.some(most, () => statement(context)).flat()];
  if (!type) return blockOf(statements);
  const offers = offersOf(context, "results", type, context);
  return blockOf(statements, dice.weighted([[1, () => expression(type, context, isExpected)], ...offers]));
}
