import type * as ES from "estree";
import type { Expression } from "../../check/tree.ts";
import type { Type } from "../../check/types.ts";
import type { Binding } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { lowerExpression } from "../expressions/expression.ts";
import { mayBeUndefined } from "../representation.ts";

/** A parameter of a function, or a field that a class's constructor takes. */
export interface Slot {
  readonly binding: Binding;
  readonly type: Type;
  readonly origin: number | undefined;
  readonly defaultValue: Expression | undefined;
}

interface LoweredParameters {
  readonly params: ES.Pattern[];
  /** Runs once for each call from outside. */
  readonly entry: ES.Statement[];
  /** Fills in the defaults; runs again after a tail call. */
  readonly defaults: ES.Statement[];
}

/** What a call passes for an argument that it leaves out. `undefined` will not do where it may mean `()`. */
export function omitted(type: Type): ES.Expression {
  return mayBeUndefined(type)
    ? js.stable(js.callMethod(js.global("Symbol"), "for", [js.literal("rpy.omitted")]))
    : js.unit();
}

interface ParameterOptions {
  /** How many witnesses come first. */
  readonly offset: number;
  readonly allowsHeader: boolean;
  /** Only where the body is a loop: the JavaScript parameter, which may differ from the variable. */
  readonly receiverOf?: (binding: Binding) => Binding;
}

/** Defaults stand in the header wherever JavaScript's rules for them are ours. */
export function lowerParameters(cx: Context, slots: readonly Slot[], options: ParameterOptions): LoweredParameters {
  const lowered = slots.map((slot) => {
    const { binding, type, origin, defaultValue } = slot;
    const received = options.receiverOf?.(binding) ?? binding;
    const code = defaultValue && {
      origin: defaultValue.kind === "literal" ? undefined : defaultValue.start,
      ...cx.captureValue(() => lowerExpression(cx, defaultValue)),
    };
    return {
      binding,
      type,
      origin,
      defaultValue,
      receiver: js.name(received),
      id: js.at(origin, js.name(received)),
      code,
    };
  });
  const fitsHeader = lowered.every(
    ({ type, code }) => !code || (code.statements.length === 0 && !mayBeUndefined(type)),
  );
  const result: LoweredParameters = { params: [], entry: [], defaults: [] };
  for (const [index, { binding, type, receiver, id, code }] of lowered.entries()) {
    if (code && fitsHeader && options.allowsHeader) {
      result.params.push({ type: "AssignmentPattern", left: id, right: code.value, origin: code.origin });
      continue;
    }
    result.params.push(id);
    if (code === undefined) continue;
    let isLeftOut: ES.Expression = js.binary("===", js.name(binding), omitted(type));
    if (mayBeUndefined(type)) {
      const count = js.member(js.global("arguments"), "length");
      const isAbsent = js.binary("<", count, js.literal(options.offset + index + 1));
      if (options.receiverOf) result.entry.push(js.glue(js.guard(isAbsent, js.assign(receiver, omitted(type)))));
      else isLeftOut = js.logical("||", isAbsent, isLeftOut);
    }
    const fill = js.at(code.origin, js.assign(js.name(binding), code.value));
    result.defaults.push(js.glue(js.guardAll(isLeftOut, [...code.statements, fill])));
  }
  return result;
}
