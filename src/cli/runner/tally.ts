import type { Outcome } from "./job.ts";

export interface Tally {
  readonly passed: number;
  readonly failed: number;
}

export function tallyOf({ status, messages }: Outcome): Tally {
  const tests = messages.filter((message) => message.kind === "test");
  const passed = tests.filter((test) => test.hasPassed).length;
  // A thread that dies has failed, though no test says so.
  return { passed, failed: Math.max(tests.length - passed, status === 0 ? 0 : 1) };
}

export function summaryOf({ passed, failed }: Tally): string {
  return `${passed} passed, ${failed} failed\n`;
}
