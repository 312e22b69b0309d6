import type * as ES from "estree";
import type { Span } from "../../source/span.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { type Destination, deliver, deliveredBy } from "../destination.ts";
import { endsInJump, type JumpTarget, leavable } from "../frame.ts";

export interface Condition {
  readonly origin: number;
  /** What has to run before the value can be evaluated. */
  readonly statements: readonly ES.Statement[];
  readonly value: ES.Expression;
}

/** One branch of an `if` or one arm of a `match`: its body runs if all of its conditions hold, in order. */
export interface Case {
  readonly conditions: readonly Condition[];
  readonly body: ES.Statement[];
}

/** Each `else if` is one level deeper for every JavaScript parser. */
const MAX_ELSE_CHAIN = 100;

/** Runs the first case that applies. Only the last may be without conditions. */
export function emitChain(cx: Context, cases: readonly Case[], destination: Destination, span: Span): void {
  const isPlain = cases.every(
    ({ conditions: [first, second] }, index) => !second && (index === 0 || !first?.statements.length),
  );
  if (!isPlain || cases.length > MAX_ELSE_CHAIN) {
    emitFlat(cx, cases, span.start);
    return;
  }
  cx.emitAll(cases[0]?.conditions[0]?.statements ?? []);
  const value = cx.isOnOneLine(span) ? asConditional(cases, destination) : undefined;
  if (value) deliver(cx, value, destination, span.start);
  else cx.emitAll(asElseChain(cases));
}

function asConditional(cases: readonly Case[], destination: Destination): ES.Expression | undefined {
  let result: ES.Expression | undefined;
  for (const { conditions, body } of cases.toReversed()) {
    const value = body.length === 1 ? deliveredBy(body[0], destination) : undefined;
    const [condition] = conditions;
    if (value === undefined) return undefined;
    if (condition === undefined) result = value;
    else if (result) result = js.at(condition.origin, js.conditional(condition.value, value, result));
    else return undefined;
  }
  return result;
}

function asElseChain(cases: readonly Case[]): readonly ES.Statement[] {
  let rest: ES.Statement | undefined;
  for (const { conditions, body } of cases.toReversed()) {
    const [condition] = conditions;
    if (condition) rest = js.at(condition.origin, js.when(condition.value, body, rest));
    else if (cases.length === 1) return body;
    else if (body.length > 0) rest = js.block(body);
  }
  return rest ? [rest] : [];
}

/** The cases one after another, each leaving the whole when it has run: no code is repeated or nested deeply. */
function emitFlat(cx: Context, cases: readonly Case[], origin: number): void {
  const whole: JumpTarget = { hint: "choice" };
  const statements = cases.flatMap(({ conditions, body }, index) => {
    if (index < cases.length - 1 && !endsInJump(body)) body.push(js.glue(cx.frame.breakFrom(whole)));
    return conditions.reduceRight(
      (inner, condition) => [...condition.statements, js.at(condition.origin, js.when(condition.value, inner))],
      body,
    );
  });
  cx.emitAll(leavable(whole, statements, origin));
}
