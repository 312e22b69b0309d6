import { notIndexable } from "../../diagnostics/messages/types.ts";
import { isEmpty, type Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { asMaybe, maybeOf } from "../builtins.ts";
import { argumentOf } from "../calls/arguments.ts";
import { type Context, report } from "../context.ts";
import { whenKnown } from "../inference/postpone.ts";
import { fail, invalid, withoutOperation } from "../nodes.ts";
import { showType } from "../show-type.ts";
import type { Expression } from "../tree.ts";
import { INT, kindOf, type Type } from "../types.ts";
import { noSuchMember } from "./advice.ts";
import { ask, isFault } from "./faults.ts";
import { arrive, asArrival, foreign, unchecked } from "./nodes.ts";
import { Values } from "./outgoing.ts";
import type { Answer } from "./questions.ts";
import type { Value } from "./shape.ts";
import { isForeign } from "./types.ts";

// Reading from a value of a foreign type.

export function askMember(context: Context, subject: Type, name: Syntax.Name): Answer | undefined {
  const shape = context.module.foreign.translator.shapeOf(subject);
  return ask(context, name, { kind: "member", subject: shape, name: name.text });
}

export function readForeignMember(context: Context, span: Span, subject: Expression, name: Syntax.Name): Expression {
  context.module.labels.push({ name, type: subject.type, role: "use" });
  const answer = isEmpty(name) ? undefined : askMember(context, subject.type, name);
  if (answer?.kind === "fault")
    report(
      context,
      noSuchMember(context, subject.type, name, isFault(answer, "unknownName") ? answer.names : [], false),
    );
  if (answer?.kind !== "value") return invalid(span, [subject]);
  const read = foreign(span, name, { kind: "read", name: name.text, isMethod: answer.isMethod === true }, [
    unchecked(subject),
  ]);
  return arrive(read, context.module.foreign.translator.typeOf(answer.type), answer);
}

/** Its `length` or `size`, if it is a collection that has one. */
export function lengthOfForeign(context: Context, span: Span, subject: Expression): Expression | undefined {
  const { shapeOf } = context.module.foreign.translator;
  const answers = ["length", "size"].map(
    (text) => [text, askMember(context, subject.type, { start: span.start, end: span.end, text })] as const,
  );
  const element = ask(context, span, { kind: "element", subject: shapeOf(subject.type) });
  if (!element || answers.some(([, answer]) => !answer)) return invalid(span, [subject]);
  const [name] = answers.find(([, it]) => it?.kind === "value" && ["Real", "Int"].includes(it.type.kind)) ?? [];
  if (name === undefined || element.kind !== "value") return undefined;
  return arrive(foreign(span, span, { kind: "read", name, isMethod: false }, [unchecked(subject)]), INT);
}

/** The key as a question puts it, and as JavaScript gets it. */
export function keyOf(context: Context, key: Expression): { described: Value; converted: Expression } | undefined {
  const values = new Values(context, [argumentOf(key)]);
  const [[described], [converted]] = [values.described(), values.converted({ plans: [], widened: [] })];
  return described && converted && { described, converted };
}

/** `x[k]`, or with `mayBeMissing`, `get(x, k)`. */
export function indexForeign(
  context: Context,
  span: Span,
  subject: Expression,
  index: Expression,
  mayBeMissing: boolean,
): Expression {
  const { shapeOf, typeOf } = context.module.foreign.translator;
  return whenKnown(context, span, index.type, () => {
    const operands = [subject, index];
    const skipped = withoutOperation(span, operands);
    const key = skipped ? undefined : keyOf(context, index);
    const answer = key && ask(context, span, { kind: "index", subject: shapeOf(subject.type), key: key.described });
    if (answer?.kind === "fault") return fail(context, cannotIndex(subject, index), span, operands);
    if (!key || answer?.kind !== "value") return skipped ?? invalid(span, operands);
    const element = typeOf(answer.type);
    const read = foreign(span, span, { kind: "index", mayBeMissing }, [unchecked(subject), key.converted]);
    return arrive(read, mayBeMissing && !asMaybe(element) ? maybeOf(element) : element);
  });
}

export function cannotIndex(subject: Expression, index: Expression): ReturnType<typeof notIndexable> {
  const hint = `Its declaration has no index signature for \`${showType(index.type)}\`. Read a property with a dot, or call a method such as \`get\`.`;
  return notIndexable(subject, showType(subject.type), "indexed", hint);
}

/** What a loop goes through, and the type of each element; `undefined` where the value is not iterable. */
export function iterateForeign(
  context: Context,
  subject: Expression,
  isAsync: boolean,
): { iterable: Expression; element: Type } | undefined {
  const { shapeOf, typeOf } = context.module.foreign.translator;
  const answer = ask(context, subject, { kind: isAsync ? "asyncElement" : "element", subject: shapeOf(subject.type) });
  if (answer?.kind === "fault") return undefined;
  const broken = invalid(subject, [subject]);
  if (answer?.kind !== "value") return { iterable: broken, element: broken.type };
  const element = typeOf(answer.type);
  return {
    iterable: foreign(subject, subject, { kind: "elements", element, isAsync }, [unchecked(subject)], subject.type),
    element,
  };
}

/** A thenable, or a union with one, as a promise of ours; `undefined` for any other value. */
export function asPromise(context: Context, value: Expression): Expression | undefined {
  const exact = asArrival(value)?.arrival.exact;
  const { foreign: state } = context.module;
  if (exact !== undefined && kindOf(value.type) === "Any")
    return arrive(unchecked(value), { kind: "Promise", element: value.type });
  if (exact === undefined && !isForeign(value.type)) return undefined;
  const subject =
    exact === undefined ? state.translator.shapeOf(value.type) : ({ kind: "declared", handle: exact } as const);
  const answer = ask(context, value, { kind: "awaited", subject });
  if (answer?.kind !== "value") return answer ? undefined : invalid(value, [value]);
  return arrive(unchecked(value), { kind: "Promise", element: state.translator.typeOf(answer.type) });
}
