import { uncheckableType } from "../../diagnostics/messages/types.ts";
import { elementOfLazy, ITERABLE } from "../builtins.ts";
import { type Context, type Expected, type Reason, report } from "../context.ts";
import { isForeign, unionOf } from "../foreign/types.ts";
import { invalid } from "../nodes.ts";
import { PairTable } from "../pair-table.ts";
import { showType } from "../show-type.ts";
import { traitOfType } from "../trait-types.ts";
import type { Expression } from "../tree.ts";
import { INVALID, kindOf, mapParts, NEVER, resolve, type Type } from "../types.ts";
import { requireBounds } from "./bounds.ts";
import { Converter } from "./convert.ts";
import { findHeld } from "./held-types.ts";
import { reportMismatch } from "./mismatch.ts";
import { postponable } from "./postpone.ts";
import { pairParts } from "./solver.ts";

/** The value as the type, if it fits. */
export function tryCoerce(context: Context, value: Expression, type: Type): Expression | undefined {
  if (value.type === type) return value;
  const converter = new Converter(context, "for good");
  const converted = converter.convert(value, type);
  if (!converted) return undefined;
  for (const keep of converter.foreign?.whenKept ?? []) keep();
  for (const { held, trait } of converter.traitValues) {
    const witnesses = requireBounds(context, held, [trait.self], [held.value.type]);
    context.module.agenda.atEnd(() => held.witnesses?.push(...witnesses));
  }
  for (const check of converter.checks) {
    context.module.agenda.atEnd(() => {
      const obstacle = findHeld(check.type, isUncheckable);
      if (obstacle) report(context, uncheckableType(check, showType(check.type), showType(obstacle)));
    });
  }
  return converted;
}

function isUncheckable(type: Type): boolean {
  if (elementOfLazy(type) || traitOfType(type)) return true;
  if (type.kind === "nominal")
    return type.symbol.kind === "class" && (type.arguments.length > 0 || !!type.symbol.outerParameter);
  return type.kind === "function" || type.kind === "parameter" || type.kind === "Promise";
}

export function coerce(context: Context, value: Expression, expected: Expected): Expression {
  if (kindOf(value.type) !== "variable" || !holdsOtherTypes(expected.type)) return coerceNow(context, value, expected);
  // Taken for such a type at once, the value could not turn out to be one that converts to it.
  return postponable(context, value, (isLastChance) => {
    const type = resolve(value.type);
    const waits = type.kind === "variable" && !isLastChance;
    return waits ? { kind: "blocked", on: [type], type: expected.type } : coerceNow(context, value, expected);
  });
}

function holdsOtherTypes(type: Type): boolean {
  return elementOfLazy(type, ITERABLE) !== undefined || traitOfType(type) !== undefined;
}

function coerceNow(context: Context, value: Expression, expected: Expected): Expression {
  const converted = tryCoerce(context, value, expected.type);
  if (converted) return converted;
  reportMismatch(context, value, value.type, expected);
  // Left open, these would become `Never` and cause errors of their own.
  context.module.solver.fill(value.type, INVALID, value);
  return invalid(value, [value]);
}

/** The type that values of both types could convert to: the first, with the parts that the second widens. */
function widest(first: Type, second: Type, met: PairTable<Type>): Type {
  const a = resolve(first);
  const b = resolve(second);
  if (a === b || b.kind === "Never" || b.kind === "variable" || a.kind === "Any") return first;
  if (a.kind === "Never" || a.kind === "variable" || b.kind === "Any") return second;
  if (holdsOtherTypes(b) && !holdsOtherTypes(a)) return second;
  if (a.kind === "Int" && (b.kind === "Real" || b.kind === "BigInt")) return second;
  if (a.kind === "nominal" && b.kind === "nominal" && isForeign(a) && isForeign(b)) return unionOf(a, b);
  const pairs = pairParts(a, b);
  if (!pairs || a.kind === "function") return first;
  const widened = met.once(a, b, () => {
    const parts = pairs.map(([x, y]) => widest(x, y, met));
    return parts.every((part, index) => part === pairs[index]?.[0])
      ? a
      : mapParts(a, (part, index) => parts[index] ?? part);
  });
  return widened === a ? first : widened;
}

export function commonType(types: readonly Type[]): Type {
  const met = new PairTable<Type>();
  return types.length === 0 ? NEVER : types.reduce((first, second) => widest(first, second, met));
}

export interface Joined {
  readonly type: Type;
  readonly values: Expression[];
}

/** Brings values to one type, if they have one; otherwise decides nothing. */
export function tryJoin(context: Context, values: readonly Expression[]): Joined | undefined {
  const { solver } = context.module;
  const type = commonType(values.map((value) => value.type));
  const mark = solver.mark();
  const joined: Expression[] = [];
  for (const value of values) {
    const converted = tryCoerce(context, value, type);
    if (!converted) {
      solver.undo(mark);
      return undefined;
    }
    joined.push(converted);
  }
  return { type, values: joined };
}

/** Brings values to one type, and reports the first that differs. `because` says why they must agree. */
export function join(context: Context, values: readonly Expression[], because: string, advice?: string): Joined {
  const joined = tryJoin(context, values);
  if (joined) return joined;
  const type = commonType(values.map((value) => value.type));
  const reason: Reason = () => ({ because, advice, at: values.find((value) => kindOf(value.type) !== "Never") });
  const odd = values.find((value) => !tryCoerce(context, value, type));
  if (odd) coerce(context, odd, { type, reason });
  return { type: INVALID, values: [...values] };
}
