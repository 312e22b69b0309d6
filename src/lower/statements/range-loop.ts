import type * as ES from "estree";
import type { Expression } from "../../check/tree.ts";
import { type Binding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import { lowerArguments } from "../calls/call.ts";
import { callOfRuntime } from "../calls/library-call.ts";
import type { Context } from "../context.ts";
import { constantOf } from "../expressions/arithmetic.ts";

/** A loop over `range(…)` that builds no list; nothing if the iterable is anything else. */
export function countedLoop(
  cx: Context,
  iterable: Expression,
  counter: Binding,
  body: ES.BlockStatement,
): ES.ForStatement | undefined {
  const range = callOfRuntime(iterable, "range");
  if (range === undefined) return undefined;
  const [first = js.unit(), second, third] = lowerArguments(cx, range);
  const declarations = [declarator(counter, second ? first : js.literal(0))];
  const evaluatedOnce = (value: ES.Expression, hint: string): ES.Expression => {
    if (js.isStable(value)) return value;
    const binding = temporary(hint);
    declarations.push(declarator(binding, value));
    return js.name(binding);
  };
  const stop = evaluatedOnce(second ?? first, "stop");
  const stepNode = range.arguments.find(({ position }) => position === 2)?.value;
  const constant = stepNode ? constantOf(stepNode) : 1;
  const before = (operator: "<" | ">"): ES.Expression => js.binary(operator, js.name(counter), stop);
  const init: ES.VariableDeclaration = { type: "VariableDeclaration", kind: "let", declarations };
  if (constant) {
    return {
      type: "ForStatement",
      init,
      test: before(constant > 0 ? "<" : ">"),
      update: advance(counter, constant),
      body,
    };
  }
  const step = evaluatedOnce(cx.callHelper("rangeStep", [third ?? js.unit()], range.calleeSpan.start), "step");
  const test = js.conditional(js.binary(">", step, js.literal(0)), before("<"), before(">"));
  return { type: "ForStatement", init, test, update: js.assignment(js.name(counter), step, "+="), body };
}

function declarator(binding: Binding, init: ES.Expression): ES.VariableDeclarator {
  return { type: "VariableDeclarator", id: js.name(binding), init };
}

function advance(counter: Binding, step: number): ES.Expression {
  if (Math.abs(step) !== 1) return js.assignment(js.name(counter), js.literal(Math.abs(step)), step > 0 ? "+=" : "-=");
  return { type: "UpdateExpression", operator: step > 0 ? "++" : "--", prefix: false, argument: js.name(counter) };
}
