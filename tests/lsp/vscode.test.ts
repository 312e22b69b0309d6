import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { launchOf, withUsersNode } from "../../editors/vscode/src/launch.ts";
import { BUILT_IN_TYPE_NAMES } from "../../src/check/resolve-type.ts";
import { findSources } from "../../src/cli/source-paths.ts";
import { tokensOf } from "../../src/editor/tokens.ts";
import { isReservedField, RESERVED_WORDS } from "../../src/syntax/lexer/token.ts";
import { COMMAND, execute, project } from "../support/command.ts";

const read = (name: string) => JSON.parse(readFileSync(join("editors/vscode", name), "utf8"));
const { contributes } = read("package.json");

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => read(contributes.grammars[0].path),
}).loadGrammar(contributes.grammars[0].scopeName);

/** The innermost scope of each UTF-16 unit. */
function scopesOf(text: string) {
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const scopeAt = (index: number) => tokens.findLast(({ startIndex }) => startIndex <= index).scopes.at(-1);
    return Array.from({ length: line.length + 1 }, (_, index) => scopeAt(index).replace(/\.rpy$/, ""));
  });
}

/** The scopes of the piece between « and ». */
function marked(code: string) {
  return [...new Set(scopesOf(code.replace(/[«»]/g, "")).slice(code.indexOf("«"), code.indexOf("»") - 1))];
}

const KEYWORD = /^(keyword|storage|constant\.language)/;

describe("the grammar", () => {
  test.each([
    ['x = 1 «# if "a"»', "comment.line.number-sign"],
    ["extern async def «média»()", "entity.name.function"],
    ["data «Tree»[T]:", "entity.name.type"],
    ["xs.«map»(f)", "entity.name.function.call"],
    ["val «ending» = 1", "variable.other"],
    ["val «éend» = 1", "variable.other"],
    ["val «x1» = 1", "variable.other"],
    ["«1_000.5e-9»", "constant.numeric"],
    ["«0xff» + 1", "constant.numeric"],
    ["«10n»", "constant.numeric"],
    ["x «|>» f", "keyword.operator"],
    ['«"a # {b}"»', "string.quoted.double"],
    ['"a «\\u{1F600}\\"» b"', "constant.character.escape"],
    ['"""a\n«end"»\n"""', "string.quoted.triple"],
    ['"never closed\n«x»', "variable.other"],
    ['f"never {closed\n«x»', "variable.other"],
    ['f"{«name»}"', "variable.other"],
    ['f"«{{»a}}"', "constant.character.escape"],
    ['f"{x«:>{width}.2f»}"', "constant.other.format"],
    ['f"{xs[1:«n»]}"', "variable.other"],
    ['f"{d["k"]}« if"»', "string.interpolated"],
    ['«r"\\n\\" {a}"» + x', "string.quoted.raw"],
    ["r'a\\\\' + «x»", "variable.other"],
    ['rf"\\d{«n»}"', "variable.other"],
    ['«fr"\\n»{n}"', "string.interpolated.raw"],
    ['from «"hono"» import Hono', "string.quoted.double"],
    ["res.«end»()", "entity.name.function.call"],
  ])("%j is %s", (code, scope) => expect(marked(code)).toEqual([scope]));

  test("knows every reserved word and built-in type", () => {
    for (const word of RESERVED_WORDS) expect(marked(`«${word}»`)[0], word).toMatch(KEYWORD);
    for (const name of BUILT_IN_TYPE_NAMES) expect(marked(`x: «${name}»`), name).toEqual(["support.type"]);
  });

  test.each([
    ["«data» Shape:", "«data» = [1]"],
    ["«type» Id = Int", "print(«type»)"],
    ["«trait» Show:", "«trait» in traits"],
    ["«impl»[T] Show for List[T]:", "«impl»[0] = 1"],
    ["«impl» Show for Int:", "«impl».run()"],
    ["«yield» -1", "«yield» - 1"],
    ["if a: «yield from» [1] end", "«yield»(1)"],
    ["«test» adds():", "«test»(1)"],
    ["match x: case 1: a «case» -2: b end", "«case» = 1"],
    ["    «case» (a, b):", "print(«case» - 1)"],
    ["«from» ..shared import x", "val «from» = 1"],
    ['extern def f() «from» "node:os"', "f(«from», to)"],
    ["import a «as» b", "val «as» = 1"],
    ["r «with» {a = 1}", "«with»(1)"],
    ["f: «fn»(Int) -> Int", "«fn»(x)"],
    ["val r = «collect»:", "def f(«collect»: Int):"],
    ["«async» lambda: 1", "«async» + 1"],
    ["val r = «catch»:", "promise.«catch»(f)"],
    ["match «catch»: f() end:", "match «catch»: case 1: a"],
    ["«async» for x in xs:", "[«async» + 1 for x in xs]"],
    ['«from» "node:os" import EOL', "«from» = 1"],
    ["«from» js import document", "«from».js"],
    ['import "node:os" «as» os', "f(«as»)"],
    ["if a: b «end»", "slot.«end»"],
    ["«class» A:", '{«class» = "a"}'],
    ["match if a: b else: c «end»:", "type T = {start: Int, «end»: Int}"],
    ["«extern» type Node", "«extern» = 1"],
  ])("has a keyword in %j, and a name in %j", (keyword, name) => {
    expect(marked(keyword)).toEqual([expect.stringMatching(KEYWORD)]);
    expect(marked(name)).toEqual([expect.not.stringMatching(KEYWORD)]);
  });

  test("agrees with the compiler's lexer on the examples", () => {
    const wanted = {
      string: /^string/,
      formatString: /^string/,
      int: /numeric|format/,
      name: /^(?!string|comment|source|constant\.numeric)/,
    };
    for (const path of findSources(["examples"])) {
      const text = readFileSync(path, "utf8");
      const scopes = scopesOf(text);
      const tokens = [...tokensOf(text)];
      for (const [index, token] of tokens.entries()) {
        const { kind, start } = token;
        if (isReservedField(tokens[index - 1], token, tokens[index + 1] ?? token)) continue;
        const pattern = RESERVED_WORDS.includes(kind) ? KEYWORD : wanted[kind];
        if (pattern) expect(scopes[start], `${path}: ${text.slice(start, start + 30)}`).toMatch(pattern);
      }
    }
  });
});

