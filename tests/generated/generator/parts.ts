import * as t from "../model/types.ts";
import { literal, read } from "./build.ts";
import { expression } from "./choose.ts";
import { assignment } from "./variables.ts";

// Fields and elements, as values and as targets.

const { INT, INTS } = t;

const PARTS = [
  { whole: t.BOX, type: INT, field: "n" },
  { whole: t.BOX, type: INT, field: "m" },
  { whole: t.BOX, type: INTS, field: "xs" },
  { whole: t.GRID, type: INTS, key: INT },
  ...[INT, INT, t.REAL, t.BIG, t.ANY].map((type) => ({ whole: t.listOf(type), type, key: INT })),
  ...Object.entries(t.KEYS_OF_DICTS).map(([whole, key]) => ({ whole, type: INT, key })),
];

export const hasParts = (type) => PARTS.some(({ whole }) => whole === type);

export function expressions(type, context) {
  // A dict seldom has the key.
  const parts = PARTS.filter((part) => part.type === type && !(part.whole in t.KEYS_OF_DICTS));
  const ofVariable = type === INT && context.variables.find((one) => hasInts(one.type) && !context.hidden.has(one));
  return [
    [parts.length > 0 && 2, () => ofAnything(context.dice.pick(parts), context).node],
    [ofVariable ? 2 : 0, () => placeIn(ofVariable, context, INT).node],
  ];
}

const hasInts = (type) => PARTS.some((part) => part.whole === type && part.type === INT);

export function statements(context) {
  const { dice } = context;
  const wholes = context.changeable().filter(({ type }) => hasParts(type));
  const lists = wholes.filter(({ type }) => type === INTS);
  return [
    [wholes.length > 0 && 4, () => assignToPart(placeIn(dice.pick(wholes), context), context)],
    // The manual does not say what fails in a `collect` when the target is no part of a variable.
    [!context.isInCollect && 2, () => assignToPart(ofAnything(dice.pick(PARTS), context), context)],
    [lists.length > 0, () => ({ kind: "extend", target: read(dice.pick(lists)), value: expression(INTS, context) })],
  ];
}

export function assignToPart({ node, type, whole }, context) {
  return assignment(node, type, context, whole in t.KEYS_OF_DICTS ? 8 : 2);
}

const ofAnything = (part, context) => partOf(expression(part.whole, context), part, context);

function partOf(subject, { whole, type, field, key }, context) {
  const { dice } = context;
  const likely = { [INT]: [0n, 1n, -1n, 0n], [t.STRING]: ["a", "bc"] }[key];
  const index = likely && !dice.oneIn(3) ? literal(dice.pick(likely)) : key && expression(key, context);
  return { node: { kind: "part", subject, field, index }, type, whole };
}

/** A part of a variable, or a part of that, with its type. */
export function placeIn(variable, context, wantedType) {
  const { dice } = context;
  let place = { node: read(variable), type: variable.type };
  do {
    const { node, type } = place;
    place = partOf(node, dice.pick(PARTS.filter(({ whole }) => whole === type)), context);
  } while (hasParts(place.type) && (wantedType || !dice.oneIn(3)));
  return place;
}
