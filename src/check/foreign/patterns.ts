import { patternFields, patternMismatch } from "../../diagnostics/messages/patterns.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { BUILT_IN_CONSTRUCTORS, NOTHING } from "../builtins.ts";
import { type Context, report } from "../context.ts";
import { rejectDuplicates } from "../declarations/duplicates.ts";
import { showType } from "../show-type.ts";
import type { Expression, Pattern } from "../tree.ts";
import { ANY, INVALID, kindOf, type Type } from "../types.ts";
import { readVariable } from "../variables.ts";
import { askMember, readForeignMember } from "./access.ts";
import { noSuchMember } from "./advice.ts";
import { ask, isFault } from "./faults.ts";
import { findImported } from "./imports.ts";
import { unchecked } from "./nodes.ts";
import type { Narrowed, Test } from "./questions.ts";
import type { ForeignPattern, ForeignTest } from "./tree.ts";
import { foreignnessOf, isForeign } from "./types.ts";

type CheckPart = (syntax: Syntax.Pattern, type: Type) => Pattern;

type Tested = Narrowed & { readonly test: Test };

const TYPE_TESTS = ["Int", "BigInt", "Real", "String", "Boolean", "List"] as const;

/** Gives nothing for a pattern that is no concern of JavaScript's declarations. */
export function checkForeignPattern(
  context: Context,
  syntax: Syntax.Pattern,
  type: Type,
  checkPart: CheckPart,
  mayFail = true,
): Pattern | undefined {
  const { start, end } = syntax;
  const faulty: Pattern = { kind: "invalidPattern", type: INVALID, start, end };
  const constant = constantOf(context, syntax);
  if (constant) return constant === "faulty" ? faulty : checkPart(constant, type);
  const made = (found: Tested | undefined, tests: ForeignTest[], parts: ForeignPattern["parts"]): Pattern =>
    found ? { kind: "foreignPattern", type, tests, parts, covers: found.covers, test: found.test, start, end } : faulty;
  if (syntax.kind === "constructorPattern") {
    const test = testOf(context, syntax, type);
    if (!test) return undefined;
    const written = syntax.fields ?? [];
    const count = test.kind === "absent" ? 0 : 1;
    const isWellFormed = written.length === count && written.every(({ name }) => !name);
    if (!isWellFormed)
      report(
        context,
        patternFields(
          syntax,
          `this test takes ${count ? "one pattern" : "no pattern"}`,
          "A class is tested as in `case URL(url):`, which names the whole value.",
        ),
      );
    const { shapeOf, typeOf } = context.module.foreign.translator;
    const isSound = isWellFormed && (test.kind !== "class" || isClass(context, syntax, test.of));
    const narrowed = isSound
      ? narrow(context, syntax, type, test.kind === "class" ? { kind: "class", of: shapeOf(test.of.type) } : test)
      : undefined;
    const [shape] = narrowed?.types ?? [];
    const parts = written.map(({ pattern }) => ({
      name: undefined,
      pattern: checkPart(pattern, shape ? typeOf(shape) : INVALID),
    }));
    return made(narrowed, [test.kind === "class" ? { kind: "class", of: unchecked(test.of) } : test], parts);
  }
  if (!isForeign(type)) return undefined;
  if (syntax.kind === "literalPattern") {
    const value = literalOf(syntax);
    return value === undefined
      ? undefined
      : made(
          narrow(context, syntax, type, { kind: "literal", value }),
          [{ kind: "equals", name: undefined, value }],
          [],
        );
  }
  if (syntax.kind !== "recordPattern") return undefined;
  rejectDuplicates(context, "field", syntax.fields);
  const whole = mayFail ? undefined : takeApart(context, syntax, type, checkPart);
  if (whole) return whole;
  const isUnion = foreignnessOf(type)?.facts.alternatives !== 1;
  const fields = syntax.fields.map(({ name, pattern }) => {
    const named = isUnion ? (constantOf(context, pattern) ?? pattern) : undefined;
    return { name, pattern, value: named && named !== "faulty" ? literalOf(named) : undefined };
  });
  const narrowed = narrow(context, syntax, type, {
    kind: "fields",
    fields: fields.map(({ name, value }) => (value === undefined ? [name.text] : [name.text, value])),
  });
  const { typeOf } = context.module.foreign.translator;
  const tests: ForeignTest[] = narrowed?.present.map((name) => ({ kind: "has", name })) ?? [];
  const parts = fields.flatMap(({ name, pattern, value }, index) => {
    context.module.labels.push({ name, type, role: "use" });
    if (value !== undefined) tests.push({ kind: "equals", name: name.text, value });
    const shape = narrowed?.types[index];
    if (value !== undefined) return [];
    // `{port = Int(n)}` asks whether a `number` is whole.
    const isWhole = shape?.kind === "Real" && pattern.kind === "constructorPattern" && pattern.path[0]?.text === "Int";
    return [{ name: name.text, pattern: checkPart(pattern, isWhole ? ANY : shape ? typeOf(shape) : INVALID) }];
  });
  return made(narrowed, tests, parts);
}

