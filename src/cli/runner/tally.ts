import type { Outcome } from "./job.ts";

export interface Tally {
  readonly passed: number;
  readonly failed: number;
}

export function tallyOf({ status, messages }: Outcome): Tally {
  const tests = messages.filter((message) => message.kind === "test");
  const failed = tests.filter((test) => !test.hasPassed).length;
  const passed = tests.length - failed - tests.filter((test) => test.hadPassed).length;
  // A program that dies has failed, though no test says so.
  return { passed, failed: Math.max(failed, status === 0 ? 0 : 1) };
}

export function summaryOf({ passed, failed }: Tally): string {
  return `${passed} passed, ${failed} failed\n`;
}
