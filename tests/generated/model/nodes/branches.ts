import { defineNodes, execute } from "../node.ts";
import { matches, printPattern } from "../patterns.ts";
import { Scope } from "../scope.ts";
import { indent, operand, suite } from "../text.ts";

defineNodes({
  if: {
    print: ({ branches, otherwise }) =>
      [
        ...branches.map(({ condition, body }, index) => suite(`${index ? "elif" : "if"} ${operand(condition)}`, body)),
        ...(otherwise ? [suite("else", otherwise)] : []),
        "end",
      ].join("\n"),
    *run({ branches, otherwise }, scope) {
      for (const { condition, body } of branches) {
        if (yield* execute(condition, scope)) return yield* execute(body, scope);
      }
      return otherwise && (yield* execute(otherwise, scope));
    },
  },
  /** With `isIfVal`, it has one arm without a guard and then one for all the rest. */
  match: {
    print({ subject, arms, isIfVal }) {
      const [first, last] = arms;
      if (isIfVal) {
        const header = `if val ${printPattern(first.pattern)} = ${operand(subject)}`;
        return [suite(header, first.body), suite("else", last.body), "end"].join("\n");
      }
      const arm = ({ pattern, guard, body }) =>
        indent(suite(`case ${printPattern(pattern)}${guard ? ` if ${operand(guard)}` : ""}`, body));
      return [`match ${operand(subject)}:`, ...arms.map(arm), "end"].join("\n");
    },
    *run({ subject, arms }, outer) {
      const value = yield* execute(subject, outer);
      const scope = new Scope(outer);
      for (const { pattern, guard, body } of arms) {
        const fits = matches(pattern, value, scope) && (!guard || (yield* execute(guard, scope)));
        if (fits) return yield* execute(body, scope);
      }
      throw new Error("The generator has left a value without an arm");
    },
  },
});
