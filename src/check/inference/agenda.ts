import { append } from "../scope.ts";
import type { Expression } from "../tree.ts";
import type { TypeVariable } from "../types.ts";
import type { Solver } from "./solver.ts";

/** Gives the variables that it still waits for, or none when it is done. On its last chance it must finish. */
export type Step = (isLastChance: boolean) => readonly TypeVariable[];

interface Task {
  readonly step: Step;
  state: "waiting" | "running" | "done";
}

/** The work of a module that waits for types which later code decides. */
export class Agenda {
  /** Each node that stands in for a postponed one, with the nodes that were filled from it in the meantime. */
  readonly standIns = new Map<Expression, Expression[]>();
  readonly #solver: Solver;
  readonly #tasks: Task[] = [];
  readonly #waiting = new Map<TypeVariable, Task[]>();
  /** Awaited variables that have been given a value, which a trial may have taken back since. */
  readonly #decided: TypeVariable[] = [];
  readonly #finalChecks: (() => void)[] = [];
  readonly #guesses: (() => void)[] = [];
  #isResuming = false;

  constructor(solver: Solver) {
    this.#solver = solver;
    solver.onDecided = (variable): void => {
      if (this.#waiting.has(variable)) this.#decided.push(variable);
    };
  }

  wait(variables: readonly TypeVariable[], step: Step): void {
    const task: Task = { step, state: "waiting" };
    this.#tasks.push(task);
    for (const variable of variables) append(this.#waiting, variable, task);
  }

  /** For a guess to be made when no code is left to decide, and before anything that waits is given up. */
  guessLater(guess: () => void): void {
    this.#guesses.push(guess);
  }

  /** Runs the tasks whose variables have been decided. Never call it within a trial. */
  resume(): void {
    if (this.#decided.length === 0 || this.#isResuming) return;
    this.#isResuming = true;
    for (const variable of this.#decided) if (variable.value) this.#wake(variable);
    this.#decided.length = 0;
    this.#isResuming = false;
  }

  /** For a check that needs final types and decides none. */
  atEnd(check: () => void): void {
    this.#finalChecks.push(check);
  }

  /** Gives the variables that nothing decided. */
  finish(): TypeVariable[] {
    for (const task of this.#tasks) {
      this.#guess();
      if (task.state !== "done") this.#run(task, true);
    }
    this.#guess();
    const settled = this.#solver.settle();
    for (const check of this.#finalChecks) check();
    this.#solver.forgetPlaces();
    return settled;
  }

  #guess(): void {
    this.resume();
    for (const guess of this.#guesses) {
      guess();
      this.resume();
    }
    this.#guesses.length = 0;
  }

  #run(task: Task, isLastChance: boolean): void {
    task.state = "running";
    const variables = task.step(isLastChance);
    task.state = variables.length === 0 ? "done" : "waiting";
    for (const variable of variables) append(this.#waiting, variable, task);
  }

  #wake(variable: TypeVariable): void {
    const tasks = this.#waiting.get(variable);
    if (!tasks) return;
    this.#waiting.delete(variable);
    for (const task of new Set(tasks)) if (task.state === "waiting") this.#run(task, false);
  }
}
