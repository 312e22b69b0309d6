import type { Span } from "../../source/span.ts";
import type { Context } from "../context.ts";
import { isDeclaredType } from "../declarations/operators.ts";
import type { NominalSymbol, Signature } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { resolve, type Type } from "../types.ts";
import { argumentOf } from "./arguments.ts";
import { candidateOf, scopeTiers } from "./candidates.ts";
import { companionsOf } from "./methods.ts";
import { resolveCall } from "./overloads.ts";

/** The call of a `def +` or its like, if there is one for the type of an operand. */
export function callOperator(
  context: Context,
  span: Span,
  operator: string,
  { start, end }: Span,
  operands: readonly Expression[],
): Expression | undefined {
  const types = operands.map(({ type }) => type).filter(isDeclaredType);
  if (types.length === 0) return undefined;
  const inSight = scopeTiers(context, operator).flatMap((tier) => tier.map(({ callee }) => callee));
  const all = new Set([...inSight, ...types.flatMap((type) => companionsOf(context, type, operator))]);
  const symbols = new Set(types.map(symbolOf));
  const fits = ({ parameters }: Signature): boolean =>
    parameters.length === operands.length && parameters.some(({ type }) => symbols.has(symbolOf(type)));
  const candidates = [...all]
    .filter((symbol) => symbol.kind === "function")
    .filter(({ isBroken, signature }) => isBroken || fits(signature))
    .map(candidateOf);
  if (candidates.length === 0) return undefined;
  const name = { text: operator, start, end };
  const site = { span, name, calleeSpan: name, typeArguments: undefined, expected: undefined };
  return resolveCall(context, { ...site, arguments: operands.map(argumentOf) }, [candidates]);
}

function symbolOf(type: Type): NominalSymbol | undefined {
  const known = resolve(type);
  return known.kind === "nominal" ? known.symbol : undefined;
}
