import { compare } from "../comparison.ts";
import { CONVERSIONS } from "../conversion.ts";
import { defineNodes, execute, executeAll, print } from "../node.ts";
import { literalOf, show } from "../show.ts";
import { commas, operand } from "../text.ts";
import { bounded } from "../values.ts";

const ORDERS = { "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1] };

defineNodes({
  literal: {
    print: ({ value }) => literalOf(value),
    act: ({ value }) => value,
  },
  operation: {
    print: ({ operation, operands }) => operation.text.replace(/\$(\d)/g, (_, index) => operand(operands[index])),
    *run({ operation, operands }, scope) {
      return operation.meaning(...(yield* executeAll(operands, scope)));
    },
  },
  /** Nothing shows it in the source. */
  conversion: {
    print: ({ value }) => print(value),
    *run({ value, type }, scope) {
      return CONVERSIONS[type](yield* execute(value, scope));
    },
  },
  and: {
    print: ({ left, right }) => `(${operand(left)} and ${operand(right)})`,
    *run({ left, right }, scope) {
      return (yield* execute(left, scope)) && (yield* execute(right, scope));
    },
  },
  or: {
    print: ({ left, right }) => `(${operand(left)} or ${operand(right)})`,
    *run({ left, right }, scope) {
      return (yield* execute(left, scope)) || (yield* execute(right, scope));
    },
  },
  chain: {
    print: ({ first, links }) =>
      `(${[operand(first), ...links.map((link) => `${link.operator} ${operand(link.operand)}`)].join(" ")})`,
    *run({ first, links }, scope) {
      let left = yield* execute(first, scope);
      for (const link of links) {
        const right = yield* execute(link.operand, scope);
        if (!ORDERS[link.operator].includes(compare(left, right))) return false;
        left = right;
      }
      return true;
    },
  },
  format: {
    print({ parts }) {
      const texts = parts.map(operand);
      const fitsInString = texts.every((text) => !/["\n{:]/.test(text));
      return fitsInString
        ? `f"${texts.map((text) => `{${text}}`).join("~")}"`
        : `(${texts.map((text) => `to_string(${text})`).join(' + "~" + ')})`;
    },
    *run({ parts }, scope) {
      const texts = [];
      for (const part of parts) texts.push(show(yield* execute(part, scope)));
      return bounded(texts.join("~"));
    },
  },
  trace: {
    print: ({ label, value }) => `trace(${label}, ${operand(value)})`,
    *run({ label, value }, scope) {
      const result = yield* execute(value, scope);
      scope.run.write(`<${label}>`);
      return result;
    },
  },
  print: {
    print: ({ values }) => `print_line(${commas(values)})`,
    *run({ values }, scope) {
      scope.run.write(`${(yield* executeAll(values, scope)).map(show).join(" ")}\n`);
    },
  },
});
