import type { CallUse, Use } from "../check/foreign/questions.ts";
import type { LambdaValue, PrimitiveName, Shape, Value } from "../check/foreign/shape.ts";
import type { Session } from "./inquiry.ts";
import { memberOf, quoted, word } from "./notebook.ts";

// Writes the program's types and values as the TypeScript that stands for them. `shapes.ts` reads them back.

const PRIMITIVES: Readonly<Record<PrimitiveName, string>> = {
  Int: "$Int",
  BigInt: "bigint",
  Real: "number",
  Boolean: "boolean",
  String: "string",
  Unit: "undefined",
  Any: "unknown",
  Never: "never",
};

export function spellType(session: Session, shape: Shape): string {
  const spell = (part: Shape): string => spellType(session, part);
  switch (shape.kind) {
    case "List":
      return `${spell(shape.element)}[]`;
    case "Set":
      return `$Set<${spell(shape.element)}>`;
    case "Iterator":
    case "Iterable":
      return `$${shape.kind}<${spell(shape.element)}>`;
    case "Promise":
      return `Promise<${spellResult(session, shape.element)}>`;
    case "Maybe":
      return `(${spell(shape.element)} | undefined)`;
    case "Dict":
      if (shape.key.kind === "String") return `{ [key: string]: ${spell(shape.value)} }`;
      return `$Dict<${spell(shape.key)}, ${spell(shape.value)}>`;
    case "Tuple":
      return `[${shape.elements.map(spell).join(", ")}]`;
    case "record":
      return `{ ${shape.fields.map(([name, field]) => `${quoted(name)}: ${spell(field)}`).join("; ")} }`;
    case "function": {
      const parameters = shape.parameters.map((parameter, index) => `_${index}: ${spell(parameter)}`);
      return `((${parameters.join(", ")}) => ${spellResult(session, shape.result)})`;
    }
    case "own": {
      const own = `$Own<${quoted(shape.id)}>`;
      return shape.strings ? `((${shape.strings.map(quoted).join(" | ")}) & ${own})` : own;
    }
    case "declared":
      return `$T${shape.handle}`;
    case "union":
      return `(${shape.members.map(spell).join(" | ")})`;
    case "named": {
      const name = [session.modules.locate(shape.source).root, ...shape.path.map(word)].join(".");
      return shape.arguments.length > 0 ? `${name}<${shape.arguments.map(spell).join(", ")}>` : name;
    }
    default:
      return PRIMITIVES[shape.kind];
  }
}

export function spellResult(session: Session, shape: Shape): string {
  return shape.kind === "Unit" ? "void" : spellType(session, shape);
}

/** Some value of the type. */
export function some(spelling: string): string {
  return `$<${spelling}>()`;
}

export function someOf(session: Session, shape: Shape): string {
  return some(spellType(session, shape));
}

/** Tells which part a fault that TypeScript finds after it belongs to. */
export function mark(part: number): string {
  return `/*${part}*/`;
}

export function withoutMarks(text: string): string {
  return text.replace(MARK, "");
}

const MARK = /\/\*(\d+)\*\//g;

export function partBefore(probe: string, offset: number): number | undefined {
  const last = [...probe.slice(0, offset).matchAll(MARK)].at(-1);
  return last && Number(last[1]);
}

/** Stands in the lambda whose parameters are asked for, where the rest of the notebook may go. */
export const INSIDE = "/*inside*/";

/** How the values of one question are written. */
export interface Speller {
  readonly session: Session;
  /** The part whose parameters are asked for, and the number for their names. */
  readonly asked: { readonly part: number; readonly number: number; readonly givesLambda: boolean } | undefined;
  /** The text that one part is to have. */
  readonly given?: { readonly part: number; readonly text: string };
}

export function spellValue(speller: Speller, value: Value): string {
  const { session, given } = speller;
  if (given?.part === value.part) return given.text;
  switch (value.kind) {
    case "typed":
      if (value.call !== undefined) return session.notebook.callOf(value.call);
      return value.constant === undefined ? someOf(session, value.type) : some(`$T${value.constant}`);
    case "literal":
      return value.isInt ? some(PRIMITIVES.Int) : spellLiteral(value.value);
    case "array":
    case "object":
      return spellLiteralOfParts(value, (part) => spellValue(speller, part));
    case "lambda": {
      const annotations = value.parameters.map((parameter) => parameter && spellType(session, parameter));
      return spellLambda(speller, value, annotations, value.result && spellResult(session, value.result));
    }
  }
}

/** The text of a value, as it stands among the arguments. */
export function asArgument(value: Value, text: string): string {
  return isSpread(value) ? `...$many(${text})` : text;
}

export function isSpread(value: Value): boolean {
  return value.kind === "typed" && value.isSpread === true;
}

export function spellLiteral(value: string | number | boolean): string {
  return typeof value === "string" ? quoted(value) : String(value);
}

export function spellLiteralOfParts(
  value: Value & { kind: "array" | "object" },
  spell: (part: Value, key: string | number) => string,
): string {
  if (value.kind === "object") {
    return `{ ${value.fields.map(([name, part]) => `${mark(part.part)}${quoted(name)}: ${spell(part, name)}`).join(", ")} }`;
  }
  const array = `[${value.elements.map((part, index) => mark(part.part) + spell(part, index)).join(", ")}]`;
  return value.isTuple ? `(${array} satisfies [unknown, ...unknown[]])` : array;
}

/** Without a result it gives `never`, which fits wherever it goes and decides no type parameter. */
export function spellLambda(
  { asked }: Speller,
  value: LambdaValue & { readonly part: number },
  annotations: readonly (string | null)[],
  result: string | undefined,
): string {
  const isAsked = asked?.part === value.part;
  const parameters = annotations.map((annotation, index) => {
    const name = isAsked ? parameterName(asked.number, index) : `_${index}`;
    return annotation === null ? name : `${name}: ${annotation}`;
  });
  if (isAsked && asked.givesLambda)
    return `(${parameters.join(", ")}) => $giving((${wantedName(asked.number)}) => { ${INSIDE} })`;
  const given = some(result ?? "never");
  return `(${parameters.join(", ")}) => ${isAsked ? `{ ${INSIDE} return ${given}; }` : given}`;
}

export function parameterName(number: number, index: number): string {
  return `$p${number}_${index}`;
}

/** It has the type that the lambda is to give. */
export function wantedName(number: number): string {
  return `$p${number}_wanted`;
}

/** The call, assignment or conversion, with the text of its values. */
export function spellUse(speller: Speller, use: Use, given: string, isConstruction: boolean): string {
  const { session } = speller;
  if (use.kind === "convert") return `${some(`(_: ${spellType(session, use.to)}) => void`)}(${given})`;
  const subject = someOf(session, use.subject);
  if (use.kind === "setMember") return `${memberOf(subject, use.name)} = ${given}`;
  if (use.kind === "setIndex") return `${subject}[${spellValue(speller, use.key)}] = ${given}`;
  const callee = spellCallee(session, use);
  return `${isConstruction ? `new (${callee})` : callee}${spellTypeArguments(session, use)}(${given})`;
}

export function spellInstance(session: Session, use: CallUse): string {
  return spellCallee(session, use) + spellTypeArguments(session, use);
}

function spellTypeArguments(session: Session, { typeArguments }: CallUse): string {
  return typeArguments.length > 0 ? `<${typeArguments.map((type) => spellType(session, type)).join(", ")}>` : "";
}

export function spellCallee(session: Session, { subject, member }: CallUse): string {
  return member === undefined ? someOf(session, subject) : memberOf(someOf(session, subject), member);
}
