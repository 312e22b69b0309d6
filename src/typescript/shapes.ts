import { type Checker, type Type, TypeFlags, TypeFormatFlags } from "typescript/sync";
import type { Answer, ValueAnswer } from "../check/foreign/questions.ts";
import type { Shape } from "../check/foreign/shape.ts";
import type { Session, Spelt } from "./inquiry.ts";
import { quoted } from "./notebook.ts";
import type { Reading } from "./program.ts";
import { ownIdsIn, show } from "./show.ts";
import {
  ABSENT,
  ANYTHING,
  fixedElementsOf,
  has,
  isInstance,
  isInt,
  isLike,
  isPrimitive,
  literalOf,
  membersOf,
  nameOf,
  ownIdOf,
  typeArgumentsOf,
} from "./types.ts";

const OF_ELEMENTS = new Map<string | undefined, "Promise" | "Set" | "Iterator" | "Iterable">([
  ["Promise", "Promise"],
  ["$Set", "Set"],
  ["$Iterator", "Iterator"],
  ["$Iterable", "Iterable"],
]);

/** An array may hold itself through an alias. Further in, it is a foreign type. */
const DEEPEST = 12;

/** Tells which of the program's types a declared type becomes. */
export class Shapes {
  /** It met a type that the declarations name and do not define. */
  isBroken = false;
  readonly #session: Session;
  readonly #checker: Checker;

  constructor(session: Session, { checker }: Pick<Reading, "checker">) {
    this.#session = session;
    this.#checker = checker;
  }

  value(spelt: Spelt): ValueAnswer {
    const exact = this.#session.notebook.handleOf(spelt.spelling);
    const answer: ValueAnswer = { kind: "value", type: this.of(spelt), exact };
    return spelt.type.isLiteralType() ? { ...answer, isConstant: true, literal: literalOf(spelt.type) } : answer;
  }

  /** The answer, unless what it says rests on broken declarations. */
  unlessBroken(answer: Answer): Answer {
    const reason = "they name a type that they do not define, or that comes from a package which is not installed";
    return this.isBroken ? { kind: "fault", fault: "broken", reason } : answer;
  }

