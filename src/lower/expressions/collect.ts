import type * as ES from "estree";
import { ERR, OK } from "../../check/builtins.ts";
import type { ErrorBlock } from "../../check/tree.ts";
import { variablesOf } from "../../check/walk.ts";
import { planCollect, type Step } from "../analysis/collect-plan.ts";
import { type Binding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { type Destination, deliver, lowerResult } from "../destination.ts";
import { type JumpTarget, leavable } from "../frame.ts";
import { hoistTypes, lowerSequence } from "../statements/block.ts";
import { hoistVariable } from "../statements/variable.ts";
import { markFailedParts, meetsFailedPart } from "./failed-parts.ts";

const LAST_STEP: Step = { needs: [], flag: undefined };

/** The variables in which a block gathers its errors, and the fields and elements that it has failed to assign. */
interface Failures {
  readonly errors: Binding;
  readonly parts: Binding;
}

export function lowerCollect(cx: Context, node: ErrorBlock, destination: Destination): void {
  const { body } = node;
  const steps = planCollect(cx.module, body);
  const errors = temporary("errors");
  const failures: Failures = { errors, parts: temporary("failed", false) };
  const value = temporary("value");
  const errorCount = js.member(js.name(errors), "length");
  cx.emit(js.at(node.start, js.declare("const", js.name(errors), js.array([]))));
  declareFlags(cx, [...steps.values()], failures);
  cx.emit(js.glue(js.declare("let", js.name(value))));
  hoistTypes(cx, body);
  lowerSequence(cx, body, {
    around(statement, lower): void {
      const step = steps.get(statement);
      if (step && statement.kind === "declare") {
        for (const variable of variablesOf(statement.pattern)) hoistVariable(cx, variable);
      }
      if (step) cx.emitAll(lowerStep(cx, step, failures, statement.start, lower));
      else lower();
    },
    finish(): void {
      const lower = (): void => lowerResult(cx, body, { kind: "assign", binding: value });
      const last = lowerStep(cx, LAST_STEP, failures, (body.value ?? body).start, lower);
      cx.emit(js.glue(js.when(js.binary("===", errorCount, js.literal(0)), last)));
    },
  });
  const outcome = js.conditional(
    js.binary("===", errorCount, js.literal(0)),
    js.construct(cx.reference(OK), [js.name(value)]),
    js.construct(cx.reference(ERR), [js.name(errors)]),
  );
  deliver(cx, js.at(cx.endOf(node), outcome), destination, cx.endOf(node));
}

function declareFlags(cx: Context, steps: readonly Step[], { parts }: Failures): void {
  const flags = steps.flatMap(({ flag, partMarks }) => [flag, ...(partMarks?.sorts.map((sort) => sort.flag) ?? [])]);
  for (const flag of new Set(flags)) if (flag) cx.emit(js.glue(js.declare("let", js.name(flag), js.literal(false))));
  if (steps.some(({ partNeeds }) => partNeeds?.probes.length)) cx.emit(js.glue(js.declare("let", js.name(parts))));
}

/** A statement that a failed `?` abandons, and that does not start if one that it needs was abandoned. */
function lowerStep(cx: Context, step: Step, failures: Failures, start: number, lower: () => void): ES.Statement[] {
  const block: JumpTarget = { hint: "step" };
  const { errors, parts } = failures;
  const abandon = step.flag ? [js.glue(js.assign(js.name(step.flag), js.literal(true)))] : [];
  const { exits } = cx.frame;
  const outer = exits.collect;
  exits.collect = (failure, origin): void => {
    cx.emit(js.at(origin, js.statement(js.callMethod(js.name(errors), "push", [js.part(failure, "error")]))));
    cx.emitAll(abandon);
    cx.emit(js.at(origin, cx.frame.breakFrom(block)));
  };
  const body = cx.capture(lower);
  exits.collect = outer;
  const statements = leavable(block, body, start);
  const meetsPart = step.partNeeds && meetsFailedPart(cx, parts, step.partNeeds);
  const isBlocked = js.joined("||", [...step.needs.map(js.name), ...(meetsPart ? [meetsPart] : [])]);
  const guarded = isBlocked
    ? [js.glue(js.when(js.not(isBlocked), statements, step.flag && js.block(abandon)))]
    : statements;
  if (!step.flag || !step.partMarks) return guarded;
  return [...guarded, js.glue(js.when(js.name(step.flag), markFailedParts(cx, parts, step.partMarks)))];
}
