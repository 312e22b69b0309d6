import type * as ES from "estree";
import { elementOfLazy } from "../../check/builtins.ts";
import { unconverted } from "../../check/nodes.ts";
import type { Expression, For, Pattern, While } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { DISCARD } from "../destination.ts";
import { lowerExpression } from "../expressions/expression.ts";
import { type JumpTarget, labelled } from "../frame.ts";
import { bindPattern } from "../patterns/pattern.ts";
import { lowerBlock } from "./block.ts";
import { countedLoop } from "./range-loop.ts";

/** A `for` statement, or a `for` clause of a comprehension. */
interface Iteration {
  readonly start: number;
  readonly pattern: Pattern;
  readonly iterable: Expression;
}

export function lowerWhile(cx: Context, node: While): void {
  const loop: JumpTarget = { hint: "loop" };
  const statement = cx.frame.inside({ breakable: loop, continuable: loop }, () => {
    const condition = cx.captureValue(() => lowerExpression(cx, node.condition));
    const body = cx.frame.inside({ loop }, () => cx.capture(() => lowerBlock(cx, node.body, DISCARD)));
    if (condition.statements.length === 0) return js.loop(condition.value, body);
    const exit = js.at(node.condition.start, js.guard(js.not(condition.value), cx.frame.breakFrom(loop)));
    return js.loop(js.literal(true), [...condition.statements, exit, ...body]);
  });
  cx.emit(labelled(loop, js.at(node.start, statement)));
}

export function lowerFor(cx: Context, node: For): void {
  const loop: JumpTarget = { hint: "loop" };
  lowerIteration(cx, node, loop, () => cx.frame.inside({ loop }, () => lowerBlock(cx, node.body, DISCARD)));
}

export function lowerIteration(cx: Context, node: Iteration, loop: JumpTarget, lowerBody: () => void): void {
  const { pattern, iterable, start } = node;
  const variable = pattern.kind === "binding" && pattern.pattern === undefined ? pattern.variable : undefined;
  const binding = variable ? cx.bindingOf(variable) : temporary(pattern.kind === "wildcard" ? "_" : "item");
  const body = js.block([]);
  const statement = countedLoop(cx, iterable, binding, body) ?? {
    type: "ForOfStatement",
    await: false,
    left: js.declare("const", js.at(pattern.start, js.name(binding))),
    right: lowerIterable(cx, iterable),
    body,
  };
  body.body = cx.frame.inside({ breakable: loop, continuable: loop }, () =>
    cx.capture(() => {
      if (variable === undefined) bindPattern(cx, pattern, { value: js.name(binding) }, pattern.start);
      lowerBody();
    }),
  );
  cx.emit(labelled(loop, js.at<ES.Statement>(start, statement)));
}

export function lowerIterable(cx: Context, node: Expression): ES.Expression {
  const value = lowerExpression(cx, node);
  const { type } = unconverted(node);
  if (elementOfLazy(type)) return cx.callHelper("elementsOf", [value], node.start);
  const kind = kindOf(type);
  return kind === "Dict" || kind === "Set" ? cx.callHelper("iterate", [value], node.start) : value;
}

export function lowerJump(cx: Context, kind: "break" | "continue", origin: number): void {
  const { loop } = cx.frame.enclosing;
  if (loop === undefined) throw new Error(`\`${kind}\` outside a loop cannot be lowered`);
  cx.emit(js.at(origin, kind === "break" ? cx.frame.breakFrom(loop) : cx.frame.continueAt(loop)));
}
