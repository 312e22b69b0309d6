// An operation evaluates all its operands, from left to right, before it does its work. `$0` in `text` is the first.

/** Each is there as often as its weight says. One with no type stands as a statement. */
export const OPERATIONS = [];

/** For each type, a way to make one from simpler types. */
export const CONSTRUCTIONS = new Map();

/** These leave part of their type open, so they stand only where it is expected. */
export const OPEN_OPERATIONS = [];

export function define(type, operands, text, meaning, weight = 1) {
  const operation = { type, operands, text, meaning };
  for (let count = 0; count < weight; count++) OPERATIONS.push(operation);
  return operation;
}

export const defineEffect = (...rest) => define(undefined, ...rest);

export function defineConstruction(type, ...rest) {
  CONSTRUCTIONS.set(type, define(type, ...rest));
}

export function defineOpen(type, operands, text, meaning) {
  OPEN_OPERATIONS.push({ type, operands, text, meaning });
}
