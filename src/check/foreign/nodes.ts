import type { Span } from "../../source/span.ts";
import type { Expression } from "../tree.ts";
import { ANY, type Type } from "../types.ts";
import type { Arrival, Foreign, Operation } from "./tree.ts";

export function foreign(
  span: Span,
  at: Span,
  operation: Operation,
  operands: readonly Expression[],
  type: Type = ANY,
): Foreign {
  return { kind: "foreign", operation, operands, type, at, start: span.start, end: span.end };
}

export function arrive(raw: Expression, type: Type, known: Omit<Arrival, "kind"> = {}): Foreign {
  const { exact, isConstant, call, plan, needsWitness } = known;
  const arrival: Arrival = { kind: "arrive", exact, isConstant, call, plan, needsWitness };
  return foreign(raw, raw.kind === "foreign" ? raw.at : raw, arrival, [raw], type);
}

/** The parts of a value that comes straight from JavaScript. */
export function asArrival(value: Expression): { readonly arrival: Arrival; readonly raw: Expression } | undefined {
  const [raw] = value.kind === "foreign" ? value.operands : [];
  return raw && value.kind === "foreign" && value.operation.kind === "arrive"
    ? { arrival: value.operation, raw }
    : undefined;
}

/** JavaScript's value itself, for one that is only handed back to it. */
export function unchecked(value: Expression): Expression {
  return asArrival(value)?.raw ?? value;
}
