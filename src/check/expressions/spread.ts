import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import type { Expression } from "../tree.ts";
import { listOf, type Type } from "../types.ts";
import { bindingOf, temporary, variableRead } from "../variables.ts";
import { checkIterable } from "./iteration.ts";

// `*xs` is checked as one element of `xs`, so it is inferred and converted as any other element or argument is.
// Only then does it become the comprehension `[element for element in xs]`.

export interface Spread {
  readonly element: Expression;
  /** The list of all elements, given what has become of `element`. */
  readonly gather: (converted: Expression) => Expression;
}

export function checkSpread(context: Context, span: Span, syntax: Syntax.Expression): Spread {
  const { iterable, element } = checkIterable(context, syntax);
  return spreadOf(context, span, iterable, element);
}

export function spreadOf(context: Context, span: Span, iterable: Expression, type: Type): Spread {
  const { start, end } = span;
  const variable = temporary(context, "element", span, type);
  const clauses = [{ kind: "forClause", iterable, pattern: bindingOf(variable), start, end } as const];
  return {
    element: variableRead(span, variable),
    gather: (value) => ({
      kind: "comprehension",
      clauses,
      key: undefined,
      value,
      type: listOf(value.type),
      start,
      end,
    }),
  };
}

/** One element of a list, or a new list of several. */
export type ListPart = { readonly one: Expression } | { readonly many: Expression };

/** A new list of the parts, as a sum of literals and comprehensions. */
export function listOfParts({ start, end }: Span, parts: readonly ListPart[], element: Type): Expression {
  const type = listOf(element);
  const lists: Expression[] = [];
  let run: Expression[] | undefined;
  for (const part of parts) {
    if ("many" in part) {
      lists.push({ ...part.many, type });
      run = undefined;
    } else if (run) run.push(part.one);
    else {
      run = [part.one];
      lists.push({ kind: "list", elements: run, type, start, end });
    }
  }
  // Halving keeps the tree shallow, however many parts there are.
  const sum = (from: number, to: number): Expression => {
    if (to - from <= 1) return lists[from] ?? { kind: "list", elements: [], type, start, end };
    const middle = (from + to + 1) >> 1;
    const [left, right] = [sum(from, middle), sum(middle, to)];
    const operatorSpan = { start, end: start + 1 };
    return { kind: "arithmetic", operator: "+", operatorSpan, left, right, isLiteral: true, type, start, end };
  };
  return sum(0, lists.length);
}
