interface Test {
  readonly name: string;
  readonly body: () => void | Promise<void>;
}

/** For `rpy test`, which runs them once the top level has ended. */
export const declaredTests: Test[] = [];

export function test(name: string, body: Test["body"]): void {
  declaredTests.push({ name, body });
}
