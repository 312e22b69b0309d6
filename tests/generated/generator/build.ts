import { operationFor } from "../model/operations/index.ts";

// Short ways to write the nodes that many parts of the generator make.

export const literal = (value) => ({ kind: "literal", value });
export const read = (variable) => ({ kind: "variable", variable });
export const apply = (operation, ...operands) => ({ kind: "operation", operation, operands });
export const blockOf = (statements, value) => ({ kind: "block", statements, value });
export const printOf = (...values) => ({ kind: "print", values });
export const converted = (value, type) => ({ kind: "conversion", value, type });
export const compared = (first, operator, operand) => ({ kind: "chain", first, links: [{ operator, operand }] });
export const onlyIf = (condition, ...statements) => ({
  kind: "if",
  branches: [{ condition, body: blockOf(statements) }],
});

export function declare(variable, value, annotation, isInferable = false) {
  const keyword = variable.isMutable ? "var" : "val";
  return { kind: "declare", keyword, pattern: { kind: "anything", variable }, annotation, isInferable, value };
}

/** As in `target += value`. */
export function update(target, type, operator, value) {
  return { kind: "assign", target, operator, operation: operationFor(`($0 ${operator} $1)`, type, type), value };
}
