import { type Type, TypeFlags } from "typescript/sync";
import type { Narrowed, Test } from "../check/foreign/questions.ts";
import { isForeignShape, isUndecided, partsOfShape, type Shape } from "../check/foreign/shape.ts";
import { arrives } from "./arrives.ts";
import { Constant, type Inquiry, probe, type Session, tooDeep, UNFIT } from "./inquiry.ts";
import { unknownName } from "./members.ts";
import { quoted } from "./notebook.ts";
import { Shapes } from "./shapes.ts";
import { showChoice } from "./show.ts";
import { some, someOf, spellLiteral, spellType } from "./spell.ts";
import { ABSENT, ANYTHING, has, isInt, isLike, isPrimitive, literalOf, membersOf } from "./types.ts";

export function* answerRelate(session: Session, from: Shape, to: Shape): Inquiry {
  const open =
    to.kind === "named" ? to.arguments.flatMap((it) => (it.kind === "own" && isUndecided(it) ? [it] : [])) : [];
  const source = new Constant(session, someOf(session, from));
  let target = spellType(session, to);
  const inferred = open.map((shape, index) => {
    const pattern = open.reduce(
      (text, it, at) => text.replaceAll(spellType(session, it), `infer A${at}`),
      spellType(session, to),
    );
    const constant = new Constant(session, some(`[typeof ${source.name}] extends [${pattern}] ? A${index} : never`));
    target = target.replaceAll(spellType(session, shape), `(typeof ${constant.name})`);
    return { id: shape.id, constant };
  });
  const wanted = new Constant(session, some(target));
  const reading = yield probe(source, ...inferred.map(({ constant }) => constant), wanted);
  const [a, b] = [source.in(reading).type, wanted.in(reading).type];
  if (!reading.checker.isTypeAssignableTo(a, b)) return tooDeep(reading) ?? UNFIT;
  const shapes = new Shapes(session, reading);
  const decided = inferred.map(({ id, constant }) => [id, shapes.of(constant.in(reading))] as const);
  return { kind: "related", isSame: reading.checker.isTypeAssignableTo(b, a), decided };
}

export function* answerArrives(session: Session, from: Shape, to: Shape): Inquiry {
  const source = new Constant(session, someOf(session, from));
  const foreign = new Map<Shape, Constant>();
  const gather = (shape: Shape): void => {
    if (isForeignShape(shape)) foreign.set(shape, new Constant(session, someOf(session, shape)));
    else partsOfShape(shape).forEach(gather);
  };
  gather(to);
  const reading = yield probe(source, ...foreign.values());
  const { checker } = reading;
  const { type } = source.in(reading);
  const fits = (wanted: Shape): boolean => arrives(checker, type, wanted, (it) => foreign.get(it)?.in(reading).type);
  if (fits(to)) return { kind: "related", isSame: false, decided: [] };
  const [name] = (to.kind === "record" && to.fields.find((field) => !fits({ kind: "record", fields: [field] }))) || [];
  if (name === undefined) return UNFIT;
  const found = checker.getTypeOfPropertyOfType(type, name) ?? type.getStringIndexType();
  return { kind: "fault", fault: "field", name, found: found && showChoice(checker, [found]) };
}

const FLAGS = {
  Int: TypeFlags.NumberLike,
  Real: TypeFlags.NumberLike,
  BigInt: TypeFlags.BigIntLike,
  Boolean: TypeFlags.BooleanLike,
  String: TypeFlags.StringLike,
} as const;

/** What a pattern makes of a foreign value, and which alternatives of a union it takes care of. */
export function* answerNarrow(session: Session, subject: Shape, test: Test): Inquiry {
  const whole = spellType(session, subject);
  if (test.kind === "fields") return yield* narrowByFields(session, whole, test.fields);
  if (test.kind === "remainder") return yield* narrowToRemainder(session, whole, test);
  const condition = test.kind === "class" ? `_ instanceof ${someOf(session, test.of)}` : "Array.isArray(_)";
  const value = new Constant(session, some(whole));
  const narrowed = new Constant(session, `((_: ${whole}) => (${condition} ? _ : ${some("never")}))(${value.name})`);
  const instance = new Constant(session, some(test.kind === "class" ? spellInstances(session, test.of) : "never"));
  const reading = yield probe(value, narrowed, instance);
  const { checker } = reading;
  const members = membersOf(value.in(reading).type);
  const result = (
    types: Shape[],
    covers: (member: Type) => boolean,
    may: (member: Type) => boolean,
  ): Narrowed | typeof UNFIT =>
    members.some((member) => has(member, ANYTHING) || may(member))
      ? {
          kind: "narrowed",
          types,
          covers: members.flatMap((member, index) => (covers(member) ? [index] : [])),
          present: [],
        }
      : UNFIT;
  if (test.kind === "absent")
    return result(
      [],
      (member) => has(member, ABSENT),
      (member) => has(member, ABSENT),
    );
  if (test.kind === "literal") {
    const flags =
      FLAGS[typeof test.value === "string" ? "String" : typeof test.value === "number" ? "Real" : "Boolean"];
    const is = (member: Type): boolean => literalOf(member) === test.value;
    return result([], is, (member) => is(member) || (isLike(member, flags) && literalOf(member) === undefined));
  }
  if (test.kind === "type" && test.name !== "List") {
    const flags = FLAGS[test.name];
    const may = (member: Type): boolean => isLike(member, flags);
    const isWhole = (member: Type): boolean => isInt(member) || Number.isSafeInteger(literalOf(member));
    return result([{ kind: test.name }], test.name === "Int" ? isWhole : may, may);
  }
  const spelt = narrowed.in(reading);
  const shapes = new Shapes(session, reading);
  const covers = (member: Type): boolean =>
    test.kind === "class" ? descendsFrom(member, instance.in(reading).type) : checker.isArrayLikeType(member);
  const shape = shapes.of(spelt);
  // Only an array of what is not known can be among types that are no arrays.
  const type: Shape = test.kind === "type" && shape.kind !== "List" ? listOf(shapes, spelt) : shape;
  return result([type], covers, (member) =>
    test.kind === "class" ? !isPrimitive(member) && shape.kind !== "Never" : covers(member),
  );
}

