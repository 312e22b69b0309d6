import { isQuiet } from "../../check/analysis/effects.ts";
import type { Arm, Match, Pattern } from "../../check/tree.ts";
import { kindOf, resolve } from "../../check/types.ts";
import { subpatternsOf } from "../../check/walk.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import type { Destination } from "../destination.ts";
import { lowerExpression } from "../expressions/expression.ts";
import { lowerBlock } from "../statements/block.ts";
import { type Case, type Condition, emitChain } from "./chain.ts";
import { bindMatched, declareBindings, matcherOf } from "./pattern.ts";
import { lowerSubject, type Subject } from "./subject.ts";
import { lowerAsSwitch } from "./switch.ts";

const FEW_SHAPES = 4;

export function lowerMatch(cx: Context, node: Match, destination: Destination): void {
  const mark = cx.output.length;
  const type = resolve(node.subject.type);
  cx.hasManyShapes ||=
    type.kind === "nominal" &&
    type.symbol.kind === "data" &&
    type.symbol.constructors.length > FEW_SHAPES &&
    type.symbol.constructors.some(({ fields }) => fields.length > 0);
  const hasGuard = node.arms.some((arm) => arm.guard !== undefined);
  const subject = lowerSubject(cx, node.subject, hasGuard, node.start);
  if (!hasGuard && lowerAsSwitch(cx, node, subject, destination)) return;
  // The line of the `match` itself needs some code for a breakpoint to stop at.
  const firstOrigin = cx.output.length === mark ? node.start : undefined;
  // JavaScript's value may be none of those that its declaration lists.
  const isForeign = node.arms.some(({ pattern }) => testsForeign(pattern));
  const mayMissAll = isForeign || (hasGuard && guardMayChangeSubject(node));
  const cases: Case[] = [];
  for (const arm of node.arms) {
    const origin = (cases.length === 0 ? firstOrigin : undefined) ?? arm.start;
    const lowered = lowerArm(cx, arm, subject, destination, origin, arm === node.arms.at(-1) && !mayMissAll);
    // An arm that cannot be reached is lowered all the same, since it may declare an implicit variable.
    if (cases.at(-1)?.conditions.length !== 0) cases.push(lowered);
  }
  if (mayMissAll && cases.at(-1)?.conditions.length !== 0) {
    const panic = cx.callHelper("panic", [
      js.literal(
        `${isForeign ? "JavaScript gave a value that its declaration does not allow" : "a guard changed the value being matched"}, and no case fits`,
      ),
    ]);
    cases.push({ conditions: [], body: [js.at(node.start, js.statement(panic))] });
  }
  const [round, exit] = node.keyword === "while" ? cases : [];
  const test = round?.conditions[0];
  if (round && test && exit?.body[0]) {
    // The body of the loop needs no block of its own.
    cx.emitAll([js.at(test.origin, js.guard(js.not(test.value), js.glue(exit.body[0]))), ...round.body]);
  } else emitChain(cx, cases, destination, node);
}

/** A changed list or instance might fit only an arm that has been passed already. */
function guardMayChangeSubject({ arms }: Match): boolean {
  return arms.some(({ guard }) => guard && !isQuiet(guard)) && arms.some(({ pattern }) => readsMutable(pattern));
}

function testsForeign(pattern: Pattern): boolean {
  return pattern.kind === "foreignPattern" || subpatternsOf(pattern).some(testsForeign);
}

function readsMutable(pattern: Pattern): boolean {
  const isInstance = pattern.kind === "recordPattern" && kindOf(pattern.type) === "nominal";
  return pattern.kind === "listPattern" || isInstance || subpatternsOf(pattern).some(readsMutable);
}

function lowerArm(
  cx: Context,
  arm: Arm,
  subject: Subject,
  destination: Destination,
  origin: number,
  isLast: boolean,
): Case {
  const matcher = matcherOf(cx, arm.pattern, subject);
  const { guard } = arm;
  // The arms are exhaustive, so whatever reaches the last one matches it.
  const isCertain = isLast && guard === undefined;
  const test = isCertain ? undefined : js.joined("&&", matcher.tests);
  const conditions: Condition[] = test ? [{ origin, statements: [], value: test }] : [];
  if (guard) {
    const { statements, value } = cx.captureValue(() => {
      declareBindings(cx, matcher, arm.start);
      return lowerExpression(cx, guard);
    });
    if (test && statements.length === 0) conditions[0] = { origin, statements, value: js.logical("&&", test, value) };
    else conditions.push({ origin: guard.start, statements, value });
  }
  const body = cx.capture(() => {
    if (isCertain) bindMatched(cx, matcher, origin);
    else if (guard === undefined) declareBindings(cx, matcher, arm.start);
    lowerBlock(cx, arm.body, destination);
  });
  return { conditions, body };
}
