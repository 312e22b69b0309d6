import { notIterable } from "../../diagnostics/messages/types.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { elementOfLazy } from "../builtins.ts";
import { iterAdvice } from "../calls/methods.ts";
import type { Context } from "../context.ts";
import { iterateForeign } from "../foreign/access.ts";
import { isForeign } from "../foreign/types.ts";
import { commonType, tryCoerce } from "../inference/coerce.ts";
import { reportMismatch, unwrapAdvice } from "../inference/mismatch.ts";
import { whenKnown } from "../inference/postpone.ts";
import { fail } from "../nodes.ts";
import { showType } from "../show-type.ts";
import type { Expression } from "../tree.ts";
import { ANY, INVALID, kindOf, listOf, resolve, STRING, type Type } from "../types.ts";
import { checkExpression } from "./expression.ts";
import { spreadOf } from "./spread.ts";

interface Iteration {
  readonly iterable: Expression;
  readonly element: Type;
}

/** A tuple whose elements all have, or as a literal can be given, one type. */
export function asUniformTuple(context: Context, value: Expression): { tuple: Expression; element: Type } | undefined {
  const type = resolve(value.type);
  if (type.kind !== "Tuple") return undefined;
  const element = commonType(type.elements);
  const tuple = tryCoerce(context, value, { kind: "Tuple", elements: type.elements.map(() => element) });
  return tuple && { tuple, element };
}

/** A tuple of one type, as `[element for element in tuple]`. */
export function listOfTuple(context: Context, value: Expression): Expression | undefined {
  const uniform = asUniformTuple(context, value);
  if (!uniform) return undefined;
  if (uniform.tuple.kind === "tuple") return { ...uniform.tuple, kind: "list", type: listOf(uniform.element) };
  const { element, gather } = spreadOf(context, value, uniform.tuple, uniform.element);
  return gather(element);
}

export function checkIterable(context: Context, syntax: Syntax.Expression): Iteration {
  const value = checkExpression(context, syntax);
  const { solver, agenda, foresight } = context.module;
  agenda.resume();
  if (kindOf(value.type) !== "variable") return iterate(context, value);

  const element = foresight.typeAt(syntax, "element");
  const later = (known: Type): Expression => {
    const found = iterate(context, value);
    foresight.note(syntax, "element", element, found.element);
    if (known.kind !== "Never" && !solver.unify(element, found.element, syntax)) {
      reportMismatch(context, syntax, found.element, {
        type: element,
        reason: () => ({ because: "The loop uses each element as one." }),
      });
    }
    return found.iterable;
  };
  return { iterable: whenKnown(context, syntax, value.type, later, solver.fresh(), "may be a set"), element };
}

function iterate(context: Context, iterable: Expression): Iteration {
  const type = resolve(iterable.type);
  if (type.kind === "List" || type.kind === "Set") return { iterable, element: type.element };
  if (type.kind === "Dict") return { iterable, element: type.key };
  if (type.kind === "String") return { iterable, element: STRING };
  if (type.kind === "Never" || type.kind === "invalid") return { iterable, element: type };
  if (type.kind === "Any") return { iterable: tryCoerce(context, iterable, listOf(ANY)) ?? iterable, element: ANY };
  const lazy = elementOfLazy(type);
  if (lazy) return { iterable, element: lazy };
  const foreign = isForeign(type) ? iterateForeign(context, iterable, false) : undefined;
  if (foreign) return foreign;
  const uniform = asUniformTuple(context, iterable);
  if (uniform) return { iterable: uniform.tuple, element: uniform.element };
  const forStream = isForeign(type) ? "It is not declared to be iterable. A stream takes `async for`." : undefined;
  const advice =
    type.kind === "Int" ? "To count, write `range(n)`." : (forStream ?? iterAdvice(type) ?? unwrapAdvice(type));
  return {
    iterable: fail(context, notIterable(iterable, showType(type), advice), iterable, [iterable]),
    element: INVALID,
  };
}
