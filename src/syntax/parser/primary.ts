import { arrowFunction, foreignKeyword } from "../../diagnostics/messages/habits.ts";
import { reservedWord } from "../../diagnostics/messages/syntax.ts";
import { isWord, opensErrorBlock, type Token } from "../lexer/token.ts";
import type { ErrorBlock, Expression } from "../tree.ts";
import { parseBlock } from "./blocks.ts";
import { parseIf, parseMatch } from "./branches.ts";
import { parseBraces, parseBrackets, parseParentheses } from "./collections.ts";
import { parseLambda } from "./lambdas.ts";
import { literalOf, parseFormatString } from "./literals.ts";
import type { Parser } from "./parser.ts";

export function parsePrimary(parser: Parser): Expression {
  const { token } = parser;
  switch (token.kind) {
    case "name":
      return parseWord(parser);
    case "(":
      return parseParentheses(parser);
    case "[":
      return parseBrackets(parser);
    case "{":
      return parseBraces(parser);
    case "formatString":
      return parseFormatString(parser);
    case "if":
      return parseIf(parser);
    case "match":
      return parseMatch(parser);
    case "lambda":
      return parseLambda(parser);
    case "try":
      return parseErrorBlock(parser, "try");
    case "@": {
      parser.advance();
      const name = parser.name("the name of a function");
      return { kind: "functionName", start: token.start, end: parser.end, name };
    }
    default: {
      const literal = literalOf(token);
      if (literal === undefined) return failExpression(parser);
      parser.advance();
      return literal;
    }
  }
}

function parseWord(parser: Parser): Expression {
  const { start, end, text } = parser.token;
  const next = parser.peek();
  if (opensErrorBlock(text) && next.kind === ":" && !endsHeader(parser, next)) return parseErrorBlock(parser, text);
  if (text === "async" && next.kind === "lambda" && !next.startsLine) return parseLambda(parser);
  if (text === "new" && next.kind === "name" && !next.startsLine && parser.after(next).kind === "(") {
    parser.report(foreignKeyword(parser.advance(), "new", ""));
    return parseWord(parser);
  }
  parser.advance();
  return text === "_" ? { kind: "placeholder", start, end } : { kind: "name", start, end, text };
}

/** In `match catch: f() end:` no arm follows the first colon, so that one opens a block. */
function endsHeader(parser: Parser, colon: Token): boolean {
  if (!parser.context.awaitsColon) return false;
  const next = parser.after(colon);
  return parser.previous.kind !== "match" || isWord(next, "case") || ["end", ";", "eof"].includes(next.kind);
}

function parseErrorBlock(parser: Parser, kind: ErrorBlock["kind"]): Expression {
  const opener = parser.advance();
  const { tryIndent } = parser;
  if (kind === "try") parser.tryIndent = opener.indent;
  const body = parseBlock(parser, opener);
  parser.tryIndent = tryIndent;
  // Python's `try` has no value, so the checker's rules for ours would only add noise.
  if (parser.foreignBranch > opener.start) return parser.invalidFrom(opener.start);
  return { kind, start: opener.start, end: parser.end, body };
}

function failExpression(parser: Parser): Expression {
  const { token, previous } = parser;
  const isInsideBrackets = parser.context.joinsLines && (previous.kind === "(" || previous.kind === ",");
  if (isInsideBrackets && parser.atMisusedWord()) parser.fail(reservedWord(parser.advance(), token.text));
  else if (token.kind === "|" && !token.startsLine) parser.fail(arrowFunction(token));
  parser.failExpecting("an expression", hintForMissingValue(parser));
  return parser.invalidFrom(token.start);
}

function hintForMissingValue(parser: Parser): string {
  const { token, previous } = parser;
  if (token.kind === "." && parser.peek().kind === "int") return "Write a digit before the point: `0.5`.";
  if (token.kind === "+") return "There is no unary `+`: leave it out.";
  if (["(", "[", "{", ",", "="].includes(previous.kind)) {
    if (token.kind === "*")
      return "`*` spreads into a list, a set or a call. A tuple's length is fixed: write `[*xs, 1]`.";
    if (token.kind === "**") return "Nothing is spread with `**`. Join dicts with `+`, and change a record by `with`.";
  }
  if (token.kind === "return" || token.kind === "break" || token.kind === "continue") {
    return `\`${token.kind}\` is a statement: put it in a block, as in \`if c: ${token.kind} end\`.`;
  }
  return "A value must stand here, such as a number, a name or a call.";
}
