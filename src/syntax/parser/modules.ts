import { isReserved, isWord } from "../lexer/token.ts";
import type { ExternFunction, ModulePath, Name, NamesImport, Statement } from "../tree.ts";
import { expectStatementEnd } from "./blocks.ts";
import { parseList } from "./brackets.ts";
import { parseTypeHead } from "./declarations.ts";
import { atFunction, broken, parseSignature } from "./functions.ts";
import { parseQuoted } from "./literals.ts";
import { type Parser, unexpected } from "./parser.ts";
import { parsePath } from "./types.ts";

const IMPORT_HINT =
  'Write `import util.text`, `import util.text as text` or `from geometry import area, Shape`; for JavaScript, `from "hono" import Hono`.';
const EXTERN_HINT = 'Say where the function comes from: `from "node:path"`, or `= "Math.hypot(a, b)"`.';

function parseModulePath(parser: Parser): ModulePath {
  const { start } = parser.token;
  if (parser.at("string") && parser.continuesLine) {
    const quoted = parseQuoted(parser, IMPORT_HINT);
    return { start, end: parser.end, quoted, dots: 0, parts: [] };
  }
  let dots = 0;
  while (parser.accept(".")) dots += 1;
  if (!parser.at("name") || parser.token.startsLine) parser.failExpecting("the name of a module", IMPORT_HINT);
  const parts = parsePath(parser, "the name of a module");
  return { start, end: parser.end, dots, parts };
}

function parseAlias(parser: Parser): Name | undefined {
  return parser.acceptWord("as") ? parser.name("a name") : undefined;
}

export function parseImport(parser: Parser): Statement {
  const { start } = parser.advance();
  const path = parseModulePath(parser);
  const alias = parseAlias(parser);
  if (parser.isHalted) return parser.invalidFrom(start);
  if (parser.at(",") || (isWord(parser.token, "from") && parser.continuesLine)) {
    parser.failExpecting("the end of the statement", `Import one module at a time. ${IMPORT_HINT}`);
  }
  expectStatementEnd(parser);
  return { kind: "import", start, end: parser.end, path, alias };
}

/** `from` is a keyword when a module's path and `import` or `export` follow it. */
export function atNamesImport(parser: Parser): boolean {
  let token = parser.peek();
  if (token.kind === "string") return true;
  if (token.kind === "name" && token.text !== "with" && token.text !== "case") return true;
  const hasDots = token.kind === ".";
  while ((token.kind === "name" || token.kind === ".") && !token.startsLine) {
    const next = parser.after(token);
    if (hasDots && token.kind === "name" && isWord(next, "export") && !next.startsLine) return true;
    token = next;
  }
  return token.kind === "import" && !token.startsLine;
}

export function parseNamesImport(parser: Parser): Statement {
  const { start } = parser.advance();
  const path = parseModulePath(parser);
  const verb = parser.continuesLine && parser.acceptWord("export") ? "export" : "import";
  if (verb === "import") parser.expect("import", IMPORT_HINT);
  if (parser.at("*")) {
    parser.report(unexpected(parser.advance(), "a name", "List the names that you need, or import the module itself."));
    return { kind: "importNames", start, end: parser.end, verb, path, names: [], hasStar: true };
  }
  if (parser.isHalted) return parser.invalidFrom(start);
  let names: NamesImport["names"][number][] = [];
  if (parser.at("(") && parser.peek().kind !== ")") names = parseList(parser, parseImportedName);
  else {
    do names.push(parseImportedName(parser));
    while (parser.accept(",") && (parser.at("name") || isWord(parser.peek(), "as")));
  }
  expectStatementEnd(parser);
  names = names.filter(({ name }) => name.text !== "");
  return { kind: "importNames", start, end: parser.end, verb, path, names };
}

function parseImportedName(parser: Parser): NamesImport["names"][number] {
  const { start, end, text } = parser.token;
  // JavaScript may export one of our reserved words.
  const isRenamed = isReserved(parser.token) && isWord(parser.peek(), "as");
  if (isRenamed) parser.advance();
  const name = isRenamed ? { start, end, text } : parser.name("a name to import");
  const alias = parseAlias(parser);
  return { name, alias };
}

export function parseExtern(parser: Parser): Statement {
  const first = parser.advance();
  const { start } = first;
  if (parser.acceptWord("type")) {
    const head = parseTypeHead(parser, first);
    expectStatementEnd(parser);
    return { kind: "externType", ...head, end: parser.end };
  }
  if (!atFunction(parser)) {
    parser.failExpecting("`def` or `type`", "Reach a JavaScript value through an `extern def` that returns it.");
    return parser.invalidFrom(start);
  }
  const signature = parseSignature(parser, first);
  const source = parseExternSource(parser);
  expectStatementEnd(parser);
  const { end } = parser;
  if (!parser.isHalted) return { kind: "externFunction", start, end, signature, source };
  return { kind: "externFunction", start, end, signature: broken(signature), source: parser.invalidFrom(end) };
}

function parseExternSource(parser: Parser): ExternFunction["source"] {
  if (parser.accept("=")) return { kind: "inline", code: parseQuoted(parser, EXTERN_HINT) };
  if (isWord(parser.token, "from") && (parser.continuesLine || parser.peek().kind === "string")) parser.advance();
  else parser.failExpecting("`from` or `=`", EXTERN_HINT);
  const specifier = parseQuoted(parser, EXTERN_HINT);
  if (!parser.acceptWord("as")) return { kind: "module", specifier, exportName: undefined };
  // The name is JavaScript's, where our reserved words mean nothing.
  const { start, end, text } = parser.token;
  if (isReserved(parser.token) && parser.continuesLine) parser.advance();
  else parser.name("the name of the export");
  return { kind: "module", specifier, exportName: { start, end, text } };
}
