import { mutableKey, notComparable, notOrdered, unmetTrait, unparsableType } from "../../diagnostics/messages/types.ts";
import type { Span } from "../../source/span.ts";
import { elementOfLazy, ITERABLE, ORD, PARSE } from "../builtins.ts";
import { type Context, isOwnFile, report } from "../context.ts";
import { showType } from "../show-type.ts";
import type { ImplSymbol, TraitSymbol } from "../symbols.ts";
import { needsWitness, traitOfType } from "../trait-types.ts";
import type { Witness } from "../tree.ts";
import { type Bound, partsOf, resolve, substitute, type Type, type TypeParameter } from "../types.ts";
import { findHeld } from "./held-types.ts";
import { obstacleToParsing } from "./parsable.ts";
import { pairParts, undecidedParts } from "./solver.ts";

// An undecided type meets every bound for now; `requireBound` looks again when all types are final.

const ORDERED = new Set(["Int", "BigInt", "Real", "String", "List", "Tuple", "Never", "invalid", "variable"]);
const NOT_KEYS = new Set(["List", "Dict", "Set", "function"]);
const PLAIN = new Set(["Int", "BigInt", "Real", "String"]);

const isIterable = (type: Type): boolean => elementOfLazy(type, ITERABLE) !== undefined;

function obstacleTo(context: Context, bound: "Ord" | "Eq" | "Key", type: Type): Type | undefined {
  if (bound === "Eq") return findHeld(type, (held) => held.kind === "function" || isIterable(held));
  if (bound === "Key") return findHeld(type, (held) => NOT_KEYS.has(held.kind) || isIterable(held));
  const pending = new Set([resolve(type)]);
  for (const part of pending) {
    const impl =
      part.kind === "nominal" ? context.module.impls.near(part).find(({ trait }) => trait === ORD) : undefined;
    if (part.kind === "parameter" ? !part.bounds.includes("Ord") : !impl && !ORDERED.has(part.kind)) return part;
    const isNeeded = (index: number): boolean => {
      const parameter = impl && resolve(partsOf(impl.type)[index] ?? part);
      return parameter?.kind !== "parameter" || parameter.bounds.includes("Ord");
    };
    for (const [index, inner] of partsOf(part).entries()) if (isNeeded(index)) pending.add(resolve(inner));
  }
  return undefined;
}

/** The types that make an `impl` one for this type, if it can be. */
export function matchImpl(impl: ImplSymbol, type: Type): Map<Type, Type> | undefined {
  const chosen = new Map<Type, Type>();
  const matches = (pattern: Type, actual: Type, binds: boolean): boolean => {
    const a = resolve(pattern);
    const b = resolve(actual);
    if (binds && a.kind === "parameter" && impl.typeParameters.includes(a)) {
      const earlier = chosen.get(a);
      if (earlier) return matches(earlier, b, false);
      chosen.set(a, b);
      return true;
    }
    if (b.kind === "variable" || b.kind === "invalid" || a.kind === "invalid") return true;
    return pairParts(a, b)?.every(([x, y]) => matches(x, y, binds)) ?? false;
  };
  return matches(impl.type, type, true) ? chosen : undefined;
}

function findWitness(context: Context, trait: TraitSymbol, type: Type): Witness | undefined {
  const resolved = resolve(type);
  if (trait === PARSE) return obstacleToParsing(type) ? undefined : { kind: "type", type };
  if (resolved.kind === "Never" || resolved.kind === "invalid" || resolved.kind === "variable")
    return { kind: "never" };
  if (traitOfType(resolved) === trait) return { kind: "value", trait };
  if (resolved.kind === "parameter") {
    return resolved.bounds.includes(trait) ? { kind: "parameter", parameter: resolved, trait } : undefined;
  }
  for (const impl of context.module.impls.near(resolved)) {
    const chosen = impl.trait === trait ? matchImpl(impl, resolved) : undefined;
    if (!chosen) continue;
    const witnesses: Witness[] = [];
    for (const parameter of impl.typeParameters) {
      const argument = chosen.get(parameter);
      for (const bound of parameter.bounds) {
        if (typeof bound === "string") {
          if (argument && obstacleTo(context, bound, argument)) return undefined;
          continue;
        }
        if (!needsWitness(bound)) continue;
        const witness: Witness | undefined = argument ? findWitness(context, bound, argument) : { kind: "never" };
        if (!witness) return undefined;
        witnesses.push(witness);
      }
    }
    return { kind: "impl", impl, witnesses };
  }
  return undefined;
}

