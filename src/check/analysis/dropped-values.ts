import type { Report } from "../../diagnostics/diagnostic.ts";
import { droppedResult, promiseNotAwaited, unusedValue } from "../../diagnostics/messages/lints.ts";
import { asResult } from "../builtins.ts";
import { unchecked } from "../foreign/nodes.ts";
import type { Block, Call, Expression } from "../tree.ts";
import { kindOf } from "../types.ts";

export function checkDroppedValues({ statements, value, type }: Block, report: Report): void {
  // Where the end of a block cannot be reached, what was written as its value has become its last statement.
  const lastUnreached = !value && kindOf(type) === "Never" ? statements.at(-1) : undefined;
  for (const statement of statements) {
    if (statement.kind === "expression" && statement !== lastUnreached) checkDropped(statement.value, report);
  }
}

/** Looks at a value, and at each branch that it may come from. */
function checkDropped(value: Expression, report: Report): void {
  if (value.kind === "convert") checkDropped(value.value, report);
  else if (value.kind === "block") {
    if (value.value) checkDropped(value.value, report);
  } else if (value.kind === "if") {
    for (const branch of value.branches) checkDropped(branch.body, report);
    if (value.otherwise) checkDropped(value.otherwise, report);
  } else if (value.kind === "match") {
    for (const arm of value.arms) checkDropped(arm.body, report);
  } else if (value.kind !== "invalid") checkValue(value, report);
}

function checkValue(value: Expression, report: Report): void {
  const kind = kindOf(value.type);
  if (kind === "Unit" || kind === "Never" || kind === "invalid") return;
  if (value.kind === "foreign" && kind !== "Promise" && isCalled(value)) return;
  if (asResult(value.type)) report(droppedResult(value));
  else if (kind === "Promise") report(promiseNotAwaited(value));
  else if (value.kind === "call") checkCall(value, report);
  else if (isOnlyAValue(value)) report(unusedValue(value, "this value", adviceFor(value)));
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

function checkCall(call: Call, report: Report): void {
  const { callee } = call;
  if (callee.kind === "constructor") report(unusedValue(call, "this value", undefined));
  if (callee.kind !== "library" || callee.entry.hasEffect) return;
  const advice = IN_PLACE.get(callee.name) ?? `\`${callee.name}\` changes nothing: keep its result in a variable.`;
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
