import type * as ES from "estree";
import type { PartMarks, PartNeeds, Probe } from "../analysis/part-plan.ts";
import type { Binding } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { propertyName } from "../properties.ts";
import { lowerExpression } from "./expression.ts";
import { MAX_NESTING } from "./long-chain.ts";

/** Whether a statement of a `collect` would read a field or element that is marked in `failed`, which is unset until then. */
export function meetsFailedPart(cx: Context, failed: Binding, { probes }: PartNeeds): ES.Expression | undefined {
  const tests = probes.map((probe) => callWith(cx, probe.isWhole ? "readsFailed" : "crossesFailed", failed, probe));
  const any =
    tests.length > MAX_NESTING
      ? js.callMethod(js.array(tests), "includes", [js.literal(true)])
      : js.joined("||", tests);
  return any && js.logical("&&", js.name(failed), any);
}

export function markFailedParts(cx: Context, failed: Binding, { probes, sorts }: PartMarks): ES.Statement[] {
  return [
    ...probes.map((probe) => js.assign(js.name(failed), callWith(cx, "markFailed", failed, probe))),
    ...sorts.flatMap(({ flag }) => (flag ? [js.assign(js.name(flag), js.literal(true))] : [])),
  ].map(js.glue);
}

function callWith(cx: Context, helper: string, failed: Binding, { root, steps }: Probe): ES.Expression {
  const path = steps.map((step) => {
    if (step.kind === "anywhere") return cx.helper("ANYWHERE");
    if (step.kind === "member") return js.literal(typeof step.name === "string" ? propertyName(step.name) : step.name);
    if (step.key?.kind === "variable") return cx.reference(step.key.variable);
    return step.key ? lowerExpression(cx, step.key) : js.unit();
  });
  return cx.callHelper(helper, [js.name(failed), cx.reference(root), js.array(path)]);
}
