import { classField, fieldType } from "../check/fields.ts";
import type { AnySymbol, CallableSymbol, ConstructorSymbol, DataSymbol, ParameterInfo } from "../check/symbols.ts";
import type { CheckedModule, Label, Occurrence } from "../check/tree.ts";
import { type RecordType, resolve, type Type } from "../check/types.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import { spellField } from "../source/spelling.ts";
import { isQuote } from "../syntax/lexer/characters.ts";
import { Lexer } from "../syntax/lexer/lexer.ts";
import type { Module, Place } from "./project.ts";
import { touches } from "./syntax-path.ts";

/** What can be named, yet has no symbol: a field of a record or data type, or a parameter as callers see it. */
export type Slot = { readonly name: string; readonly type: Type } & (
  | { readonly kind: "recordField"; readonly record: RecordType }
  | { readonly kind: "dataField"; readonly data: DataSymbol }
  | { readonly kind: "argument" }
);

export interface Meaning {
  /** The same for every mention of one thing. */
  readonly key: string;
  readonly target: AnySymbol | Slot;
  /** Absent for what is built in, and for the field of a record, which no one place declares. */
  readonly declared: Place | undefined;
}

/** A name in the source with one of its meanings. An imported name, and the `{age}` of a pattern, have several. */
export interface Mention extends Span, Meaning {
  readonly role: Occurrence["role"];
}

function keyAt({ file, span }: Place, name: string): string {
  return `${file.path}:${span.start}:${name}`;
}

/** `here` is the file that mentions it. */
export function meaningOf(symbol: AnySymbol, here: SourceFile): Meaning {
  const file = symbol.kind === "parameter" ? here : symbol.file;
  const declared = file && { file, span: symbol.span };
  const builtIn = symbol.kind === "library" ? symbol.entry.signature : `:${symbol.span.start}`;
  return { key: declared ? keyAt(declared, symbol.name) : symbol.name + builtIn, target: symbol, declared };
}

/** Records with the same field names may be one type, so they share their fields. */
export function recordFieldKey(record: RecordType, name: string): string {
  return `{${[...record.fields.keys()].map(spellField).sort().join()}}.${name}`;
}

/** The fields of one name in a data type are one, since a dot reads whichever is there. */
function dataField(symbol: ConstructorSymbol, name: string, type?: Type): Meaning | undefined {
  const { data, file } = symbol;
  const field = symbol.fields.find((it) => it.name === name);
  if (!field || !file) return undefined;
  return {
    key: `${meaningOf(data, file).key}.${name}`,
    target: { kind: "dataField", name, type: type ?? field.type, data },
    declared: { file, span: field.span },
  };
}

/** Its key is that of the variable which the function's body sees. */
function parameterOf({ file }: CallableSymbol, { name, type, span }: ParameterInfo): Meaning {
  const target: Slot = { kind: "argument", name, type };
  if (!file) return { key: `(${name})`, target, declared: undefined };
  const [whole = "", prefix = ""] = /^((?:var\s+|var(?=\*))?\*?\s*)\p{ID_Continue}*/u.exec(file.slice(span)) ?? [];
  const declared = { file, span: { start: span.start + prefix.length, end: span.start + whole.length } };
  return { key: keyAt(declared, name), target, declared };
}

function argumentMeaning(callee: CallableSymbol, name: string, here: SourceFile): Meaning | undefined {
  if (callee.kind === "constructor") return dataField(callee, name);
  if (callee.kind === "class") {
    const field = callee.fields.find((it) => it.name === name);
    return field && meaningOf(field, here);
  }
  const parameter = callee.signature.parameters.find((it) => it.name === name);
  return parameter && parameterOf(callee, parameter);
}

function labelMeaning(label: Label, here: SourceFile): Meaning | undefined {
  const name = label.name.text;
  if ("callee" in label) return argumentMeaning(label.callee, name, here);
  const holder = resolve(label.type);
  const type = fieldType(holder, name);
  if (!type) return undefined;
  if (holder.kind === "record") {
    const target: Slot = { kind: "recordField", name, type, record: holder };
    return { key: recordFieldKey(holder, name), target, declared: undefined };
  }
  const field = classField(holder, name);
  if (field) return meaningOf({ ...field, type }, here);
  const first = holder.kind === "nominal" && holder.symbol.kind === "data" ? holder.symbol.constructors[0] : undefined;
  return first && dataField(first, name, type);
}

function slotsDeclaredBy(symbol: AnySymbol): (Meaning | undefined)[] {
  if (symbol.kind === "traitMethod") return symbol.signature.parameters.map((it) => parameterOf(symbol, it));
  if (symbol.kind !== "constructor") return [];
  return symbol.fields.map(({ name }) => (name === undefined ? undefined : dataField(symbol, name)));
}

function gather({ file, syntax, checked }: Module): Mention[] {
  const mentions = new Map<string, Mention>();
  const add = ({ start, end }: Span, meaning: Meaning | undefined, role: Mention["role"]): void => {
    const identity = `${start} ${meaning?.key}`;
    if (meaning && end > start && !mentions.has(identity)) mentions.set(identity, { start, end, role, ...meaning });
  };
  const aliases = new Map<number, Span | undefined>();
  for (const statement of syntax.body.statements) {
    if (statement.kind === "importNames") for (const { name, alias } of statement.names) aliases.set(name.start, alias);
  }
  for (const label of checked.labels) add(label.name, labelMeaning(label, file), "role" in label ? label.role : "use");
  for (const occurrence of checked.occurrences) {
    const { symbol, role } = occurrence;
    for (const span of [occurrence, aliases.get(occurrence.start)]) if (span) add(span, meaningOf(symbol, file), role);
    if (role !== "declaration") continue;
    for (const slot of slotsDeclaredBy(symbol)) if (slot?.declared) add(slot.declared.span, slot, role);
  }
  return [...mentions.values()].sort((a, b) => a.start - b.start);
}

const gathered = new WeakMap<CheckedModule, readonly Mention[]>();

/** In source order; of the two in the pattern `{age}`, the field comes before the variable. */
export function mentionsOf(module: Module): readonly Mention[] {
  const mentions = gathered.get(module.checked) ?? gather(module);
  gathered.set(module.checked, mentions);
  return mentions;
}

export function mentionsAt(module: Module, offset: number): Mention[] {
  return mentionsOf(module).filter((mention) => touches(mention, offset));
}

/** The name that stands there, without the quotes that a field's may have. */
export function spellingOf(file: SourceFile, name: Span): string {
  const written = file.slice(name);
  return isQuote(written.charCodeAt(0)) ? new Lexer(written).next().text : written.normalize("NFC");
}
