import { itemOf, setItem } from "../collections.ts";
import { defineNodes, execute, executeAll, print } from "../node.ts";
import { matches, printPattern } from "../patterns.ts";
import { inferable, operand } from "../text.ts";
import { bounded, FIELD_NAMES, undecided } from "../values.ts";

/** Evaluates the parts of an assignment's target, and gives the ways to read and to write it. */
function* locate(target, scope) {
  const { kind, variable, field, index } = target;
  if (kind === "variable")
    return { read: () => scope.get(variable) ?? undecided(), write: (value) => scope.set(variable, value) };
  const subject = yield* execute(target.subject, scope);
  const [container, key] = index
    ? [subject, yield* execute(index, scope)]
    : [subject.fields, BigInt(FIELD_NAMES[subject.tag].indexOf(field))];
  return { read: () => itemOf(container, key), write: (value) => setItem(container, key, value) };
}

function* readPlace(node, scope) {
  return (yield* locate(node, scope)).read();
}

defineNodes({
  variable: { print: ({ variable }) => variable.name, run: readPlace },
  /** It has a `field` or an `index`. */
  part: {
    print: ({ subject, field, index }) => `${operand(subject)}${index ? `[${operand(index)}]` : `.${field}`}`,
    run: readPlace,
  },
  declare: {
    print({ keyword, pattern, annotation, isInferable, value }) {
      const written = annotation ? `: ${annotation}` : "";
      return `${keyword} ${printPattern(pattern)}${isInferable ? inferable(written) : written} = ${print(value)}`;
    },
    *run({ pattern, value }, scope) {
      matches(pattern, yield* execute(value, scope), scope);
    },
  },
  assign: {
    print: ({ target, operator = "", value }) => `${print(target)} ${operator}= ${print(value)}`,
    *run({ target, operation, value }, scope) {
      const { read, write } = yield* locate(target, scope);
      write(operation ? operation.meaning(read(), yield* execute(value, scope)) : yield* execute(value, scope));
    },
  },
  extend: {
    print: ({ target, value }) => `${print(target)} += ${print(value)}`,
    *run({ target, value }, scope) {
      const [items, more] = yield* executeAll([target, value], scope);
      bounded(items).push(...more);
    },
  },
  assignBoth: {
    print: ({ targets, values }) => `${targets.map(print).join(", ")} = ${values.map(operand).join(", ")}`,
    *run({ targets, values }, scope) {
      const results = yield* executeAll(values, scope);
      for (const [index, { variable }] of targets.entries()) scope.set(variable, results[index]);
    },
  },
});