describe("the extension", () => {
  test("allows breakpoints in .rpy files", () => {
    const { id } = contributes.languages.find(({ extensions }) => extensions.includes(".rpy"));
    expect(contributes.breakpoints).toContainEqual({ language: id });
  });

  test("indents after a colon that ends a header, and outdents what closes a block", () => {
    const { increaseIndentPattern, decreaseIndentPattern } = read(
      contributes.languages[0].configuration,
    ).indentationRules;
    const lines = ['if s == "#": # why', "val xs = [", "# note:", "if a: b end", "end)", "else:", "ending = 1"];
    expect(lines.filter((line) => new RegExp(increaseIndentPattern).test(line))).toEqual([lines[0], lines[1], "else:"]);
    expect(lines.filter((line) => new RegExp(decreaseIndentPattern).test(line))).toEqual(["end)", "else:"]);
  });

  test("prefers the setting, then the workspace's compiler, then the PATH", () => {
    const folder = project({ "node_modules/rpy-lang/lib/rpy.cjs": "" });
    expect(launchOf("", [project()])).toMatchObject({ command: "rpy", args: ["lsp"] });
    expect(launchOf("", [project(), folder]).args).toEqual([join(folder, "node_modules/rpy-lang/lib/rpy.cjs"), "lsp"]);
    expect(launchOf("tools/rpy", [folder]).command).toBe(join(folder, "tools/rpy"));
    const { command, args, options } = launchOf(COMMAND, [folder]);
    expect(execute(command, [...args, "--help"], options).stdout).toContain("Usage: rpy lsp");
  });

  test("runs tests with the Node on the PATH, if there is one", () => {
    const [folder, launch] = [project({ node: "" }), launchOf(COMMAND, [])];
    expect(withUsersNode(launch, folder)).toEqual({ command: join(folder, "node"), args: launch.args, options: {} });
    expect(withUsersNode(launch, project())).toBe(launch);
    expect(withUsersNode(launchOf("", []), folder).command).toBe("rpy");
  });
});