/** Where a pattern must match, it reads the fields that all alternatives declare, and does not test for them. */
function takeApart(
  context: Context,
  { fields, start, end }: Syntax.RecordPattern,
  type: Type,
  checkPart: CheckPart,
): Pattern | undefined {
  const count = foreignnessOf(type)?.facts.alternatives ?? 1;
  if (count === 1 || !Number.isFinite(count)) return undefined;
  const found = fields.flatMap(({ name, pattern }) => {
    const answer = askMember(context, type, name);
    return answer?.kind === "value" ? [{ name, pattern, shape: answer.type }] : [];
  });
  if (found.length < fields.length) return undefined;
  const parts = found.map(({ name, pattern, shape }) => {
    context.module.labels.push({ name, type, role: "use" });
    return { name: name.text, pattern: checkPart(pattern, context.module.foreign.translator.typeOf(shape)) };
  });
  return { kind: "foreignPattern", type, tests: [], parts, covers: [...Array(count).keys()], start, end };
}

/** The literal that a pattern such as `Kind.Call` names, as the member of an enum does. */
function constantOf(context: Context, syntax: Syntax.Pattern): Syntax.Pattern | "faulty" | undefined {
  if (syntax.kind !== "constructorPattern" || syntax.fields || syntax.path.length < 2) return undefined;
  const [owner, last] = [readPath(context, syntax.path.slice(0, -1)), syntax.path.at(-1)];
  if (!owner || !last) return undefined;
  const { start, end } = syntax;
  const answer = isForeign(owner.type) ? askMember(context, owner.type, last) : undefined;
  if (answer?.kind === "fault")
    report(context, noSuchMember(context, owner.type, last, isFault(answer, "unknownName") ? answer.names : [], false));
  if (answer?.kind !== "value") return "faulty";
  const { literal: value } = answer;
  if (value === undefined) return undefined;
  const literal: Syntax.Literal =
    typeof value === "number"
      ? { kind: Number.isSafeInteger(value) ? "int" : "real", value, start, end }
      : typeof value === "string"
        ? { kind: "string", value, start, end }
        : { kind: "boolean", value, start, end };
  return { kind: "literalPattern", literal, start, end };
}

/** Nothing unless it starts with an import of JavaScript. */
function readPath(context: Context, [first, ...rest]: readonly Syntax.Name[]): Expression | undefined {
  const imported = first && findImported(context, first.text);
  if (!first || !imported) return undefined;
  const read = (subject: Expression, member: Syntax.Name): Expression =>
    isForeign(subject.type)
      ? readForeignMember(context, { start: first.start, end: member.end }, subject, member)
      : subject;
  return rest.reduce(read, readVariable(context, first, imported));
}

function literalOf(pattern: Syntax.Pattern): string | number | boolean | undefined {
  const literal = pattern.kind === "literalPattern" ? pattern.literal : undefined;
  return literal?.kind === "unit" || literal?.kind === "bigint" ? undefined : literal?.value;
}

function testOf(
  context: Context,
  { path }: Syntax.ConstructorPattern,
  type: Type,
): Exclude<ForeignTest, { kind: "has" | "equals" }> | undefined {
  const [first, ...rest] = path;
  const isOpen = isForeign(type) || kindOf(type) === "Any" || kindOf(type) === "invalid";
  if (!first || !isOpen) return undefined;
  const name = rest.length === 0 ? TYPE_TESTS.find((it) => it === first.text) : undefined;
  if (name) return isForeign(type) ? { kind: "type", name } : undefined;
  if (rest.length === 0 && isForeign(type) && BUILT_IN_CONSTRUCTORS.get(first.text) === NOTHING)
    return { kind: "absent" };
  const of = readPath(context, path);
  return of && { kind: "class", of };
}

function isClass(context: Context, syntax: Syntax.Pattern, { type }: Expression): boolean {
  if (foreignnessOf(type)?.facts.isClass) return true;
  if (kindOf(type) !== "invalid")
    report(
      context,
      patternFields(
        syntax,
        "this is not a class",
        "Only a class can be tested for. Tell other objects apart by their fields, as in `case {port}:`.",
      ),
    );
  return false;
}

function narrow(context: Context, syntax: Syntax.Pattern, type: Type, test: Test): Tested | undefined {
  if (kindOf(type) === "invalid") return undefined;
  const answer = ask(context, syntax, {
    kind: "narrow",
    subject: context.module.foreign.translator.shapeOf(type),
    test,
  });
  if (answer?.kind !== "fault") return answer?.kind === "narrowed" ? { ...answer, test } : undefined;
  const names = isFault(answer, "unknownName") ? answer.names : undefined;
  const unknown =
    syntax.kind === "recordPattern" && names ? syntax.fields.find(({ name }) => !names.includes(name.text)) : undefined;
  if (unknown && names) report(context, noSuchMember(context, type, unknown.name, names, false));
  else
    report(context, patternMismatch(syntax, "something else", showType(type), "No value of this type could match it."));
  return undefined;
}
