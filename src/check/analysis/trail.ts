/** One fact, in the order in which facts came to hold. */
export interface Step<Fact> {
  readonly fact: Fact;
  readonly index: number;
  readonly previous: Step<Fact> | undefined;
}

/** The facts that hold on the path being walked. A branch is undone by rewinding, so no set is ever copied. */
export class Trail<Fact> {
  isReachable = true;
  readonly #steps: Step<Fact>[] = [];
  readonly #byFact = new Map<Fact, Step<Fact>>();

  get length(): number {
    return this.#steps.length;
  }

  at(index: number): Step<Fact> | undefined {
    return this.#steps[index];
  }

  stepOf(fact: Fact): Step<Fact> | undefined {
    return this.#byFact.get(fact);
  }

  /** Whether the step, and so every step before it, is still part of the path. */
  holds(step: Step<Fact>): boolean {
    return this.#steps[step.index] === step;
  }

  add(fact: Fact): void {
    if (this.#byFact.has(fact)) return;
    const step = { fact, index: this.#steps.length, previous: this.#steps.at(-1) };
    this.#steps.push(step);
    this.#byFact.set(fact, step);
  }

  rewind(length: number, isReachable: boolean): void {
    while (this.#steps.length > length) {
      const step = this.#steps.pop();
      if (step) this.#byFact.delete(step.fact);
    }
    this.isReachable = isReachable;
  }
}

/** A place where paths meet. It keeps the facts that hold on all of them. */
export class Junction<Fact> {
  isReached = false;
  readonly #trail: Trail<Fact>;
  readonly #start: number;
  /** The last step that all paths share, and the facts that each of them came by in its own way. */
  #shared: Step<Fact> | undefined;
  #others: Fact[] = [];

  constructor(trail: Trail<Fact>) {
    this.#trail = trail;
    this.#start = trail.length;
  }

  /** The current path leads here, with its first `length` facts. */
  arrive(length = this.#trail.length): void {
    const trail = this.#trail;
    if (!trail.isReachable) return;
    if (!this.isReached) {
      this.isReached = true;
      this.#shared = trail.at(length - 1);
      return;
    }
    while (this.#shared && !(trail.holds(this.#shared) && this.#shared.index < length)) {
      this.#others.push(this.#shared.fact);
      this.#shared = this.#shared.previous;
    }
    this.#others = this.#others.filter((fact) => (trail.stepOf(fact)?.index ?? length) < length);
  }

  /** Makes the walk go on from here. */
  resume(): void {
    this.#trail.rewind(this.#start, this.isReached);
    for (let step = this.#shared; step && step.index >= this.#start; step = step.previous) this.#trail.add(step.fact);
    for (const fact of this.#others) this.#trail.add(fact);
  }
}
