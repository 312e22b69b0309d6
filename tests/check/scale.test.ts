// Each of these programs would take for ever, and not merely long, if the checker lost the property that it names.
import { expect, test } from "vitest";
import { diagnose } from "../support/programs.ts";

const repeat = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");

const doubling = (name: string, leaf: string) =>
  `val ${name}0 = ${leaf}\n${repeat(60, (n) => `val ${name}${n + 1} = (${name}${n}, ${name}${n})`)}`;

const errorsOf = (source: string) => diagnose(source).flatMap((it) => (it.severity === "error" ? [it.code] : []));

test("types that double at each line are compared, joined and passed on", () => {
  const uses = "print_line(a60 == b60, [a60, b60].map(lambda x: x), {identity(a60)})";
  expect(errorsOf(doubling("a", "1") + doubling("b", "2") + uses)).toEqual([]);
});

test("a mismatch between such types is explained", () => {
  expect(errorsOf(`${doubling("a", "1")}${doubling("b", '"b"')}var v = (a60, 1)\nv = (b60, 1)`)).toEqual(["E3001"]);
});

test("generic aliases may double too", () => {
  const aliases = repeat(60, (n) => `type T${n + 1}[X] = (T${n}[X], T${n}[X])`);
  expect(errorsOf(`type T0[X] = X\n${aliases}def same(x: T60[Int]) -> T60[Int]: x end`)).toEqual([]);
});

test("overloaded calls that wait for one type do not wake each other", () => {
  const calls = repeat(100, () => "print_line(len(xs[0]), abs(ys[0]))");
  expect(errorsOf(`var xs = []\nvar ys = []\n${calls}append(xs, "a")`)).toEqual([]);
});

test("lambdas within nested overloaded calls are checked once", () => {
  expect(errorsOf(`print_line(${"[1].map(lambda x: max(x, sum(".repeat(20)}[1]${")))".repeat(20)})`)).toEqual([]);
});
