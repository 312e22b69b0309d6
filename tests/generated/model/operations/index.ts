import "./integers.ts";
import "./reals.ts";
import "./lists.ts";
import "./big-integers.ts";
import "./strings.ts";
import "./keyed.ts";
import "./data.ts";
import "./declared.ts";
import "./functions.ts";
import "./any.ts";
import "./comparison.ts";
import { OPERATIONS } from "./table.ts";

export { CONSTRUCTIONS, OPEN_OPERATIONS, OPERATIONS } from "./table.ts";

const byType = new Map();
const byText = new Map();
for (const operation of OPERATIONS) {
  byType.set(operation.type, [...(byType.get(operation.type) ?? []), operation]);
  byText.set(operation.text, [...(byText.get(operation.text) ?? []), operation]);
}

export const operationsOf = (type) => byType.get(type) ?? [];

/** The first operation that is written so, and whose operands begin with these types. */
export function operationFor(text, ...types) {
  return byText.get(text).find(({ operands }) => types.every((type, index) => operands[index] === type));
}
