import { beforeAll, expect, test } from "vitest";
import { node, rpy } from "../support/command.ts";
import { copyOfExample } from "./support.ts";

const cwd = copyOfExample("expenses", {
  "values.csv": "date,category,amount\n2026-02-30,food,1\n2026-03-01,food,1\n2026-03-02,food,ten\n",
  "quote.csv": 'date,category,amount\n2026-03-01,"food,1\n',
  "columns.csv": "date,category\n2026-03-01,food\n",
});
const expenses = (...args) => node(["dist/main.js", ...args], { cwd });

beforeAll(() => {
  expect(rpy(["build", "main.rpy"], { cwd })).toMatchObject({ stderr: "", status: 0 });
});

test("rpy run hands the arguments to commander", () => {
  const stdout = `2026-03         451.50
2026-04          24.75
total           476.25
`;
  const result = rpy(["run", "main.rpy", "--", "trip.csv", "--by", "month"], { cwd });
  expect(result).toEqual({ stdout, stderr: "", status: 0 });
});

test("built, it adds up by category", () => {
  const stdout = `food             51.25
other             6.00
travel          419.00
total           476.25
`;
  expect(expenses("trip.csv")).toEqual({ stdout, stderr: "", status: 0 });
});

test("it adds up by week from a date on", () => {
  const stdout = `2026-W13         32.50
2026-W14         24.75
total            57.25
`;
  expect(expenses("trip.csv", "-b", "week", "--since", "2026-03-29")).toEqual({ stdout, stderr: "", status: 0 });
});

test.each([
  [["values.csv"], /row 1: "2026-02-30" is not a date.*\n.*row 3: .*"ten"/],
  [["quote.csv"], /quote\.csv: Quote Not Closed/],
  [["columns.csv"], /columns\.csv: .*amount/],
  [["absent.csv"], /absent\.csv/],
  [["trip.csv", "--since", "May"], /"May" is not a date/],
  [["trip.csv", "--by", "year"], /Allowed choices are category, month, week/],
])("it explains %j", (args, reason) => {
  const { stdout, stderr, status } = expenses(...args);
  expect({ stdout, status }).toEqual({ stdout: "", status: 1 });
  expect(stderr).toMatch(/^error: /);
  expect(stderr).toMatch(reason);
});
