import type { Report } from "../../diagnostics/diagnostic.ts";
import { sharedRepetition, truncatedDivision } from "../../diagnostics/messages/lints.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Arithmetic, Expression } from "../tree.ts";
import { kindOf, resolve } from "../types.ts";

/** Longer code is not quoted in a hint. */
const LONGEST_QUOTE = 60;

/** `[[0] * n] * m`. */
export function checkRepetition(product: Arithmetic, file: SourceFile, report: Report): void {
  const [list, count] = product.left.kind === "list" ? [product.left, product.right] : [product.right, product.left];
  if (list.kind !== "list" || kindOf(count.type) !== "Int") return;
  const shared = firstMutable(list.elements);
  if (!shared) return;
  const element = file.slice({ start: list.start + 1, end: list.end - 1 }).trim();
  const written = `[${element} for _ in range(${file.slice(count)})]`;
  const isQuotable = list.elements.length === 1 && written.length <= LONGEST_QUOTE && !/[\r\n#]/.test(written);
  report(sharedRepetition(product, shared, isQuotable ? written : "[... for _ in range(n)]"));
}

/** Names the first thing that can be changed in these values, as far as their spelling shows. */
function firstMutable(values: readonly Expression[]): string | undefined {
  for (const value of values) {
    const type = resolve(value.type);
    if (type.kind === "List" || type.kind === "Set" || type.kind === "Dict") return type.kind.toLowerCase();
    if (
      type.kind === "nominal" &&
      type.symbol.kind === "class" &&
      type.symbol.fields.some((field) => field.isMutable)
    ) {
      return `\`${type.symbol.name}\``;
    }
    const inner = firstMutable(contentsOf(value));
    if (inner) return inner;
  }
  return undefined;
}

function contentsOf(value: Expression): readonly Expression[] {
  if (value.kind === "tuple") return value.elements;
  if (value.kind === "record") return value.fields.map((field) => field.value);
  if (value.kind === "call" && value.callee.kind === "constructor") return value.arguments.map((one) => one.value);
  return [];
}

/** Finds an `Int` division in arithmetic whose result is widened to a `Real`. */
export function checkWidened(value: Expression, report: Report): void {
  if (value.kind === "negate") checkWidened(value.operand, report);
  if (value.kind !== "arithmetic" || kindOf(value.type) !== "Int") return;
  if (value.operator === "/") report(truncatedDivision(value));
  else if (value.operator !== "%" && value.operator !== "**") {
    checkWidened(value.left, report);
    checkWidened(value.right, report);
  }
}
