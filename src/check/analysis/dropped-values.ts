import type { Diagnostic, Report } from "../../diagnostics/diagnostic.ts";
import {
  droppedResult,
  droppedResults,
  promiseNotAwaited,
  unreadResult,
  unusedValue,
} from "../../diagnostics/messages/lints.ts";
import { asMaybe, asResult, elementOfLazy, ITERATOR } from "../builtins.ts";
import { unchecked } from "../foreign/nodes.ts";
import { showType } from "../show-type.ts";
import type { Block, Call, CheckedModule, Expression } from "../tree.ts";
import { kindOf, partsOf, resolve, type Type } from "../types.ts";
import { forEachOutcome } from "./outcomes.ts";

export function checkDroppedValues({ statements, value, type }: Block, report: Report): void {
  // Where the end of a block cannot be reached, what was written as its value has become its last statement.
  const lastUnreached = !value && kindOf(type) === "Never" ? statements.at(-1) : undefined;
  for (const statement of statements) {
    if (statement.kind === "expression" && statement !== lastUnreached)
      forEachOutcome(statement.value, (outcome) => checkValue(outcome, report));
  }
}

/** A top-level variable may be meant for an importer, so this is asked only of the file that a program starts from. */
export function unreadResults({ file, exports, earlier }: CheckedModule): Diagnostic[] {
  // A prompt shows the value.
  if (earlier) return [];
  return [...exports.variables.values()]
    .filter((variable) => variable.file === file)
    .filter(({ isRead, origin, type }) => !isRead && origin === "declaration" && holdsResult(type))
    .map(({ span, name }) => unreadResult(span, name));
}

function holdsResult(type: Type): boolean {
  // A type may have one part many times over, so each is looked at once.
  const held = new Set([resolve(type)]);
  for (const known of held) {
    if (asResult(known)) return true;
    const isContainer = known.kind === "nominal" ? asMaybe(known) !== undefined : CONTAINERS.has(known.kind);
    if (isContainer) for (const part of partsOf(known)) held.add(resolve(part));
  }
  return false;
}

const CONTAINERS: ReadonlySet<Type["kind"]> = new Set(["List", "Set", "Dict", "Tuple", "record"]);

function checkValue(value: Expression, report: Report): void {
  const kind = kindOf(value.type);
  if (kind === "Unit" || kind === "Never" || kind === "invalid") return;
  if (value.kind === "foreign" && kind !== "Promise" && isCalled(value)) return;
  if (value.kind === "call" && value.callee.kind === "library" && value.callee.name === "debug.print") {
    // It hands back the value that it has shown.
    if (kind !== "Promise") return;
  }
  if (asResult(value.type)) report(droppedResult(value));
  else if (holdsResult(value.type) && !isTakenOut(value)) report(droppedResults(value, showType(value.type)));
  else if (kind === "Promise") report(promiseNotAwaited(value));
  else if (elementOfLazy(value.type, ITERATOR) && !isTakenOut(value))
    report(unusedValue(value, "this iterator", UNSTARTED));
  else if (value.kind === "call") checkCall(value, report);
  else if (isOnlyAValue(value)) report(unusedValue(value, "this value", adviceFor(value)));
}

/** `pop(results)` is there for its effect, and whoever filled the list has seen what it holds. */
function isTakenOut(value: Expression): boolean {
  return value.kind === "call" && value.callee.kind === "library" && value.callee.entry.hasEffect === true;
}

/** What JavaScript gives may be ignored. */
function isCalled(value: Expression): boolean {
  const raw = unchecked(value);
  return raw.kind === "foreign" && raw.operation.kind === "call";
}

const IN_PLACE: ReadonlyMap<string, string> = new Map([
  ["sorted", "`sorted` gives a new list. Keep that in a variable, or use `sort` to sort in place."],
  ["without", "`without` gives a new collection. Keep that in a variable, or use `remove` to change this one."],
  ["map", "`map` gives a new value. Keep that in a variable, or use `each` or a `for` loop for the effects alone."],
]);

const UNSTARTED =
  "An iterator does nothing until it is read. Loop over it with `for`, or pass its elements on with `yield from`.";

const MAPPED_MAYBE = "`map` gives a new `Maybe`. Keep that in a variable, or use `each` for the effects alone.";

function checkCall(call: Call, report: Report): void {
  const { callee } = call;
  if (callee.kind === "constructor") report(unusedValue(call, "this value", undefined));
  if (callee.kind !== "library" || callee.entry.hasEffect) return;
  const known = callee.name === "map" && asMaybe(call.type) ? MAPPED_MAYBE : IN_PLACE.get(callee.name);
  const advice = known ?? `\`${callee.name}\` changes nothing: keep its result in a variable.`;
  report(unusedValue(call, `the result of \`${callee.name}\``, advice));
}

function isOnlyAValue(value: Expression): boolean {
  if (value.kind === "logical") return isOnlyAValue(value.right);
  return value.kind !== "call" && value.kind !== "propagate" && value.kind !== "await" && value.kind !== "try";
}

function adviceFor(value: Expression): string | undefined {
  if (value.kind === "equality" && !value.isNegated) return "`==` only compares. To assign, write `=`.";
  if (kindOf(value.type) === "function") return "To call a function, write its arguments in parentheses, or just `()`.";
  if (value.kind === "literal" && typeof value.value === "string") {
    return "Print it with `print_line`, or start a comment with `#`.";
  }
  return undefined;
}
