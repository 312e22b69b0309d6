import type { Report } from "../../diagnostics/diagnostic.ts";
import { reversedBounds, sharedRepetition, truncatedDivision } from "../../diagnostics/messages/lints.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { VariableSymbol } from "../symbols.ts";
import type { Arithmetic, Call, Expression } from "../tree.ts";
import { kindOf, resolve } from "../types.ts";
import type { TreeNode } from "../walk.ts";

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

/** Visits the parts of `Int` arithmetic whose fraction, had they kept it, would show in the whole. */
function forEachTerm(value: Expression, visit: (term: Expression) => void): void {
  if (value.kind === "negate") forEachTerm(value.operand, visit);
  else if (value.kind === "arithmetic" && kindOf(value.type) === "Int" && ["+", "-", "*"].includes(value.operator)) {
    forEachTerm(value.left, visit);
    forEachTerm(value.right, visit);
  } else visit(value);
}

/** Finds the `Int` divisions whose result is widened to a `Real`, at once or at each use of a variable that holds it. */
export class Quotients {
  readonly #report: Report;
  readonly #held = new Map<VariableSymbol, Expression>();
  readonly #widenedReads = new Set<Expression>();
  readonly #usedWhole = new Set<VariableSymbol>();

  constructor(report: Report) {
    this.#report = report;
  }

  /** To be called for a node before its children. */
  note(node: TreeNode): void {
    if (node.kind === "convert" && node.conversion === "toReal") {
      forEachTerm(node.value, (term) => {
        if (term.kind === "variable") this.#widenedReads.add(term);
        else this.#checkTerm(term);
      });
    } else if (node.kind === "variable" && !this.#widenedReads.has(node)) this.#usedWhole.add(node.variable);
    else if (node.kind === "declare" && node.value && node.pattern.kind === "binding")
      this.#hold(node.pattern.variable, node.value);
    else if (node.kind === "assign" && node.target.kind === "variableTarget")
      this.#hold(node.target.variable, node.value);
  }

  finish(): void {
    for (const [variable, value] of this.#held) {
      if (variable.isRead && !this.#usedWhole.has(variable)) forEachTerm(value, (term) => this.#checkTerm(term));
    }
  }

  /** An annotation, or a second value, says that a whole number may well be meant. */
  #hold(variable: VariableSymbol, value: Expression): void {
    if (kindOf(variable.type) !== "Int") return;
    if (variable.annotation || variable.origin === "temporary" || this.#held.has(variable))
      this.#usedWhole.add(variable);
    this.#held.set(variable, value);
  }

  #checkTerm(term: Expression): void {
    if (term.kind === "arithmetic" && term.operator === "/" && kindOf(term.type) === "Int")
      this.#report(truncatedDivision(term));
  }
}

/** `validate.range(0, 150, age)`, with the value last, and `clamp(x, 9, 0)`. */
export function checkBounds(call: Call, name: string, report: Report): void {
  const [value, low, high] = [0, 1, 2].map((place) => {
    const given = call.arguments.find(({ position }) => position === place)?.value;
    return given?.kind === "literal" && typeof given.value !== "string" ? Number(given.value) : undefined;
  });
  if (low === undefined) return;
  const isValueLast = high === undefined && value !== undefined && value < low;
  if (isValueLast || (high !== undefined && low > high)) report(reversedBounds(call, name));
}