  of({ type, spelling }: Spelt, depth = 0): Shape {
    this.isBroken ||= type.isErrorType();
    if (has(type, ANYTHING)) return { kind: "Any" };
    const members = membersOf(type);
    const present = members.filter((member) => !has(member, ABSENT));
    if (present.length === members.length) return this.#present(present, { type, spelling }, depth);
    if (present.length === 0 && !members.some((member) => has(member, TypeFlags.Null))) return { kind: "Unit" };
    const rest = { type: type.getNonNullableType(), spelling: `$Present<${spelling}>` };
    return { kind: "Maybe", element: this.#present(present, rest, depth) };
  }

  #present(members: readonly Type[], whole: Spelt, depth: number): Shape {
    const [first] = members;
    if (!first) return { kind: "Never" };
    const all = (test: (member: Type) => boolean): boolean => members.every(test);
    const id = ownIdOf(this.#checker, first);
    if (id !== undefined && all((member) => ownIdOf(this.#checker, member) === id)) return { kind: "own", id };
    if (all((member) => isLike(member, TypeFlags.StringLike))) return { kind: "String" };
    if (all((member) => isLike(member, TypeFlags.BooleanLike))) return { kind: "Boolean" };
    if (all((member) => isLike(member, TypeFlags.BigIntLike))) return { kind: "BigInt" };
    if (all((member) => isInt(member) || Number.isSafeInteger(literalOf(member)))) return { kind: "Int" };
    if (all((member) => isLike(member, TypeFlags.NumberLike))) return { kind: "Real" };
    if (members.length > 1 || depth > DEEPEST) return this.foreign(whole);
    const only = { type: first, spelling: whole.spelling };
    return this.#container(only, depth + 1) ?? this.foreign(only);
  }

  #container({ type, spelling }: Spelt, depth: number): Shape | undefined {
    if (!type.isObjectType()) return undefined;
    const checker = this.#checker;
    const part = (inner: Type | undefined, text: string): Shape =>
      inner ? this.of({ type: inner, spelling: text }, depth) : { kind: "Never" };
    const elements = fixedElementsOf(checker, type);
    if (elements?.length) return { kind: "Tuple", elements: elements.map((it, at) => part(it, `${spelling}[${at}]`)) };
    if (type.isTupleType() || checker.isArrayType(type)) {
      return { kind: "List", element: part(type.getNumberIndexType(), `${spelling}[number]`) };
    }
    const name = nameOf(type);
    const kind = OF_ELEMENTS.get(name);
    if (kind || name === "$Dict") {
      const [first, second] = typeArgumentsOf(checker, type);
      const inferred = (pattern: string): string => `(${spelling} extends ${name}<${pattern}> ? A : never)`;
      if (name === "$Dict") {
        return {
          kind: "Dict",
          key: part(first, inferred("infer A, any")),
          value: part(second, inferred("any, infer A")),
        };
      }
      if (first && kind) return { kind, element: part(first, inferred("infer A")) };
    }
    if (!this.#isWrittenByUs(type)) return undefined;
    const [signature] = type.getCallSignatures();
    if (signature) {
      const parameters = signature
        .getParameters()
        .map((_, at) => part(checker.getParameterType(signature, at), `Parameters<${spelling}>[${at}]`));
      return { kind: "function", parameters, result: part(signature.getReturnType(), `ReturnType<${spelling}>`) };
    }
    const value = type.getStringIndexType();
    if (value) return { kind: "Dict", key: { kind: "String" }, value: part(value, `${spelling}[string]`) };
    const fields = type.getProperties().map((property): [string, Shape] => {
      const { name } = property;
      return [name, part(checker.getTypeOfSymbol(property), `${spelling}[${quoted(name)}]`)];
    });
    return fields.length > 0 ? { kind: "record", fields } : undefined;
  }

  /** A record, dict or function of the program has come back through a type parameter. */
  #isWrittenByUs(type: Type): boolean {
    const path = type.getSymbol()?.declarations[0]?.path;
    return path?.toLowerCase() === this.#session.program.file.toLowerCase();
  }

  /** The files that declare the type and its parts, so far down. */
  #homesOf(type: Type, depth: number): string[] {
    if (isPrimitive(type)) return [];
    const symbol = type.getAliasSymbol() ?? type.getSymbol();
    const home = this.#isWrittenByUs(type) ? undefined : symbol?.declarations[0]?.path;
    const parts =
      depth === 0 ? [] : !home && type.isUnionType() ? type.getTypes() : typeArgumentsOf(this.#checker, type);
    return [...(home ? [home] : []), ...parts.flatMap((part) => this.#homesOf(part, depth - 1))];
  }

  /** The type as it is declared, whatever it would become. */
  foreign({ type, spelling }: Spelt): Shape {
    const { declared, notebook } = this.#session;
    const text = this.#checker.typeToString(type, undefined, FULLY);
    const members = membersOf(type);
    const isClass = type.getConstructSignatures().length > 0;
    const isCallable = isClass || type.getCallSignatures().length > 0 || nameOf(type) === "Function";
    // A module and the function that it assigns have one name, and so may the private types of two files.
    const key = JSON.stringify([text, isCallable, ...new Set(this.#homesOf(type, 2))]);
    const known = declared.get(key);
    if (known) return known;
    const facts = {
      shown: show(this.#checker, type),
      isCallable,
      isClass,
      isInstance: isCallable || isInstance(type),
      mayBeAbsent: members.some((member) => has(member, ABSENT | ANYTHING)),
      alternatives: members.length,
      owns: ownIdsIn(text),
    };
    const shape: Shape = { kind: "declared", handle: notebook.handleOf(spelling), facts };
    declared.set(key, shape);
    return shape;
  }
}

const FULLY = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseFullyQualifiedType;
