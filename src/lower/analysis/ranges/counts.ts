import type { VariableSymbol } from "../../../check/symbols.ts";
import type { CheckedModule, Expression } from "../../../check/tree.ts";
import { ANY_LENGTH, type Interval, magnitude } from "./interval.ts";

/** Finds the variables that are only ever set to something small, or moved by one. To overflow takes 9 × 10¹⁵ steps. */
export class Counts {
  readonly #isAtPrompt: boolean;
  readonly #isCount = new Map<VariableSymbol, boolean>();
  readonly #steps = new Map<Expression, VariableSymbol>();

  constructor({ earlier }: CheckedModule) {
    this.#isAtPrompt = earlier !== undefined;
  }

  declare(variable: VariableSymbol, range: Interval): void {
    // A later entry may assign it anything.
    if (!variable.isMutable || (this.#isAtPrompt && variable.owner.kind === "module")) return;
    this.#isCount.set(variable, this.#isCount.get(variable) !== false && isSmall(range));
  }

  assign(variable: VariableSymbol, value: Expression, range: Interval): void {
    if (isStepOf(variable, value)) this.#steps.set(value, variable);
    else if (!isSmall(range)) this.#isCount.set(variable, false);
  }

  /** Only once the whole module has been seen. */
  isStep(node: Expression): boolean {
    const variable = this.#steps.get(node);
    return variable !== undefined && this.#isCount.get(variable) === true;
  }
}

function isSmall(range: Interval): boolean {
  return magnitude(range) <= 2 * ANY_LENGTH.high;
}

function isStepOf(variable: VariableSymbol, value: Expression): boolean {
  if (value.kind !== "arithmetic" || (value.operator !== "+" && value.operator !== "-")) return false;
  const { left, right } = value;
  const isOwn = left.kind === "current" || (left.kind === "variable" && left.variable === variable);
  return isOwn && right.kind === "literal" && right.value === 1;
}
