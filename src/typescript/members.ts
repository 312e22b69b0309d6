import { type Diagnostic, SymbolFlags, type Type } from "typescript/sync";
import type { Fault, Question } from "../check/foreign/questions.ts";
import type { Shape } from "../check/foreign/shape.ts";
import { Constant, type Inquiry, probe, type Session, tooDeep, UNFIT } from "./inquiry.ts";
import { memberOf, quoted } from "./notebook.ts";
import { Shapes } from "./shapes.ts";
import { some, spellLiteral, spellType, spellValue } from "./spell.ts";
import { literalOf, membersOf, propertiesOf } from "./types.ts";

/** No such property, or one that is private or protected. */
const MISSING: ReadonlySet<number> = new Set([2339, 2341, 2445, 2551, 2576, 7015, 7017, 7052, 7053]);

export function isMissing({ code }: Diagnostic): boolean {
  return MISSING.has(code);
}

export function unknownName(subject: Type): Fault & { fault: "unknownName" } {
  return { kind: "fault", fault: "unknownName", names: propertiesOf(subject).map(({ name }) => name) };
}

export function* answerMember(session: Session, subject: string, name: string): Inquiry {
  const owner = new Constant(session, subject);
  const member = new Constant(session, memberOf(subject, name));
  const reading = yield probe(owner, member);
  const { type } = owner.in(reading);
  if (reading.faults.some(isMissing)) return unknownName(type);
  if (reading.faults.length > 0) return tooDeep(reading) ?? { kind: "fault", fault: "mayBeAbsent" };
  const property = type.getApparentType().getProperty(name);
  const shapes = new Shapes(session, reading);
  const isMethod = property !== undefined && (property.flags & SymbolFlags.Method) !== 0;
  const isIteratorHelper = /\/lib\.\w+\.iterator\.d\.ts$/.test(property?.declarations[0]?.path ?? "");
  return shapes.unlessBroken({ ...shapes.value(member.in(reading)), isMethod, isIteratorHelper, isIndexed: !property });
}

export function* answerSubclasses(session: Session, subject: Shape, name: string): Inquiry {
  const test = `${quoted(name)} extends keyof P ? (P extends ${spellType(session, subject)} ? K : never) : never`;
  const each = `(typeof globalThis)[K] extends { prototype: infer P } ? (string extends keyof P ? never : ${test}) : never`;
  const names = new Constant(session, some(`{ [K in keyof typeof globalThis]: ${each} }[keyof typeof globalThis]`));
  const found = membersOf(names.in(yield probe(names)).type).map(literalOf);
  return { kind: "fault", fault: "unknownName", names: found.filter((it) => typeof it === "string") };
}

/** The element is known to be there. */
export function* answerIndex(session: Session, { subject, key }: Question & { kind: "index" }): Inquiry {
  const owner = spellType(session, subject);
  const index = key.kind === "literal" ? spellLiteral(key.value) : spellValue({ session, asked: undefined }, key);
  const element = new Constant(session, `${some(owner)}[${index}]`);
  const present = new Constant(session, some(`Exclude<typeof ${element.name}, undefined>`));
  // Any string may be tried as the key of an object with fixed ones: the read is checked.
  const loose = new Constant(session, some(`Exclude<${owner}[keyof ${owner} & string], undefined>`));
  const reading = yield probe(element, present, loose);
  const shapes = new Shapes(session, reading);
  if (reading.within(0, element.line.length).faults.length === 0) return shapes.value(present.in(reading));
  const whole = reading.find((node) => node.getText() === some(owner));
  const isMapped = whole && reading.checker.getTypeAtLocation(whole).isMappedType();
  return isMapped && key.kind === "typed" && key.type.kind === "String" ? shapes.value(loose.in(reading)) : UNFIT;
}

const CONTENTS = {
  element: (type: string) => `${type} extends Iterable<infer A> ? [A] : undefined`,
  asyncElement: (type: string) =>
    `${type} extends AsyncIterable<infer A> | Iterable<infer A> ? [Awaited<A>] : undefined`,
  awaited: (type: string) => `[Extract<${type}, { then: Function }>] extends [never] ? undefined : [Awaited<${type}>]`,
};

/** What a loop over the value, or a wait for it, gives. */
export function* answerContent(session: Session, kind: keyof typeof CONTENTS, subject: Shape): Inquiry {
  const box = new Constant(session, some(CONTENTS[kind](spellType(session, subject))));
  const content = new Constant(session, `${box.name}[0]`);
  const reading = yield probe(box, content);
  if (reading.faults.length > 0) return tooDeep(reading) ?? UNFIT;
  const shapes = new Shapes(session, reading);
  return shapes.unlessBroken(shapes.value(content.in(reading)));
}
