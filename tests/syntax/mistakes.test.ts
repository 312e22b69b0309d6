import { describe, expect, test } from "vitest";
import { diagnose } from "../support/programs.ts";
import { parseText } from "./support.ts";

const PRELUDE = "var x = 1; val xs = [x]; val c = x > 0\n";
const AFTER = "\nprint_line(x, xs, c, missing)";

/** The one error of a text, after the checker has run too and has shown that it saw the line after the fault. */
function onlyError(text: string) {
  const errors = diagnose(PRELUDE + text + AFTER).filter(({ severity }) => severity === "error");
  expect(errors.map(({ message }) => message)).toEqual([expect.any(String), expect.stringContaining("missing")]);
  return { line: errors[0].line - 1, text: `${errors[0].message} ${errors[0].hint}` };
}

describe("habits get the RPython spelling, and cause no other error", () => {
  test.each([
    ["if c && c: x = 2 end", "`and`"],
    ["if c || c: x = 2 end", "`or`"],
    ["if !c: x = 2 end", "`not`"],
    ["if x === 1: x = 2 end", "`==`"],
    ["if x = 1:\n  x = 2\nend", "`==`"],
    ["while (x = 1): x = 2 end", "`==`"],
    ["if x is not None:\n  x = 2\nend", "`!=`"],
    ["if c\n  x = 2\nend", "`:`"],
    ["if c then x = 2 end", "`:`"],
    ["if c: x = 2 else if c: x = 3 end", "`elif`"],
    ["def f():\n  if c: x = 2\n  else if c: x = 3\n  end\n  end\nend", "`elif`"],
    ["if c:\n  x = 2\nelseif x > 1:\n  x = 3\nelse:\n  x = 4\nend", "`elif`"],
    ["if c:\n  x = 2\nelse x > 1:\n  x = 3\nend", "`elif`"],
    ["if (c) {\n  x = 2;\n} else {\n  x = 3;\n}", "`end`"],
    ["if c:\n  x = 2\nend if", "plain `end`"],
    ["let y = 1; y = 2", "`val`"],
    ["let mut y = 1; y = 2", "`var`"],
    ["const y = 1; x = y", "`val`"],
    ["int y = 1; x = y", "`var`"],
    ["y: Int = 1; x = y", "`val y"],
    ["function f(a: Int) -> Int {\n  return a;\n}\nx = f(1)", "`def`"],
    ["export def f(): end; f()", "exported"],
    ["def f(int a, int b):\n  print(a, b)\nend\nf(1, 2)", "`count: Int`"],
    ["def f(a: List<Int>) -> Int: a[0] end; x = f(xs)", "`List[Int]`"],
    ["def f(): Int:\n  1\nend\nx = f()", "arrow"],
    ["x = 1 if c else 2", "if c: a else: b end"],
    ["def f() -> Int: return 1 if c else 2 end", "if c: a else: b end"],
    ["x = c ? 1 : 2", "if c: a else: b end"],
    ["x = x // 2", "`/`"],
    ["x //= 2", "`/=`"],
    ["x = 2 // it's the end", "`#`"],
    ["// it's a comment", "`#`"],
    ["/* one\ntwo */", "`#`"],
    ["x++", "`+= 1`"],
    ["x--", "`-= 1`"],
    ['if __name__ == "__main__": x = 2 end', "top level"],
    ['for k, v in {"a": 1}: print(k, v) end', "`items(d)`"],
    ["class A:\n  def __init__(self): self.n = 1 end\nend", "`var n"],
    ["++x", "`+= 1`"],
    ['println!("{}", x);', "print_line"],
    ["print(vec![1, 2])", "`[1, 2]`"],
    ["for (const n of xs) {\n  print(n);\n}", "`for x in xs:`"],
    ["switch (x) {\n  case 1: x = 2; break;\n  default: x = 3;\n}", "match"],
    ["x = 2.5 as Int", "to_int"],
    ["print((1, 2).0)", "`[0]`"],
    ["print(.5)", "`0.5`"],
    ["for i in 0..3:\n  print(i)\nend", "range"],
    ["for (let i = 0; i < 3; i++) {\n  print(i)\n}", "range"],
    ["print(map(xs, n => n + 1))", "lambda"],
    ["print(map(xs, |n| n + 1))", "lambda"],
    ["print(map(xs, lambda n: n + 1 end))", "no `end`"],
    ["val f = lambda n:\n  return n + 1\nend\nprint(f(1))", "lambda (n)"],
    ['print "hello"', "print(…)"],
    ['print("a", end = "")', "print_line"],
    ["print(`a`)", 'f"'],
    ["x = 1 + \\\n  2", "Remove it"],
    ['raise Error("no")', "panic"],
    ["try:\n  x = 2\nexcept Error:\n  x = 3\nend", "Result"],
    ['with open("f") as f:\n  print(f)\nend', "defer"],
    ["switch (x) {\n  case 1: x = 2\n}", "match"],
    ["match x:\n  case 1: x = 2\n  _ => print(1)\nend", "`case"],
    ["match x:\n  case 1: x = 2\n  default: x = 3\nend", "`case _:`"],
    ["match x:\n  case 1: x = 2\n  else: x = 3\nend", "`case _:`"],
    ["data Light = Red | Green\nprint(Red)", "| Red"],
    ["data Light: Red, Green end; print(Green)", "bar"],
    ["class A:\n  n: Int = 1\nend\nprint(A().n)", "`var count"],
    ["class A(B): end; print(A())", "trait"],
    ["class A: end; print(new A())", "calling a class"],
    ['test "adds":\n  assert(c)\nend', "test adds_up()"],
  ])("%j", (text, advice) => {
    expect(onlyError(text).text).toContain(advice);
  });
});

