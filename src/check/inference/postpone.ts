import type { Span } from "../../source/span.ts";
import type { Context } from "../context.ts";
import type { Expression } from "../tree.ts";
import { NEVER, resolve, type Type, type TypeVariable } from "../types.ts";
import { coerce } from "./coerce.ts";

/** An attempt that needs one of these variables decided; `type` is that of the result, if it is known already. */
export interface Blocked {
  readonly kind: "blocked";
  readonly on: readonly TypeVariable[];
  readonly type?: Type | undefined;
}

/**
 * Checks an expression now if it can, or else once later code has decided the types that it needs, as for
 * `unwrap(best).age` before any assignment to `best`. Meanwhile a stand-in holds its place, to be overwritten.
 */
export function postponable(
  context: Context,
  span: Span,
  attempt: (isLastChance: boolean) => Expression | Blocked,
): Expression {
  const { agenda, foresight } = context.module;
  agenda.resume();
  const first = attempt(false);
  if (first.kind !== "blocked") return first;

  const type = first.type ?? foresight.typeAt(span, "value");
  const standIn: Expression = { kind: "invalid", type, parts: [], start: span.start, end: span.end };
  const copies = [standIn];
  agenda.standIns.set(standIn, copies);
  agenda.wait(first.on, (isLastChance) => {
    const outcome = attempt(isLastChance);
    if (outcome.kind === "blocked") return outcome.on;
    if (!first.type) foresight.note(span, "value", type, outcome.type);
    const value = coerce(context, outcome, { type, reason: () => ({ because: "The code around it uses it as one." }) });
    agenda.standIns.delete(standIn);
    for (const copy of copies) {
      Object.assign(copy, value);
      agenda.standIns.get(value)?.push(copy);
    }
    return [];
  });
  return standIn;
}

/** Postpones until the outermost part of a type is known. If nothing decides it, it is `Never`. */
export function whenKnown(
  context: Context,
  span: Span,
  type: Type,
  then: (known: Type) => Expression,
  resultType?: Type,
  braces: "mean a dict" | "may be a set" = "mean a dict",
): Expression {
  const { solver } = context.module;
  return postponable(context, span, (isLastChance) => {
    const known = resolve(type);
    if (known.kind !== "variable") return then(known);
    const isDict = known.fallback && braces === "mean a dict";
    if (!isLastChance && !isDict) return { kind: "blocked", on: [known], type: resultType };
    solver.unify(known, known.fallback ?? NEVER, span);
    return then(resolve(known));
  });
}
