import type * as ES from "estree";
import type { Plan } from "../../check/foreign/shape.ts";
import { type Binding, generatedBinding } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";

const BY_MODULE = new WeakMap<Context, Map<string, Binding>>();

/** The last argument for the runtime, if there is a plan. Each distinct one is a constant at the top of the module. */
export function planOf(cx: Context, plan: Plan | undefined): ES.Expression[] {
  if (!plan) return [];
  const known = BY_MODULE.get(cx) ?? new Map<string, Binding>();
  BY_MODULE.set(cx, known);
  const key = JSON.stringify(plan);
  const binding = known.get(key) ?? generatedBinding(`plan$${known.size + 1}`);
  if (!known.has(key)) cx.preamble.push(js.glue(js.declare("const", js.name(binding), written(plan))));
  known.set(key, binding);
  return [js.name(binding)];
}

function written(data: unknown): ES.Expression {
  if (Array.isArray(data)) return js.array(data.map(written));
  if (typeof data === "string" || typeof data === "number" || typeof data === "boolean") return js.literal(data);
  const entries = Object.entries(data ?? {}).filter(([, value]) => value !== undefined && value !== false);
  return js.object(entries.map(([key, value]) => js.property(key, written(value))));
}
