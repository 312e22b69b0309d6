import type * as ES from "estree";
import { unconverted } from "../../check/nodes.ts";
import type { Block, Call, Expression, Lambda, Yield } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { type Binding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { lowerGenerator } from "../declarations/function.ts";
import { DISCARD } from "../destination.ts";
import { type JumpTarget, leavable } from "../frame.ts";
import { lowerBlock, lowerSequence } from "../statements/block.ts";
import { lowerIterable } from "../statements/loops.ts";
import { checkedPush } from "./collections.ts";
import { lowerExpression } from "./expression.ts";

export function lowerYield(cx: Context, node: Yield): ES.Expression {
  const { takeElement } = cx.frame;
  const argument = node.isDelegating ? lowerIterable(cx, node.value) : lowerExpression(cx, node.value);
  if (takeElement) takeElement(argument, node.start);
  else cx.emit(js.at(node.start, js.statement({ type: "YieldExpression", argument, delegate: node.isDelegating })));
  return js.unit();
}

/** The lambda that an iterator expression has become, if this is its call. */
export function generatorCalledBy({ callee }: Call): Lambda | undefined {
  const value = callee.kind === "value" ? callee.value : undefined;
  return value?.kind === "lambda" && value.isGenerator && value.isImplied ? value : undefined;
}

export function lowerGeneratorExpression(cx: Context, lambda: Lambda): ES.Expression {
  const id = js.name({ ...temporary("iterator"), sourceName: "<iterator>" });
  cx.emit({ ...lowerGenerator(cx, lambda), type: "FunctionDeclaration", id });
  return js.at(lambda.start, js.call(id, []));
}

/** How a library function takes in the elements of an iterator, in a loop that stands in its place. */
interface Reduction {
  readonly hint: string;
  readonly start: ES.Expression;
  take(total: ES.Identifier, element: ES.Expression, leave: () => ES.Statement): ES.Statement;
  finish?(total: ES.Identifier): ES.Expression;
}

function reductionOf(cx: Context, node: Call, runtime: string): Reduction | undefined {
  const at = node.calleeSpan.start;
  const sum = (start: number | bigint, check: (sum: ES.Expression) => ES.Expression = (it) => it): Reduction => ({
    hint: "sum",
    start: js.literal(start),
    take: (total, element) => js.assign(total, check(js.binary("+", total, element))),
  });
  const search = (sought: boolean): Reduction => ({
    hint: sought ? "any" : "all",
    start: js.literal(!sought),
    take: (total, element, leave) =>
      js.when(sought ? element : js.not(element), [js.assign(total, js.literal(sought)), leave()]),
  });
  const extreme = (name: "min" | "max"): Reduction => {
    const start = js.literal(name === "min" ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY);
    return {
      hint: name,
      start,
      take: (total, element) => js.assign(total, js.callMethod(js.global("Math"), name, [total, element])),
      finish: (total) =>
        js.conditional(js.binary("===", total, start), cx.callHelper(runtime, [js.array([])], at), total),
    };
  };
  switch (runtime) {
    case "sumInts":
      return sum(0, (total) => cx.callHelper("intSum", [total], at));
    case "sumReals":
      return sum(0);
    case "sumBigs":
      return sum(0n);
    case "anyTrue":
    case "allTrue":
      return search(runtime === "anyTrue");
    case "smallest":
    case "largest":
      return kindOf(node.type) === "Int" ? extreme(runtime === "smallest" ? "min" : "max") : undefined;
    case "toList":
    case "sorted":
      return {
        hint: "list",
        start: js.array([]),
        take: (total, element) => js.statement(checkedPush(cx, total, [element])),
        finish: (total) => (runtime === "toList" ? total : cx.callHelper(runtime, [total], at)),
      };
    default:
      return undefined;
  }
}

function iteratorExpression(node: Expression): { whole: Block; lambda: Lambda } | undefined {
  const whole = unconverted(node);
  const lambda = whole.kind === "block" && whole.value?.kind === "call" ? generatorCalledBy(whole.value) : undefined;
  return whole.kind === "block" && lambda ? { whole, lambda } : undefined;
}

/** `sum(x * x for x in xs)` and its like, as a plain loop; nothing for any other call. */
export function lowerReduction(cx: Context, node: Call, runtime: string): ES.Expression | undefined {
  const [only, other] = node.arguments;
  const source = only && !other && !cx.evaluated.has(only.value) ? iteratorExpression(only.value) : undefined;
  const reduction = source && reductionOf(cx, node, runtime);
  if (!source || !reduction) return undefined;
  const total: Binding = temporary(reduction.hint, false);
  const whole: JumpTarget = { hint: "search" };
  const { frame } = cx;
  const outer = frame.takeElement;
  const lowerLoop = (): void => {
    cx.emit(js.at(node.start, js.declare("let", js.name(total), reduction.start)));
    frame.takeElement = (element, origin): void => {
      cx.emit(
        js.at(
          origin,
          reduction.take(js.name(total), element, () => js.glue(frame.breakFrom(whole))),
        ),
      );
    };
    const statements = cx.capture(() => lowerBlock(cx, source.lambda.body, DISCARD));
    frame.takeElement = outer;
    cx.emitAll(leavable(whole, statements, node.start));
  };
  cx.counters?.count(source.whole.value ?? node);
  lowerSequence(cx, source.whole, { finish: lowerLoop });
  return reduction.finish?.(js.name(total)) ?? js.name(total);
}
