import { describe, expect, test } from "vitest";
import { expressionOf, faultsOf, meaningOf, parseText, statementsOf } from "./support.ts";

describe("numbers", () => {
  test.each([
    ["42", "int", 42],
    ["007", "int", 7],
    ["010", "int", 10],
    ["1_000", "int", 1000],
    ["0xff", "int", 255],
    ["0xdead_BEEF", "int", 3735928559],
    ["0b101", "int", 5],
    ["9007199254740991", "int", 2 ** 53 - 1],
    ["3.25", "real", 3.25],
    ["1e-9", "real", 1e-9],
    ["2E3", "real", 2000],
    ["1_0.5e+1", "real", 105],
    ["10n", "bigint", 10n],
    ["007n", "bigint", 7n],
    ["0xffn", "bigint", 255n],
    ["9007199254740993n", "bigint", 9007199254740993n],
  ])("%s", (text, kind, value) => {
    expect(expressionOf(text)).toMatchObject({ kind, value });
  });

  test.each(["1_", "1__0", "0x", "0b12", "0o7", "1e", "2x", "1.5n", "1_.5"])("%s is malformed", (text) => {
    expect(faultsOf(text)).toEqual(["1:E1007"]);
  });

  test.each(["9007199254740992", "-9007199254740992", "0x20000000000000"])("%s points to BigInt", (text) => {
    const { diagnostics } = parseText(text);
    expect(diagnostics).toMatchObject([{ code: "E1008", hint: expect.stringContaining(`${text.replace("-", "")}n`) }]);
  });

  test("a dot before a name is a call, and `e` in hexadecimal is a digit", () => {
    expect(meaningOf("1.abs()")).toEqual(meaningOf("(1).abs()"));
    expect(meaningOf("0x1e+5")).toEqual(meaningOf("30 + 5"));
  });
});

describe("strings", () => {
  test.each([
    [String.raw`"\n\t\r\0\\\"\'"`, "\n\t\r\0\\\"'"],
    [String.raw`'\x1b\u00e9\u{1F600}'`, "\x1bé😀"],
    [String.raw`"\ud83d\ude00"`, "😀"],
    ['"{a} # b"', "{a} # b"],
    ['""', ""],
    ['"""a\n "b" \r\nc\rd"""', 'a\n "b" \nc\nd'],
    ['"a\u2028e\u0301"', "a\u2028e\u0301"],
  ])("%j", (text, value) => {
    expect(expressionOf(text)).toMatchObject({ kind: "string", value });
  });

  test.each([String.raw`"\01"`, String.raw`"\ud800"`, String.raw`"\u{dc00}"`, String.raw`"\u{110000}"`])(
    "%s is refused",
    (text) => {
      expect(faultsOf(text)).toEqual(["1:E1005"]);
    },
  );

  test("any other backslash stays, with a warning", () => {
    const { statements, diagnostics } = parseText(String.raw`"C:\users\x"`);
    expect(statements[0].value.value).toBe(String.raw`C:\users\x`);
    expect(diagnostics.map(({ code }) => code)).toEqual(["W1006", "W1006"]);
  });
});

describe("f-strings", () => {
  test("alternate text and holes", () => {
    expect(expressionOf('f"{{{a}}} {d["k"]}{f"{b}"}\\n"').parts).toMatchObject([
      "{",
      { value: { text: "a" } },
      "} ",
      { value: { kind: "index" } },
      { value: { kind: "formatString" } },
      "\n",
    ]);
  });

  test.each([
    [".2f", { precision: { value: 2 }, style: "f", width: undefined }],
    ["03", { zero: true, width: { value: 3 } }],
    [">5", { fill: undefined, align: ">", width: { value: 5 } }],
    ["😀^+#010_.3e", { fill: "😀", align: "^", sign: "+", alternate: true, zero: true, grouping: "_", style: "e" }],
    ["<<4", { fill: "<", align: "<" }],
    ["=5", { fill: undefined, align: "=" }],
    ["{w}.{p + 1}f", { width: { text: "w" }, precision: { kind: "binary" } }],
    [",", { grouping: "," }],
  ])("format %s", (text, format) => {
    expect(expressionOf(`f"{x:${text}}"`).parts[0].format).toMatchObject(format);
  });

  test("a colon in a slice, a dict or a block starts no format", () => {
    const { parts } = expressionOf('f"{xs[1:2]}{ {1: 2} }{if a: 1 else: 2 end:>3}{collect:4}"');
    expect(parts.map(({ value, format }) => [value.kind, format?.width.value])).toEqual([
      ["slice", undefined],
      ["dict", undefined],
      ["if", 3],
      ["name", 4],
    ]);
  });

  test("expressions keep their place in the file", () => {
    const { file, statements } = parseText('\nf"\\n😀 {total + 1}"');
    expect(file.slice(statements[0].value.parts[1].value)).toBe("total + 1");
  });
});

describe("names and comments", () => {
  test("names are compared in NFC", () => {
    expect(expressionOf("me\u0301dia")).toMatchObject({ text: "m\u00e9dia", start: 8, end: 14 });
    expect(expressionOf("𐐀変数_1").text).toBe("𐐀変数_1");
  });

  test("the comment directly above a declaration documents it", () => {
    const text = "#!/usr/bin/env rpy\n# One.\n#  Two.\ndef a(): end # beside\ndef b(): end\n# Apart.\n\ndef c(): end";
    const documentation = statementsOf(text).map(({ signature }) => signature.documentation);
    expect(documentation).toEqual(["One.\n Two.", undefined, undefined]);
    expect(parseText(text).module.comments).toHaveLength(5);
  });
});
