import { describe, expect, test } from "vitest";
import { parseSignature, parseType } from "../../src/syntax/parse.ts";
import { expressionOf, faultsOf, meaningOf, statementsOf } from "./support.ts";

const kindsOf = (text: string) => statementsOf(text).map(({ kind }) => kind);

describe("precedence", () => {
  test.each([
    ["a or b and not c == d", "a or (b and (not (c == d)))"],
    ["not 1 < 2 == True", "not ((1 < 2) == True)"],
    ["a not in b == c in d", "((a not in b) == c) in d"],
    ["a < b |> f + 1", "a < (b |> (f + 1))"],
    ["a + b |> f |> g", "((a + b) |> f) |> g"],
    ["a - b - c * d % e", "(a - b) - ((c * d) % e)"],
    ["-2 ** 2", "-(2 ** 2)"],
    ["2 ** 3 ** -a ** b * c", "(2 ** (3 ** (-(a ** b)))) * c"],
    ["a--b", "a - (-b)"],
    ["-a.b(c)[d]?", "-((((a.b)(c))[d])?)"],
    ["a + b with {c = 1}.c", "a + ((b with {c = 1}).c)"],
    ["await f()? + 1", "((await f())?) + 1"],
    ["await a?.f()", "await (a?.f())"],
    ["x |> f?", "x |> (f?)"],
    ["lambda a: lambda: a or b", "lambda a: (lambda: (a or b))"],
  ])("%s", (text, grouped) => {
    expect(meaningOf(text)).toEqual(meaningOf(grouped));
  });

  test("order comparisons chain", () => {
    expect(expressionOf("0 <= i < n").links.map(({ operator }) => operator)).toEqual(["<=", "<"]);
  });
});

describe("line ends", () => {
  test.each([
    ["a +\nb", "a + b"],
    ["a\n+ b\nand c\nnot in d", "a + b and c not in d"],
    ["a\n- b", "a - b"],
    ["a\n-b", "a; -b"],
    ["(a\n-b)", "a - b"],
    ["a\n# why\n\n  .f()\n  |> g", "a.f() |> g"],
    ["a\n(b)\n[c]\nnot d", "a; b; [c]; not d"],
    ["a =\nb", "a = b"],
    ["a,\nb = b,\na", "(a, b) = (b, a)"],
    ["f(\na\n,\nb,\n)", "f(a, b)"],
    ["return\na", "return; a"],
    ["f(lambda (x):\na\n(b)\n-c\nend, d\n-e)", "f(lambda (x): a; b; -c end, d - e)"],
    ["a\nwith\n{b}", "a; with; {b}"],
    ["var a\n(b)", "var a; b"],
    ["parse[N]\n(b)", "parse[N]; b"],
    [";;a;;", "a"],
  ])("%j", (text, oneLine) => {
    expect(meaningOf(text)).toEqual(meaningOf(oneLine));
  });
});

describe("the two spellings of `if`", () => {
  const INNER = "if a: if b: x else: y end end";
  const OUTER = "if a: if b: x end; else: y end";

  test.each([
    ["if a: x end elif b: y end else: z end", "if a: x elif b: y else: z end"],
    ["if a: x end\nelse: y end", "if a: x else: y end"],
    ["if a: if b: x end else: y end end", INNER],
    ["if a:\n  if b:\n    x\n  end\n  else:\n    y\n  end\nend", INNER],
    ["if a:\n  if b:\n    x\n  end\nelse:\n  y\nend", OUTER],
    ["if a:\n\tif b: x end\n    else: y end\nend", INNER],
    ["if a:\n\tif b: x end\n   else: y\nend", OUTER],
    ["if a: if b: x else: y end else: z end", "if a: if b: x else: y end; else: z end"],
  ])("%j", (text, plain) => {
    expect(meaningOf(text)).toEqual(meaningOf(plain));
  });

  test("indentation means nothing otherwise", () => {
    expect(meaningOf("    while a:\nif b:\n        c\n  d\n            end\ne\n end")).toEqual(
      meaningOf("while a: if b: c; d end; e end"),
    );
  });
});

