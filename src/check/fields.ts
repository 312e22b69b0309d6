import { pairParts } from "./inference/solver.ts";
import { PairTable } from "./pair-table.ts";
import type { DataSymbol, FieldSymbol } from "./symbols.ts";
import { memberType, resolve, type Type } from "./types.ts";

const NO_FIELDS: ReadonlyMap<string, Type> = new Map();

export function isSameType(first: Type, second: Type, met = new PairTable<boolean>()): boolean {
  const a = resolve(first);
  const b = resolve(second);
  return a === b || met.once(a, b, () => pairParts(a, b)?.every(([x, y]) => isSameType(x, y, met)) ?? false);
}

const sharedFields = new WeakMap<DataSymbol, Map<string, Type | undefined>>();

/** The declared type of a field that every constructor has, with one type. */
function sharedField(data: DataSymbol, name: string): Type | undefined {
  const known = sharedFields.get(data) ?? new Map<string, Type | undefined>();
  if (known.has(name)) return known.get(name);
  const types = data.constructors.map(({ fields }) => fields.find((field) => field.name === name)?.type);
  const [first] = types;
  known.set(name, first && types.every((type) => type && isSameType(type, first)) ? first : undefined);
  sharedFields.set(data, known);
  return known.get(name);
}

export function classField(type: Type, name: string): FieldSymbol | undefined {
  const owner = resolve(type);
  if (owner.kind !== "nominal" || owner.symbol.kind !== "class") return undefined;
  return owner.symbol.fields.find((field) => field.name === name);
}

/** The type of what a dot reads from a value of this type. */
export function fieldType(type: Type, name: string): Type | undefined {
  const owner = resolve(type);
  if (owner.kind === "record") return owner.fields.get(name);
  if (owner.kind !== "nominal") return undefined;
  const declared = owner.symbol.kind === "data" ? sharedField(owner.symbol, name) : classField(owner, name)?.type;
  return declared && memberType(owner, declared);
}

/** All that a dot can read. */
export function fieldsOf(type: Type): ReadonlyMap<string, Type> {
  const owner = resolve(type);
  if (owner.kind === "record") return owner.fields;
  if (owner.kind !== "nominal" || owner.symbol.kind === "externType") return NO_FIELDS;
  const declared = owner.symbol.kind === "class" ? owner.symbol.fields : (owner.symbol.constructors[0]?.fields ?? []);
  const fields = new Map<string, Type>();
  for (const { name } of declared) {
    const found = name === undefined ? undefined : fieldType(owner, name);
    if (name !== undefined && found) fields.set(name, found);
  }
  return fields;
}
