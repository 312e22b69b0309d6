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

const LAST_STEP: Step = { needs: [], flag: undefined };

export function lowerCollect(cx: Context, node: ErrorBlock, destination: Destination): void {
  const { body } = node;
  const steps = planCollect(cx.module, body);
  const errors = temporary("errors");
  const value = temporary("value");
  const errorCount = js.member(js.name(errors), "length");
  cx.emit(js.at(node.start, js.declare("const", js.name(errors), js.array([]))));
  for (const { flag } of steps.values())
    if (flag) cx.emit(js.glue(js.declare("let", js.name(flag), js.literal(false))));
  cx.emit(js.glue(js.declare("let", js.name(value))));
  hoistTypes(cx, body);
  lowerSequence(cx, body, {
    around(statement, lower): void {
      const step = steps.get(statement);
      if (step && statement.kind === "declare") {
        for (const variable of variablesOf(statement.pattern)) hoistVariable(cx, variable);
      }
      if (step) cx.emitAll(lowerStep(cx, step, errors, statement.start, lower));
      else lower();
    },
    finish(): void {
      const lower = (): void => lowerResult(cx, body, { kind: "assign", binding: value });
      const last = lowerStep(cx, LAST_STEP, errors, (body.value ?? body).start, lower);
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

/** A statement that a failed `?` abandons, and that does not start if one that it needs was abandoned. */
function lowerStep(cx: Context, step: Step, errors: Binding, start: number, lower: () => void): ES.Statement[] {
  const block: JumpTarget = { hint: "step" };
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
  const isBlocked = js.joined("||", step.needs.map(js.name));
  if (isBlocked) return [js.glue(js.when(js.not(isBlocked), statements, step.flag && js.block(abandon)))];
  return statements;
}