describe("words that are keywords only in their place", () => {
  const WORDS = "data type test case from as fn with collect trait impl extern async let function default new is";

  test.each(WORDS.split(" "))("%s is a name", (word) => {
    const uses = ["val @ = 1", "@ = 2", "@(1)", "@[0] = 1", "@.f()", "@ with {a = 1}", "@ in xs", "@", "f(@ = @.@)"];
    const kinds = kindsOf([...uses, "def @(@: Int): @ end", "for @ in @: end"].join("\n").replaceAll("@", word));
    expect(kinds.join(" ")).toBe(
      "variable assignment expression assignment expression expression expression expression expression function for",
    );
  });

  test("they start declarations", () => {
    const text = `data D: | A end; type T = Int; test t(): end; from .a import b; trait R: end; impl R for D: end
      impl[T: R] R for [T]: end; extern type E; extern async def f() = "1"; async def g(): end`;
    expect(kindsOf(text).join(" ")).toBe(
      "data alias test importNames trait impl impl externType externFunction function",
    );
  });

  test("`case` starts an arm only directly inside a match", () => {
    const { arms } = expressionOf(
      "match x: case 1: y = 2; data case 2: return case 3: if a: case = 1 end case _: f(case) end",
    );
    expect(arms.map(({ body }) => body.statements.length)).toEqual([2, 1, 1, 1]);
  });

  test("`collect:` opens no block in a header, a slice or a dict key", () => {
    expect(meaningOf("if a or collect: b end")).toEqual(meaningOf("if a or (collect): b end"));
    expect(expressionOf("xs[collect:2]").kind).toBe("slice");
    expect(expressionOf("{collect: 1, collect: collect: 2 end}").entries.map(({ value }) => value.kind)).toEqual([
      "int",
      "collect",
    ]);
    expect(expressionOf("if f(collect: 1 end): 2 end").branches[0].condition.arguments[0].value.kind).toBe("collect");
  });
});

describe("expressions", () => {
  test.each([
    ["()", "unit"],
    ["(1)", "parenthesized"],
    ["(1,)", "tuple"],
    ["1, 2", "tuple"],
    ["{}", "dict"],
    ["{a}", "set"],
    ["{a: 1,}", "dict"],
    ["{a = 1,}", "record"],
    ["{a == 1}", "set"],
    ["xs[:]", "slice"],
    ["@f", "functionName"],
    ["_", "placeholder"],
    ["try: 1 end", "try"],
  ])("%s is a %s", (text, kind) => {
    expect(expressionOf(text).kind).toBe(kind);
  });

  test("comprehensions repeat their clauses", () => {
    const { collection, clauses } = expressionOf("{k: v for k, v in a if k if v for w in v}");
    expect([collection, ...clauses.map(({ kind }) => kind)]).toEqual([
      "dict",
      "forClause",
      "ifClause",
      "ifClause",
      "forClause",
    ]);
  });

  test("lambdas have two forms", () => {
    expect(expressionOf("f(lambda a, b: a, c)").arguments).toMatchObject([
      { value: { form: "short", parameters: [{}, {}] } },
      {},
    ]);
    expect(expressionOf("async lambda (var a: Int, b) -> (Int, Int): return a, b end")).toMatchObject({
      form: "block",
      isAsync: true,
      parameters: [{ isMutable: true }, { type: undefined }],
      result: { kind: "tupleType" },
    });
  });

  test("brackets are read as types where they can be no index, and are otherwise left to the checker", () => {
    for (const text of [
      "f[A, B]",
      "f[Dict[A, b]]",
      "f[fn(A) -> B]",
      "f[{end: A}]",
      "parse[{a: [Int]}]",
      "x.parse_json[P]",
    ]) {
      expect(expressionOf(`${text}(x)`).callee.kind, text).toBe("withTypes");
    }
    for (const text of ["f[Int]", "parse[key]", "f[[A, B]]", "f[(A, B)]", "f[g[A, B](x)]", "f[{True: A}]"]) {
      expect(expressionOf(`${text}(x)`).callee.kind, text).toBe("index");
    }
    expect(expressionOf("x |> parse[Int]?").target.value.kind).toBe("withTypes");
    expect(expressionOf("parse[N]").kind).toBe("index");
    expect(expressionOf("parse[N:M](x)").callee.kind).toBe("slice");
  });
});

