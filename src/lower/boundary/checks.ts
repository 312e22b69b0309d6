import type * as ES from "estree";
import { asResult } from "../../check/builtins.ts";
import type { Call, Convert } from "../../check/tree.ts";
import type { Context } from "../context.ts";
import { descriptorOf, exactDescriptorOf } from "./descriptors.ts";

export function lowerFromAny(cx: Context, value: ES.Expression, node: Convert): ES.Expression {
  return cx.callHelper("fromAny", [value, descriptorOf(cx, node.type)], node.start);
}

/** `parse` and `parse_json`; nothing for any other call. */
export function lowerBoundaryCall(cx: Context, call: Call, args: ES.Expression[]): ES.Expression | undefined {
  if (call.callee.kind !== "library") return undefined;
  const { name } = call.callee;
  const wanted = asResult(call.type)?.value;
  if (!wanted || (name !== "parse" && name !== "parse_json")) return undefined;
  const helper = name === "parse" ? "parse" : "parseJson";
  return cx.callHelper(helper, [...args, exactDescriptorOf(cx, wanted)], call.calleeSpan.start);
}
