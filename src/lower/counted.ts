import type { CheckedModule, Expression, Statement } from "../check/tree.ts";
import { forEachChild, type TreeNode } from "../check/walk.ts";
import { temporary } from "./binding.ts";
import * as js from "./build.ts";
import type { Context } from "./context.ts";

export type Step = Statement | Expression;

const RUNS: ReadonlySet<string> = new Set(["expression", "declare", "while", "for", "return", "break", "continue"]);

/** The statements and the values of blocks whose runs are counted for coverage: all but those of the tests. */
export function countedSteps({ body }: CheckedModule): Step[] {
  const steps: Step[] = [];
  const waiting: TreeNode[] = [body];
  for (const node of waiting) {
    if (node.kind === "test") continue;
    if (node.kind === "block") {
      for (const statement of node.statements) if (RUNS.has(statement.kind)) steps.push(statement);
      if (node.value) steps.push(node.value);
    }
    forEachChild(node, (child) => waiting.push(child));
  }
  return steps;
}

/** Writes the code that counts how often each step runs. */
export class Counters {
  readonly #cx: Context;
  readonly #indexes: ReadonlyMap<Step, number>;
  readonly #counts = temporary("counts");

  constructor(cx: Context) {
    const steps = countedSteps(cx.module);
    this.#cx = cx;
    this.#indexes = new Map(steps.map((step, index) => [step, index]));
    const made = cx.callHelper("countersOf", [js.literal(cx.module.file.path), js.literal(steps.length)]);
    cx.constructors.push(js.glue(js.declare("const", js.name(this.#counts), made)));
  }

  count(step: Step): void {
    const index = this.#indexes.get(step);
    if (index === undefined) return;
    this.#cx.emit(js.glue(js.statement(js.assignment(js.part(js.name(this.#counts), index), js.literal(1), "+="))));
  }
}