describe("patterns", () => {
  const patternOf = (text: string) => expressionOf(`match x: case ${text}: 0 end`).arms[0].pattern;

  test.each([
    ["_", { kind: "wildcard" }],
    ["élan", { kind: "binding" }],
    ["Élan", { kind: "constructorPattern", fields: undefined }],
    ["shapes.Rect(w, height = _)", { path: [{}, {}], fields: [{ name: undefined }, { name: { text: "height" } }] }],
    ["-0", { literal: { value: 0 } }],
    ["-2n", { literal: { value: -2n } }],
    ["()", { literal: { kind: "unit" } }],
    ["(a)", { kind: "binding" }],
    ["(a,)", { kind: "tuplePattern" }],
    ["[a, *b, c]", { before: [{}], rest: { kind: "binding" }, after: [{}] }],
    ["{a, b = 1}", { fields: [{ pattern: { kind: "binding" } }, { pattern: { kind: "literalPattern" } }] }],
    ["1 | 2 as n", { kind: "aliasPattern", pattern: { kind: "alternatives" } }],
  ])("%s", (text, pattern) => {
    expect(patternOf(text)).toMatchObject(pattern);
  });

  test("a lone name after `val`, `var` or `for` binds whatever its case", () => {
    const patterns = statementsOf("val N = 1; var Max: Int; for X in xs: end; val a, b = c; for i, (j, k) in xs: end");
    expect(patterns.map(({ pattern }) => pattern.kind)).toEqual([
      "binding",
      "binding",
      "binding",
      "tuplePattern",
      "tuplePattern",
    ]);
  });
});

describe("types and declarations", () => {
  test("an arrow groups to the right", () => {
    expect(parseType("(A) -> fn(B) -> (C)")).toMatchObject({
      hasKeyword: false,
      result: { result: { kind: "namedType" } },
    });
  });

  test("in listed fields, a `[` after a space starts a new one", () => {
    const [{ constructors }] = statementsOf("data D: | A List[Int] [Int] (Int, Int) | B(x: Int, Real)\n| C\nend");
    expect(constructors.map(({ fields }) => fields.map(({ type }) => type.kind))).toEqual([
      ["namedType", "listType", "tupleType"],
      ["namedType", "namedType"],
      [],
    ]);
  });

  test("imports and externs", () => {
    expect(statementsOf('from ..a.b import c as d,\n e\nextern def f() from "m" as match')).toMatchObject([
      { path: { dots: 2, parts: [{}, {}] }, names: [{ alias: { text: "d" } }, { alias: undefined }] },
      { source: { specifier: { value: "m" }, exportName: { text: "match" } } },
    ]);
  });

  test("a library signature is parsed alone, and a malformed one is a bug", () => {
    expect(parseSignature("[T: Ord + Eq](xs: [T], n: Int = 1) -> T")).toMatchObject({
      typeParameters: [{ bounds: [{}, {}] }],
      parameters: [{}, { defaultValue: { value: 1 } }],
    });
    expect(() => parseSignature("(x: Int) Int")).toThrow("malformed");
  });

  test("two statements need something between them", () => {
    expect(faultsOf("val a = 1 val b = 2")).toEqual(["1:E1101"]);
  });
});
