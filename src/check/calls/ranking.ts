import type * as Syntax from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { lambdaAnnotation } from "../expressions/lambda.ts";
import { isForeign } from "../foreign/types.ts";
import { meetsBound } from "../inference/bounds.ts";
import { Converter } from "../inference/convert.ts";
import { kindOf, mapLeaves, resolve, type Type } from "../types.ts";
import { type Arranged, fitEarlyArguments } from "./apply.ts";
import { type CallSite, valueOfArgument } from "./arguments.ts";
import { instantiate, isForAny, parameterAt } from "./candidates.ts";

/** A candidate that fits the arguments checked so far. */
export interface Fit extends Arranged {
  readonly cost: number;
  /** What it would ask of each late argument, by index. */
  readonly lateTypes: ReadonlyMap<number, Type>;
}

/** Tries a candidate, and decides nothing. */
export function tryCandidate(
  context: Context,
  site: CallSite,
  arranged: Arranged,
  mode?: "ignoring bounds",
): Fit | undefined {
  const { positions, candidate } = arranged;
  if (isForAny(candidate) && !site.arguments.every(({ value }) => value && kindOf(value.type) === "Any"))
    return undefined;
  return context.module.solver.trial(() => {
    const instance = instantiate(context, candidate.signature, site.typeArguments);
    const converter = new Converter(context, "trial");
    const fits = fitEarlyArguments(context, site, instance, positions, (argument, _, type) => {
      return converter.convert(valueOfArgument(context, argument), type) !== undefined;
    });
    // An `Any` can never be used as a function, so `count(xs, x)` with one looks for that value.
    if (!fits || converter.checks.some(({ type }) => kindOf(type) === "function")) return undefined;

    const lateTypes = new Map<number, Type>();
    let { cost } = converter;
    for (const [index, { syntax, value }] of site.arguments.entries()) {
      if (value || !syntax) continue;
      const type = resolve(parameterAt(instance, positions[index] ?? 0));
      if (!couldBe(context, syntax, type)) return undefined;
      if (type.kind !== "function") cost += 1;
      lateTypes.set(index, snapshot(type));
    }
    const meetsBounds =
      mode === "ignoring bounds" ||
      instance.typeArguments.every((type, index) =>
        candidate.signature.typeParameters[index]?.bounds.every((bound) => meetsBound(context, bound, type)),
      );
    return meetsBounds ? { candidate, positions, cost, lateTypes } : undefined;
  });
}

/** Whether a function that is not checked yet could have the type, by what it has written on it. */
function couldBe(context: Context, syntax: Syntax.Expression, type: Type): boolean {
  if (isForeign(type)) return true;
  if (type.kind !== "function") return type.kind === "variable" || type.kind === "Any" || type.kind === "invalid";
  if (syntax.kind === "call") return type.parameters.length === 1;
  if (syntax.kind !== "lambda") return true;
  const agrees = (written: Syntax.TypeSyntax | undefined, wanted: Type | undefined): boolean =>
    !written ||
    (wanted !== undefined && context.module.solver.unify(lambdaAnnotation(context, written), wanted, written));
  return (
    syntax.parameters.length === type.parameters.length &&
    syntax.parameters.every((parameter, index) => agrees(parameter.type, type.parameters[index])) &&
    (syntax.isAsync || agrees(syntax.result, type.result))
  );
}

/** The type as it is now, to outlive the trial. */
function snapshot(type: Type): Type {
  return mapLeaves(type, (leaf) => leaf);
}

/** The fits that no other beats: by fewest conversions, then by being less generic, then by having no `*` and fewer defaults. */
export function bestFits(fits: readonly Fit[]): readonly Fit[] {
  const measures = [
    (fit: Fit): number => fit.cost,
    (fit: Fit): number => fit.candidate.signature.typeParameters.length,
    (fit: Fit): number => fit.candidate.signature.parameters.filter(({ type }) => type.kind === "parameter").length,
    (fit: Fit): number => -fit.candidate.signature.typeParameters.flatMap(({ bounds }) => bounds).length,
    (fit: Fit): number => Number(fit.candidate.signature.isVariadic),
    (fit: Fit): number => fit.candidate.signature.parameters.length,
  ];
  return measures.reduce((best, measure) => {
    if (best.length < 2) return best;
    const least = best.reduce((low, fit) => Math.min(low, measure(fit)), Number.POSITIVE_INFINITY);
    return best.filter((fit) => measure(fit) === least);
  }, fits);
}
