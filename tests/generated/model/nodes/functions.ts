import { catching, complete, defineNodes, execute, executeAll } from "../node.ts";
import { Scope } from "../scope.ts";
import { inferable, operand, suite } from "../text.ts";
import { undecided } from "../values.ts";

const DEEPEST_CALL = 60;

export function functionOf({ parameters, body, isAsync }, scope) {
  const { run } = scope;
  return (...values) => {
    const frame = new Scope(scope, true);
    if (++run.callDepth > DEEPEST_CALL) undecided();
    try {
      for (const [index, { variable, fallback }] of parameters.entries()) {
        frame.declare(variable, values[index] ?? complete(execute(fallback, frame)));
      }
      const work = catching(["return", "failure"], execute(body, frame));
      return isAsync ? run.start(work) : complete(work);
    } finally {
      run.callDepth--;
    }
  };
}

function printParameter({ variable, fallback, isInferable }) {
  const annotation = isInferable ? inferable(`: ${variable.type}`) : `: ${variable.type}`;
  return `${variable.isMutable ? "var " : ""}${variable.name}${annotation}${fallback ? ` = ${operand(fallback)}` : ""}`;
}

/** `start` is `def name` or `lambda `. */
export function printHeader(start, { isAsync, parameters, returns }) {
  return `${isAsync ? "async " : ""}${start}(${parameters.map(printParameter).join(", ")}) -> ${returns}`;
}

/** The function whose one argument goes in the place of `_`. */
const awaitingHole = (target, values, hole) => (filling) => target(...Object.assign([...values], { [hole]: filling }));

defineNodes({
  def: {
    print: (node) => `${suite(printHeader(`def ${node.callee.name}${node.generics ?? ""}`, node), node.body)}\nend`,
    act: (node, scope) => scope.declare(node.callee, functionOf(node, scope)),
  },
  lambda: {
    print: (node) =>
      node.isShort ? `lambda: ${operand(node.body.value)}` : `${suite(printHeader("lambda ", node), node.body)}\nend`,
    act: functionOf,
  },
  /** An argument without a `value` is `_`. */
  call: {
    print({ callee, given, style }) {
      const texts = given.map(({ name, value }) => `${name ? `${name} = ` : ""}${value ? operand(value) : "_"}`);
      const rest = `${callee.name}(${texts.slice(1).join(", ")})`;
      if (style === "method") return `(${texts[0]}).${rest}`;
      return style === "pipe" ? `(${texts[0]} |> ${rest})` : `${callee.name}(${texts.join(", ")})`;
    },
    *run({ callee, given }, scope) {
      const values = [];
      for (const { position, value } of given) if (value) values[position] = yield* execute(value, scope);
      const hole = given.find(({ value }) => !value);
      return hole ? awaitingHole(scope.get(callee), values, hole.position) : scope.get(callee)(...values);
    },
  },
  /** `operands` leaves out the one at `hole`. */
  partialOperation: {
    print({ operation, operands, hole }) {
      const texts = operands.map(operand).toSpliced(hole, 0, "_");
      return operation.text.replace(/\$(\d)/g, (_, index) => texts[index]);
    },
    *run({ operation, operands, hole }, scope) {
      return awaitingHole(operation.meaning, (yield* executeAll(operands, scope)).toSpliced(hole, 0, undefined), hole);
    },
  },
  /** A `callee` or an `operation` as a value. */
  named: {
    print: ({ name }) => name,
    act: ({ callee, operation }, scope) => (callee ? scope.get(callee) : operation.meaning),
  },
  await: {
    print: ({ value }) => `await ${operand(value)}`,
    *run({ value }, scope) {
      return yield yield* execute(value, scope);
    },
  },
});
