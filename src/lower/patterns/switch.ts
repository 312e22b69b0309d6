import type * as ES from "estree";
import type { Match, Pattern } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { subpatternsOf } from "../../check/walk.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { tagOf } from "../declarations/data.ts";
import type { Destination } from "../destination.ts";
import { endsInJump, type JumpTarget } from "../frame.ts";
import { lowerBlock } from "../statements/block.ts";
import { bindPattern, hasTwoForms, literalOf } from "./pattern.ts";
import { type Subject, wholeOf } from "./subject.ts";

const MIN_ARMS = 3;

/** Emits a `match` without guards as a `switch`, if each arm is told by a constructor or a literal alone. */
export function lowerAsSwitch(cx: Context, node: Match, subject: Subject, destination: Destination): boolean {
  const { arms } = node;
  const labels = arms.slice(0, -1).map((arm) => labelsOf(arm.pattern));
  if (arms.length < MIN_ARMS || labels.includes(undefined)) return false;
  const whole: JumpTarget = { hint: "match" };
  const cases = arms.flatMap((arm, index) => {
    const body = cx.frame.inside({ breakable: whole }, () =>
      cx.capture(() => {
        bindPattern(cx, arm.pattern, subject, arm.start);
        lowerBlock(cx, arm.body, destination);
        if (index < labels.length && !endsInJump(cx.output)) cx.emit(js.glue(cx.frame.breakFrom(whole)));
      }),
    );
    const consequent = body.some(({ type }) => type.endsWith("Declaration")) ? [js.block(body)] : body;
    const tests = labels[index] ?? [null];
    return tests.map(
      (test, position): ES.SwitchCase => ({
        type: "SwitchCase",
        test,
        consequent: position === tests.length - 1 ? consequent : [],
      }),
    );
  });
  const value = wholeOf(cx, subject);
  const discriminant = arms.some((arm) => isByTag(arm.pattern)) ? tagOf(value) : value;
  cx.emit({ type: "SwitchStatement", discriminant, cases, origin: node.start });
  return true;
}

function labelsOf(pattern: Pattern): ES.Expression[] | undefined {
  if (pattern.kind === "literalPattern") return hasTwoForms(pattern) ? undefined : [literalOf(pattern)];
  if (pattern.kind === "constructorPattern") {
    const isToldByTag = kindOf(pattern.type) !== "Any" && pattern.fields.every(takesAnything);
    return isToldByTag ? [js.literal(pattern.symbol.name)] : undefined;
  }
  if (pattern.kind === "binding") return pattern.pattern && labelsOf(pattern.pattern);
  if (pattern.kind !== "alternatives" || !pattern.alternatives.every(bindsNothing)) return undefined;
  const labels = pattern.alternatives.map(labelsOf);
  return labels.every((label) => label !== undefined) ? labels.flat() : undefined;
}

function takesAnything(pattern: Pattern): boolean {
  const { kind } = pattern;
  const isOpen = kind === "wildcard" || kind === "binding" || kind === "tuplePattern" || kind === "recordPattern";
  return isOpen && subpatternsOf(pattern).every(takesAnything);
}

function bindsNothing(pattern: Pattern): boolean {
  return pattern.kind !== "binding" && subpatternsOf(pattern).every(bindsNothing);
}

function isByTag(pattern: Pattern): boolean {
  if (kindOf(pattern.type) === "Any") return false;
  return pattern.kind === "constructorPattern" || subpatternsOf(pattern).some(isByTag);
}
