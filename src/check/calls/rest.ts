import type { Span } from "../../source/span.ts";
import type { Context } from "../context.ts";
import { type ListPart, listOfParts, spreadOf } from "../expressions/spread.ts";
import { literal } from "../nodes.ts";
import type { Argument, Call, Expression } from "../tree.ts";
import { ANY, STRING, type Type } from "../types.ts";
import { type CallSite, handedIn, type PendingArgument } from "./arguments.ts";
import { callLibrary } from "./callee.ts";

// A `*` parameter is given one list. JavaScript's own spreading would fail on a long one.

function partOf(context: Context, argument: PendingArgument | undefined, value: Expression): ListPart {
  if (!argument?.gather) return { one: handedIn(argument, value) };
  if (!argument.outside) return { many: argument.gather(value) };
  // The lambda of a call with a `_` may be called again, and each call gets a list of its own.
  const copy = spreadOf(context, argument.span, handedIn(argument, argument.gather(value)), value.type);
  return { many: copy.gather(copy.element) };
}

/** The arguments of a call, with those from position `rest` on as one list of `element`, and then the last `byName`. */
export function withRestAsList(
  context: Context,
  site: CallSite,
  given: readonly Argument[],
  rest: number,
  element: Type,
  byName = 0,
): Argument[] {
  const listed = given.length - byName;
  const parts = given.slice(0, listed).map(({ value, position }, index) => ({
    position,
    part: partOf(context, site.arguments[index], value),
  }));
  const fixed = parts.flatMap(({ part, position }) =>
    position < rest && "one" in part ? [{ value: part.one, position }] : [],
  );
  const gathered = parts.filter(({ position }) => position >= rest).map(({ part }) => part);
  const first = parts.findIndex(({ position }) => position >= rest);
  const span: Span = { start: site.arguments[first]?.span.start ?? site.calleeSpan.start, end: site.span.end };
  const list = { value: listOfParts(span, gathered, element), position: rest };
  const named = given.slice(listed).map(({ value }, index) => ({
    value: handedIn(site.arguments[listed + index], value),
    position: rest + 1 + index,
  }));
  return [...fixed.toSpliced(first < 0 ? fixed.length : first, 0, list), ...named];
}

/** The library's functions take their values one by one, so a call with a list of them becomes one that needs no `*`. */
export function callLibraryWithList(context: Context, site: CallSite, name: string, call: Call): Expression {
  const list = call.arguments[0]?.value;
  if (!list) return call;
  if (name === "min" || name === "max") return callLibrary(context, site, name, [list]);
  const { element, gather } = spreadOf(context, list, list, ANY);
  const texts = gather(callLibrary(context, site, "to_string", [element]));
  const line = callLibrary(context, site, "join", [texts, literal(list, " ", STRING)]);
  return callLibrary(context, site, name, [line]);
}
