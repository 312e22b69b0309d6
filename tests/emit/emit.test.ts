import { parse } from "acorn";
import { SourceMapConsumer } from "source-map";
import { describe, expect, test } from "vitest";
import { emit } from "../../src/emit/emit.ts";
import { ignoredMap, withInlineMap, withLinkedMap } from "../../src/emit/source-map.ts";
import { SourceFile } from "../../src/source/source-file.ts";

const literal = (value) => ({ type: "Literal", value });
const name = (text, more = {}) => ({ type: "Identifier", name: text, ...more });
const binary = (left, operator, right) => ({ type: "BinaryExpression", left, operator, right });
const negate = (argument) => ({ type: "UnaryExpression", operator: "-", prefix: true, argument });
const call = (callee, args, more = {}) => ({ type: "CallExpression", callee: name(callee), arguments: args, ...more });
const statement = (expression, more = {}) => ({ type: "ExpressionStatement", expression, ...more });
const block = (body, more = {}) => ({ type: "BlockStatement", body, ...more });

function emitted(body, text = "", path = "main.rpy") {
  return emit({ type: "Program", sourceType: "module", body }, new SourceFile(path, text), path);
}

const withoutBanner = ({ code }) => code.slice(code.indexOf("\n") + 1);
const printed = (expression) => withoutBanner(emitted([statement(expression)]));
const evaluated = (expression) => new Function(`return ${printed(expression)}`)();
const reprinted = (code) => withoutBanner(emitted(parse(code, { ecmaVersion: "latest", sourceType: "module" }).body));

/** Where the first `marker` in the generated code comes from. */
function trace({ code, map }, marker) {
  const lines = code.slice(0, code.indexOf(marker)).split("\n");
  expect(code).toContain(marker);
  return SourceMapConsumer.with(map, null, (consumer) =>
    consumer.originalPositionFor({ line: lines.length, column: lines.at(-1).length }),
  );
}

describe("literals", () => {
  test.each([-2, -0, 0, Number.NaN, Infinity, -Infinity, 1e21, 5e-324, 10n, -10n, true, null])(
    "%s keeps its value",
    (value) => {
      expect(evaluated(literal(value))).toBe(value);
    },
  );

  test("a negative number is one operand", () => {
    expect(evaluated(negate(literal(-2)))).toBe(2);
    expect(evaluated(negate(literal(-0)))).toBe(0);
    expect(evaluated(binary(literal(-2), "**", literal(2)))).toBe(4);
    expect(evaluated(binary(literal(-2n), "**", literal(2n)))).toBe(4n);
    expect(evaluated(binary(literal(1), "-", literal(-2)))).toBe(3);
  });

  test.each(["\u2028\u2029", "</script>", "</SCRIPT ", "<!--", "`", "$" + "{x}", '\\"', "\\", "\r\n\0", "\\`", "😀"])(
    "%j stays text",
    (text) => {
      const quasis = [{ type: "TemplateElement", tail: true, value: { cooked: text, raw: "" } }];
      for (const node of [literal(text), { type: "TemplateLiteral", quasis, expressions: [] }]) {
        expect(evaluated(node)).toBe(text);
        expect(printed(node).trimEnd()).not.toMatch(/[\n\r\u2028\u2029]|<\/script|<!--/i);
      }
    },
  );

  test("a comment cannot be left by its text", () => {
    const leadingComments = [
      { type: "Line", value: " a\u2028boom()" },
      { type: "Block", value: " */ boom() </script>" },
    ];
    const { code } = emitted([statement(literal(1), { leadingComments })]);
    expect(parse(code, { ecmaVersion: "latest" }).body).toHaveLength(1);
    expect(code).not.toContain("</script");
  });
});

describe("layout", () => {
  test("well laid out code prints as it was written", () => {
    const code = `import { a, b as c } from "./a.js";
import d, * as e from "d";
import "f";

const point = { x: 1, a };
const { x, y: [, z] = [] } = point;

async function first(n, m = 1) {
  if (n) {
    return (k) => ({ k });
  } else if (m) {
    await (a?.b).c;
  } else {}
  switch (n) {
    case 1:
    case 2: {
      break;
    }
    default:
      return String.raw\`\\d
\`;
  }
}

class Box {
  size = 0;

  static async *items() {}

  get [a]() {
    return /x/g;
  }
}

const table = {
  show(value) {
    return value;
  },
};

export { table as "then$", Box };
`;
    expect(reprinted(code)).toBe(code);
  });

  test("an else stays with its own if", () => {
    const inner = { type: "IfStatement", test: literal(false), consequent: statement(call("f", [])) };
    const outer = { type: "IfStatement", test: literal(true), consequent: inner, alternate: statement(call("f", [])) };
    const [parsed] = parse(emitted([outer]).code, { ecmaVersion: "latest" }).body;
    expect(parsed.alternate).not.toBeNull();
  });

  test("long chains and lists fit the stack", () => {
    let chain = null;
    for (let i = 0; i < 20_000; i++)
      chain = { type: "IfStatement", test: name("a"), consequent: block([]), alternate: chain };
    expect(emitted([chain]).code.split("else if")).toHaveLength(20_000);
    let sum = literal(0);
    for (let i = 0; i < 1000; i++) sum = call("int", [binary(sum, "+", literal(1))]);
    expect(printed(sum).split("+")).toHaveLength(1001);
    const elements = Array.from({ length: 100_000 }, (_, i) => literal(i));
    expect(evaluated({ type: "ArrayExpression", elements })).toHaveLength(100_000);
  });
});