export function meetsBound(context: Context, bound: Bound, type: Type): boolean {
  if (typeof bound !== "string" && bound.isFoundByValue) return true;
  return typeof bound === "string"
    ? !obstacleTo(context, bound, type)
    : findWitness(context, bound, type) !== undefined;
}

export function requireBound(context: Context, span: Span, bound: "Ord" | "Eq" | "Key", type: Type): void {
  if (PLAIN.has(resolve(type).kind)) return;
  context.module.agenda.atEnd(() => {
    const obstacle = obstacleTo(context, bound, type);
    if (!obstacle || context.module.faultyParameters.has(obstacle)) return;
    const shown = showType(type);
    if (bound === "Ord")
      report(
        context,
        notOrdered(span, shown, obstacle.kind === "parameter" ? obstacle.name : undefined, ownName(context, obstacle)),
      );
    else if (bound === "Eq")
      report(context, notComparable(span, shown, resolve(type) === obstacle, isIterable(obstacle)));
    else if (!context.module.reportedKeyTypes.has(shown)) {
      // Every use of such a dict would repeat the fault of its declaration.
      context.module.reportedKeyTypes.add(shown);
      report(context, mutableKey(span, shown, showType(obstacle)));
    }
  });
}

function ownName(context: Context, type: Type): string | undefined {
  const isOwn = type.kind === "nominal" && type.symbol.kind !== "externType" && isOwnFile(context, type.symbol.file);
  return isOwn && type.arguments.length === 0 ? type.symbol.name : undefined;
}

/** Requires all bounds of a generic's parameters. The witnesses are filled in when the module's types are final. */
export function requireBounds(
  context: Context,
  span: Span,
  parameters: readonly TypeParameter[],
  types: readonly Type[],
): Witness[] {
  const witnesses: Witness[] = [];
  for (const [index, type] of types.entries()) {
    for (const bound of parameters[index]?.bounds ?? []) {
      if (typeof bound === "string") {
        requireBound(context, span, bound, type);
        continue;
      }
      if (!needsWitness(bound)) continue;
      if (undecidedParts([type]).length > 0)
        context.module.agenda.guessLater(() => followSoleImpl(context, span, bound, type));
      context.module.agenda.atEnd(() => {
        const witness = findWitness(context, bound, type);
        witnesses.push(witness ?? { kind: "never" });
        if (witness) return;
        if (bound === PARSE) reportUnparsable(context, span, type);
        else report(context, unmetTrait(span, showType(type), bound.name, resolve(type).kind === "parameter"));
      });
    }
  }
  return witnesses;
}

function reportUnparsable(context: Context, callee: Span, type: Type): void {
  const obstacle = obstacleToParsing(type) ?? type;
  if (context.module.faultyParameters.has(obstacle)) return;
  const name = context.module.file.slice(callee);
  const shown = showType(obstacle);
  const isLocal = obstacle.kind === "nominal" && obstacle.symbol.kind === "data";
  const advice =
    obstacle.kind === "parameter"
      ? `Give the type parameter the bound: \`[${shown}: Parse]\`.`
      : isLocal
        ? `It holds a type parameter of the function around it: give \`${shown}\` a parameter of its own.`
        : undefined;
  report(context, unparsableType(callee, name, showType(type), shown, advice));
}

/** What nothing else decides, as the error type of `Ok(1)`, is taken from the one `impl` that fits. */
function followSoleImpl(context: Context, span: Span, trait: TraitSymbol, type: Type): void {
  const { impls, solver } = context.module;
  const [impl, other] = impls.near(type).filter((near) => near.trait === trait && matchImpl(near, type));
  if (!impl || other) return;
  solver.unify(
    type,
    substitute(
      impl.type,
      impl.typeParameters,
      impl.typeParameters.map(() => solver.fresh()),
    ),
    span,
  );
}

export function needsWitnesses(parameters: readonly TypeParameter[]): boolean {
  return parameters.some((parameter) => parameter.bounds.some(needsWitness));
}
