interface Test {
  readonly name: string;
  readonly body: () => void | Promise<void>;
}

/** For `rpy test`, which runs them once the top level has ended. */
export const declaredTests: Test[] = [];

export function test(name: string, body: Test["body"]): void {
  declaredTests.push({ name, body });
}

/** For `rpy test --coverage`: how often each step has run, by the path of its module. */
export const counters = /* @__PURE__ */ new Map<string, Float64Array>();

export function countersOf(path: string, steps: number): Float64Array {
  const counts = new Float64Array(steps);
  counters.set(path, counts);
  return counts;
}