describe("source maps", () => {
  test.each(["\n", "\r\n", "\r"])("statements map to their own lines, ended by %j", async (lineEnd) => {
    const text = ["while", "  if", "    break", "  val", "  return"].join(lineEnd);
    const at = (word) => ({ origin: text.indexOf(word) });
    const declarations = [{ type: "VariableDeclarator", id: name("x"), init: literal(1) }];
    const body = block([
      {
        type: "IfStatement",
        test: name("b"),
        consequent: block([{ type: "BreakStatement", ...at("break") }]),
        ...at("if"),
      },
      { type: "VariableDeclaration", kind: "const", declarations, ...at("val") },
      { type: "ReturnStatement", ...at("return") },
    ]);
    const output = emitted([{ type: "WhileStatement", test: name("a"), body, ...at("while") }], text);
    const found = await Promise.all(["while", "if", "break", "const", "return"].map((word) => trace(output, word)));
    expect(found.map(({ line, column }) => `${line}:${column}`)).toEqual(["1:0", "2:2", "3:4", "4:2", "5:2"]);
  });

  test("columns count UTF-16 units, and text after a child belongs to the parent", async () => {
    const text = '"😀" + g()';
    const sum = { ...binary({ ...literal("😀"), origin: 0 }, "+", call("g", [], { origin: 7 })), origin: 5 };
    const output = emitted([statement(sum, { origin: 0 })], text);
    expect(await trace(output, "+")).toMatchObject({ column: 5 });
    expect(await trace(output, "g(")).toMatchObject({ column: 7 });
    expect(await trace(output, ";")).toMatchObject({ column: 0 });
  });

  test("functions and variables carry their names, and a closing brace its own place", async () => {
    const body = block([statement(name("temporary"))], { endOrigin: 18 });
    const params = [name("this$", { sourceName: "this", origin: 8 })];
    const id = name("new$", { sourceName: "new", origin: 4 });
    const output = emitted([{ type: "FunctionDeclaration", id, params, body, origin: 0 }], "def new(this: A):\nend");
    expect(await trace(output, "function")).toMatchObject({ name: "new" });
    expect(await trace(output, "(")).toMatchObject({ name: "new" });
    expect(await trace(output, "this$")).toMatchObject({ name: "this", column: 8 });
    expect(await trace(output, "temporary")).toMatchObject({ name: null });
    expect(await trace(output, "}")).toMatchObject({ line: 2 });
  });

  test("sources are encoded, and glue is listed only where there is some", async () => {
    const plain = emitted([statement(name("a"), { origin: 0 })], "a", "../meu código/a#1.rpy").map;
    expect(plain).toMatchObject({ sources: ["../meu%20c%C3%B3digo/a%231.rpy"], sourcesContent: ["a"] });
    expect(plain.ignoreList).toBeUndefined();

    const glued = emitted([statement(call("helper", [name("mine", { origin: 0 })]), { isGlue: true })], "mine");
    expect(await trace(glued, "helper")).toMatchObject({ source: glued.map.sources[glued.map.ignoreList[0]] });
    expect(await trace(glued, "mine")).toMatchObject({ source: "main.rpy" });
  });

  test("a map is linked or inlined", async () => {
    const map = ignoredMap(`// é\n${"a();\n".repeat(2000)}b();\n`, "runtime.js");
    expect(await trace({ code: map.sourcesContent[0], map }, "b()")).toMatchObject({ line: 2002 });
    expect(withLinkedMap("a;\n", "a b.js.map")).toMatch(/^a;\n\/\/# sourceMappingURL=a%20b\.js\.map\n$/);
    const [, encoded] = withInlineMap("a;\n", map).split("base64,");
    expect(JSON.parse(Buffer.from(encoded, "base64").toString())).toEqual(map);
  });
});
