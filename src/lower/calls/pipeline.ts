import type { Call, Expression } from "../../check/tree.ts";
import { temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { lowerExpression } from "../expressions/expression.ts";

/** In a pipeline or method chain over several lines, each line becomes a statement that a debugger can stop at. */
export function storeEarlierStage(cx: Context, node: Call): void {
  const subject = node.callee.kind === "value" ? undefined : node.arguments[0]?.value;
  if (subject === undefined || subject.end > node.calleeSpan.start || cx.evaluated.has(subject)) return;
  if (cx.isOnOneLine({ start: subject.end, end: node.calleeSpan.start })) return;
  const stage = temporary("stage");
  const value = lowerExpression(cx, subject);
  cx.emit(js.at(originOf(subject), js.declare("const", js.name(stage), value)));
  cx.evaluated.set(subject, js.name(stage));
}

function originOf(stage: Expression): number {
  if (stage.kind === "convert" || stage.kind === "propagate") return originOf(stage.value);
  return stage.kind === "call" ? stage.calleeSpan.start : stage.start;
}
