import type { VariableSymbol } from "../../../check/symbols.ts";
import type { CheckedModule, Expression } from "../../../check/tree.ts";
import { ANY_LENGTH, type Interval, magnitude } from "./interval.ts";

/** Finds the variables that are only ever set to something small, or moved by one. To overflow takes 9 × 10¹⁵ steps. */
export class Counts {
  readonly #isAtPrompt: boolean;
  readonly #isCount = new Map<VariableSymbol, boolean>();
  readonly #steps = new Map<Expression, VariableSymbol>();
  readonly #additions = new Map<Expression, VariableSymbol>();
  readonly #compared = new Set<VariableSymbol>();

  constructor({ earlier }: CheckedModule) {
    this.#isAtPrompt = earlier !== undefined;
  }

  declare(variable: VariableSymbol, range: Interval): void {
    // A later entry may assign it anything.
    if (!variable.isMutable || (this.#isAtPrompt && variable.owner.kind === "module")) return;
    this.#isCount.set(variable, this.#isCount.get(variable) !== false && isSmall(range));
  }

  assign(variable: VariableSymbol, value: Expression, range: Interval): void {
    const added = addedTo(variable, value);
    if (added && added.kind !== "literal") this.#additions.set(value, variable);
    if (added?.kind === "literal" && added.value === 1) this.#steps.set(value, variable);
    else if (!isSmall(range)) this.#isCount.set(variable, false);
  }

  compare(variable: VariableSymbol): void {
    this.#compared.add(variable);
  }

  /** A guess, which only speed depends on: a variable that nothing compares is no position. */
  isRunningTotal(node: Expression): boolean {
    const variable = this.#additions.get(node);
    return variable !== undefined && !this.#compared.has(variable);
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

/** What the value adds to the variable, or takes from it. */
function addedTo(variable: VariableSymbol, value: Expression): Expression | undefined {
  if (value.kind !== "arithmetic" || (value.operator !== "+" && value.operator !== "-")) return undefined;
  const { left, right } = value;
  return left.kind === "current" || (left.kind === "variable" && left.variable === variable) ? right : undefined;
}
