import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { node, project, rpy } from "../support/command.ts";

const inExample = (name) => fileURLToPath(new URL(`../../examples/expenses/${name}`, import.meta.url));
const cwd = project({ "wrong.json": '{"expenses": [{"date": "2026-01-01", "cents": 1.5}]}' });
const expenses = (...args) => rpy(["run", inExample("main.rpy"), "--", ...args], { cwd });

test("it adds up by category", () => {
  const stdout = `trip.json
food             51.25
other             6.00
travel          419.00
total           476.25
`;
  expect(expenses(inExample("trip.json"))).toEqual({ stdout, stderr: "", status: 0 });
});

test("built, it runs with plain Node and adds up by month", () => {
  expect(rpy(["build", inExample("main.rpy")], { cwd }).status).toBe(0);
  const stdout = `trip.json
2026-03         451.50
2026-04          24.75
total           476.25
`;
  const result = node(["dist/main.js", inExample("trip.json"), "--by", "month"], { cwd });
  expect(result).toEqual({ stdout, stderr: "", status: 0 });
});

test.each([
  [["wrong.json"], "wrong.json: expenses[0].cents: expected Int, found 1.5"],
  [["wrong.json", "--colour"], "Unknown option '--colour'"],
  [[], "usage: expenses FILE"],
])("it explains %j", (args, reason) => {
  expect(expenses(...args)).toEqual({ stdout: "", stderr: expect.stringContaining(reason), status: 1 });
});