describe("pasted and mistyped text names its cause", () => {
  test.each([
    ["print(“hello”)", "curly"],
    ["print(‘it’)", "curly"],
    ['print("hello”)', "curly"],
    ["x = x \u2212 1", "minus"],
    ["x = x \u2013 1", "en dash"],
    ["x = 1\u200b", "U+200B"],
    ["val y = 1 $ 2; x = y", "`$`"],
    ['if c: print("open) end', "never closed"],
    ['def f():\n  if c: print("open) end\n  print(1)\nend', "never closed"],
    ['if "a" == "b:\n  x = 2\nend', "never closed"],
    ['print(f"{x")', "`}`"],
    ['print(f"{x +} {x}")', "expression"],
    ['print(f"{x:2.f}")', "format"],
    ["val y = 1 + * 2; x = y", "expression"],
    ["y = 1 2\nx = y", "end of the statement"],
    ["val y =\nval z = y", "end of the line"],
    ["print(max(1, 2)\nval y = 1; x = y", "never closed"],
    ["val ys = [1, 2\nfor y in ys:\n  print(y)\nend", "never closed"],
    ["val ys = [\n  1\n  2,\n]\nprint(ys)", "comma"],
    ["print(1))", "closes no bracket"],
    ["def f(a: Int:\n  print(a)\nend\nf(1)", "never closed"],
    ["def f() -> Int:\n  return 1 +* 2\nend", "expression"],
    ["def f() -> Int:\n  1 2\nend", "end of the statement"],
    ["whlie x < 3:\n  x += 1\nend", "end of the statement"],
    ["match Just(1):\n  case Just(n m): print(m)\nend", "`)`"],
    ["def f a: Int, b: Int) -> Int:\n  a + b\nend\nx = f(1, 2)", "`(`"],
    ["f(a: Int) -> Int:\n  a\nend\nx = f(1)", "`def`"],
    ["class A:\n  f(self):\n    print(1)\n  end\nend\nA().f()", "`def`"],
    ["def f(a: List Int]):\n  print(a)\nend", "`)`"],
    ["val ys: List Int] = []", "`=`"],
    ['extern def f() Int = "1"\nx = f()', "`from`"],
    ["data D | A end; print(A)", "`:`"],
    ["val end = 3", "reserved"],
    ["x = x = 1", "assignment"],
    ["print(xs.)", "name after"],
  ])("%j", (text, cause) => {
    expect(onlyError(text).text).toContain(cause);
  });
});

describe("indentation decides which block an `end` is missing from, or extra in", () => {
  test.each([
    ["def f() -> Int:\n  if c:\n    return 1\n  return 2\nend", 2],
    ["def f():\n  for n in xs:\n    print(n)\n  end\n\ndef g():\n  f()\nend", 1],
    ["def f():\n  if c: return\n  print(1)\nend", 2],
    ["class A:\n  def f(self):\n    print(1)\n  def g(self):\n    print(2)\n  end\nend\nA().g()", 2],
    ["match x:\n  case 1:\n    if c:\n      print(1)\n  case _: print(2)\nend", 3],
    ["if c:\n  while c:\n    print(1)\nelse:\n  print(2)\nend", 2],
    ["if c:\n  if c:\n    print(1)\nelse:\n  print(2)\nend", 2],
    ["data D:\n  | A\nprint(A)", 1],
    ["print(map(xs, lambda (n): n + 1))", 1],
    ["def f():\n  if c:\n    print(1)\n  end\n  end\n  print(2)\nend", 5],
    ["match x:\n  case 1:\n    print(1)\n  end\n  case _: print(2)\nend", 4],
  ])("%j", (text, line) => {
    expect(onlyError(text)).toEqual({ line, text: expect.stringContaining("`end`") });
  });

  test("a Python file gets one error for each block, however many there are", () => {
    const { diagnostics } = parseText("def f():\n  print(1)\n".repeat(300));
    expect(diagnostics.map(({ code }) => code)).toEqual(Array(300).fill("E1102"));
  });
});

test("a fault within a fault still leaves an error", () => {
  expect(parseText('x if if "').diagnostics).toMatchObject([{ code: "E1209" }]);
});

test("editors get what was read of an unfinished call", () => {
  const [{ value }] = parseText("val y = f(1, xs.").statements;
  expect(value).toMatchObject({ kind: "invalid", partial: { arguments: [{}, { value: { kind: "member" } }] } });
});

test.each(["= 2", "!c", ", 2"])("%j, which starts no statement, is not blamed on the line before", (text) => {
  expect(onlyError(`x = 3\nif c: end\n${text}`).line).toBe(3);
});

test("a result type after a colon is not taken for the function's first statement", () => {
  const found = diagnose("def f(): Int\n  return 1\nend\nprint(f() + 1)");
  expect(found.map(({ message }) => message)).toEqual(["expected `->`, found `:`", "expected `:` to start the block"]);
});
