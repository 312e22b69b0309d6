import { changedCopy } from "../../diagnostics/messages/foreign.ts";
import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { argumentOf, type PendingArgument } from "../calls/arguments.ts";
import { type Context, report } from "../context.ts";
import { operate } from "../expressions/bits.ts";
import { block, fail } from "../nodes.ts";
import { type Place, readPlace } from "../statements/places.ts";
import type { Expression, Statement } from "../tree.ts";
import { kindOf, UNIT } from "../types.ts";
import { isConstant, keep } from "../variables.ts";
import { cannotIndex, keyOf } from "./access.ts";
import { noSuchMember } from "./advice.ts";
import { isFault } from "./faults.ts";
import { foreign, unchecked } from "./nodes.ts";
import { Values } from "./outgoing.ts";
import type { Fault, Use } from "./questions.ts";
import { refusal } from "./refusals.ts";
import { isForeign } from "./types.ts";
import { abandon, handOver } from "./uses.ts";

/** The mark keeps a place that is not foreign from being narrowed away. */
type ForeignPlace = Place & { readonly kind: "field" | "index"; readonly isForeign?: true };

export function isForeignPlace(place: Place): place is ForeignPlace {
  return (place.kind === "field" || place.kind === "index") && isForeign(place.subject.type);
}

export function assignForeign(context: Context, span: Span, place: ForeignPlace, given: PendingArgument): Expression {
  const { subject } = place;
  const values = new Values(context, [given]);
  const key =
    place.kind === "index" && kindOf(place.index.type) !== "invalid" ? keyOf(context, place.index) : undefined;
  const before = place.kind === "index" ? [subject, place.index] : [subject];
  const shape = context.module.foreign.translator.shapeOf(subject.type);
  const use: Use | undefined =
    place.kind === "field"
      ? { kind: "setMember", subject: shape, name: place.name.text }
      : key && { kind: "setIndex", subject: shape, key: key.described };
  const at = place.kind === "field" ? place.name : place.span;
  const refuse = (fault: Fault): void => {
    if (place.kind === "field" && isFault(fault, "unknownName"))
      report(context, noSuchMember(context, subject.type, place.name, fault.names, false));
    else if (place.kind === "index" && isFault(fault, "unfit")) report(context, cannotIndex(subject, place.index));
    else
      report(
        context,
        refusal(fault, { at, title: place.kind === "field" ? `\`${place.name.text}\`` : "this element", values }),
      );
  };
  if (place.kind === "field") context.module.labels.push({ name: place.name, type: subject.type, role: "use" });
  const used = use && handOver(context, { span: at, values, use: () => use, refuse });
  if (!used) return abandon(context, span, values, ...before);
  const operands = [unchecked(subject), ...(key ? [key.converted] : []), ...values.converted(used)];
  return foreign(
    span,
    at,
    place.kind === "field" ? { kind: "write", name: place.name.text } : { kind: "writeIndex" },
    operands,
    UNIT,
  );
}

/** `x.name += 1`, with the parts of the place evaluated once. */
export function updateForeign(
  context: Context,
  syntax: Syntax.Assignment,
  operator: Syntax.AssignableOperator,
  place: ForeignPlace,
  operand: Expression,
): Expression {
  const statements: Statement[] = [];
  const fix = (name: string, part: Expression): Expression =>
    isConstant(part) ? part : keep(context, name, part, statements);
  const subject = fix("object", place.subject);
  const fixed = place.kind === "index" ? { ...place, subject, index: fix("key", place.index) } : { ...place, subject };
  const read = readPlace(context, fixed);
  if (kindOf(read.type) === "List") return fail(context, changedCopy(place.span), syntax, [place.subject, operand]);
  if (kindOf(read.type) === "invalid")
    return block(syntax, statements, { ...read, kind: "invalid", parts: [read, operand] }, read.type);
  const value = operate(context, syntax, operator, syntax.operatorSpan, read, operand);
  const written = assignForeign(context, syntax, fixed, argumentOf(value));
  return statements.length === 0 ? written : block(syntax, statements, written, written.type);
}