function* narrowToRemainder(session: Session, whole: string, { tests, taken }: Test & { kind: "remainder" }): Inquiry {
  const value = new Constant(session, some(whole));
  const left = new Constant(
    session,
    some(`Exclude<${whole}, ${tests.map((it) => spellPassing(session, it)).join(" | ")}>`),
  );
  const reading = yield probe(value, left);
  const members = membersOf(value.in(reading).type);
  const kept = new Set(membersOf(left.in(reading).type));
  // `Exclude` goes by structure, and may take more than the tests do.
  if (reading.faults.length > 0 || members.some((member, index) => !kept.has(member) && !taken.includes(index)))
    return UNFIT;
  const types = [new Shapes(session, reading).of(left.in(reading))];
  return { kind: "narrowed", types, covers: [...members.keys()], present: [] };
}

/** The type of the values that pass a test. */
function spellPassing(session: Session, test: Test): string {
  switch (test.kind) {
    case "class":
      return spellInstances(session, test.of);
    case "absent":
      return "null | undefined";
    case "type":
      return test.name === "List" ? "readonly unknown[]" : spellType(session, { kind: test.name });
    case "literal":
      return spellLiteral(test.value);
    case "fields": {
      const spellField = (value: string | number | boolean | undefined): string =>
        value === undefined ? "{} | null" : spellLiteral(value);
      return `{ ${test.fields.map(([name, value]) => `${quoted(name)}: ${spellField(value)}`).join("; ")} }`;
    }
    case "remainder":
      return "never";
  }
}

function spellInstances(session: Session, maker: Shape): string {
  const type = spellType(session, maker);
  const made = `(${type} extends abstract new (..._: any) => infer I ? I : never)`;
  return `(${type} extends { prototype: infer P } ? (unknown extends P ? ${made} : P) : ${made})`;
}

/** By name, since an `Error` has all that a `TypeError` has, and need not be one. */
function descendsFrom(type: Type, ancestor: Type): boolean {
  if (isPrimitive(type)) return false;
  if (type.isIntersectionType()) return type.getTypes().some((part) => descendsFrom(part, ancestor));
  const symbol = type.getSymbol();
  if (symbol !== undefined && symbol === ancestor.getSymbol()) return true;
  const declared = type.isTypeReference() ? type.getTarget() : type;
  return (declared.getBaseTypes() ?? []).some((base) => descendsFrom(base, ancestor));
}

function listOf(shapes: Shapes, { type, spelling }: { type: Type; spelling: string }): Shape {
  const element = type.getNumberIndexType();
  return {
    kind: "List",
    element: element ? shapes.of({ type: element, spelling: `${spelling}[number]` }) : { kind: "Any" },
  };
}

function* narrowByFields(session: Session, whole: string, fields: (Test & { kind: "fields" })["fields"]): Inquiry {
  const value = new Constant(session, some(whole));
  let reading = yield probe(value);
  const fieldOf = (member: Type, name: string): Type | undefined => {
    const type = reading.checker.getTypeOfPropertyOfType(member.getApparentType(), name) ?? member.getStringIndexType();
    // An alternative may declare another's field as `data?: never`, to say that it has none.
    return type && membersOf(type).every((part) => has(part, TypeFlags.Undefined)) ? undefined : type;
  };
  const members = membersOf(value.in(reading).type);
  const unknown = fields.find(([name]) => !members.some((member) => fieldOf(member, name)));
  if (unknown)
    return { kind: "fault", fault: "unknownName", names: members.flatMap((member) => unknownName(member).names) };
  const present = fields.map(([name]) => name).filter((name) => members.some((member) => !fieldOf(member, name)));
  const isSure = (member: Type): boolean =>
    fields.every(([name, literal]) => {
      const parts = membersOf(fieldOf(member, name) ?? reading.checker.getUndefinedType());
      if (literal !== undefined && members.length > 1) return parts.every((part) => literalOf(part) === literal);
      return !present.includes(name) || !parts.some((part) => has(part, TypeFlags.Undefined));
    });
  const covers = members.flatMap((member, index) => (isSure(member) ? [index] : []));
  const constants = fields.map(([wanted]) => {
    const type = fields.reduceRight(
      (inner, [name, literal]) => {
        const field = `M[${quoted(name)}]`;
        const holds =
          literal === undefined || members.length === 1
            ? inner
            : `${spellLiteral(literal)} extends ${field} ? ${inner} : never`;
        return `${quoted(name)} extends keyof M ? (unknown extends ${field} ? ${holds} : [${field}] extends [undefined] ? never : ${holds}) : never`;
      },
      present.includes(wanted) ? `Exclude<M[${quoted(wanted)}], undefined>` : `M[${quoted(wanted)}]`,
    );
    return new Constant(session, some(`${whole} extends infer M ? (M extends unknown ? (${type}) : never) : never`));
  });
  reading = yield probe(...constants);
  const shapes = new Shapes(session, reading);
  const types = constants.map((constant) => shapes.of(constant.in(reading)));
  return types.some(({ kind }) => kind === "Never") ? UNFIT : { kind: "narrowed", types, covers, present };
}
