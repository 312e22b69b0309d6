import type * as Syntax from "../../syntax/tree.ts";
import { asMaybe, JUST } from "../builtins.ts";
import type { Context } from "../context.ts";
import type { Expression, Pattern } from "../tree.ts";
import type { Type } from "../types.ts";
import { ask } from "./faults.ts";
import type { Test } from "./questions.ts";
import type { ForeignPattern } from "./tree.ts";
import { foreignnessOf } from "./types.ts";

interface Arm {
  readonly pattern: Pattern;
  readonly guard: Expression | undefined;
}

/** A plain name, alone or in `Just`, gets only the alternatives of a union that the earlier arms have left. */
export function checkRemainder(
  context: Context,
  syntax: Syntax.Pattern,
  type: Type,
  earlier: readonly Arm[],
  check: (syntax: Syntax.Pattern, type: Type) => Pattern,
): Pattern | undefined {
  const { start, end } = syntax;
  const sure = earlier.flatMap(({ pattern, guard }) => (guard ? [] : alternativesOf(pattern)));
  const content = asMaybe(type);
  if (content && syntax.kind === "constructorPattern" && syntax.path.map(({ text }) => text).join() === JUST.name) {
    const [field, extra] = syntax.fields ?? [];
    const inside = sure.flatMap((it) => (it.kind === "constructorPattern" ? it.fields : []));
    const arms = inside.map((pattern) => ({ pattern, guard: undefined }));
    const inner = field && !field.name && !extra && checkRemainder(context, field.pattern, content, arms, check);
    return inner ? { kind: "constructorPattern", symbol: JUST, fields: [inner], type, start, end } : undefined;
  }
  const count = foreignnessOf(type)?.facts.alternatives ?? 1;
  if (syntax.kind !== "binding" || count === 1) return undefined;
  const passed = sure.filter((it) => it.kind === "foreignPattern").filter(takesAllThatPass);
  const taken = [...new Set(passed.flatMap(({ covers }) => covers))];
  if (taken.length === 0 || taken.length === count) return undefined;
  const { shapeOf, typeOf } = context.module.foreign.translator;
  const tests = passed.flatMap(({ test }) => test ?? []);
  const test: Test = { kind: "remainder", tests, taken };
  const answer = ask(context, syntax, { kind: "narrow", subject: shapeOf(type), test });
  const [left] = answer?.kind === "narrowed" ? answer.types : [];
  if (answer?.kind !== "narrowed" || !left) return undefined;
  const parts = [{ name: undefined, pattern: check(syntax, typeOf(left)) }];
  return { kind: "foreignPattern", type, tests: [], parts, covers: answer.covers, start, end };
}

function alternativesOf(pattern: Pattern): readonly Pattern[] {
  return pattern.kind === "alternatives" ? pattern.alternatives : [pattern];
}

function takesAllThatPass({ parts, covers }: ForeignPattern): boolean {
  const isFree = (part: Pattern): boolean => part.kind === "wildcard" || (part.kind === "binding" && !part.pattern);
  return covers.length > 0 && parts.every(({ pattern }) => isFree(pattern));
}
