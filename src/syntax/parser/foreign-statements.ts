import { adviceOn, annotatedAssignment, foreignKeyword, foreignStatement } from "../../diagnostics/messages/habits.ts";
import { spanBetween } from "../../source/span.ts";
import { opensErrorBlock } from "../lexer/token.ts";
import type { Statement } from "../tree.ts";
import { parseFunction } from "./functions.ts";
import { atForeignBranch, isAnnotation } from "./habits.ts";
import type { Parser } from "./parser.ts";
import { skipBranchHeader } from "./recovery.ts";
import { parseStatement, parseVariable } from "./statements.ts";

const FUNCTION_WORDS = new Set(["function", "fn", "func", "fun", "void", "Def"]);
const MODIFIERS = new Set(["export", "pub", "public", "private", "static"]);

/** Reports a statement written as in another language, and reads it as ours, so that the names it declares are known. */
export function parseForeignStatement(parser: Parser, hasSecondWord: boolean): Statement | undefined {
  const { token } = parser;
  const { text } = token;
  const next = parser.peek();
  if (atForeignBranch(parser)) {
    parser.report(foreignStatement(token, text, adviceOn(text) ?? ""));
    skipBranchHeader(parser);
    return parser.invalidFrom(token.start);
  }
  if (next.kind === ":" && !opensErrorBlock(text) && isAnnotation(parser, next)) {
    parser.report(annotatedAssignment(token, text));
    return parseVariable(parser, token, true);
  }
  if (MODIFIERS.has(text) && (hasSecondWord || ["def", "val", "var", "class"].includes(next.kind))) {
    parser.report(foreignStatement(token, text, adviceOn(text) ?? ""));
    while (parser.at("name") && MODIFIERS.has(parser.token.text) && !parser.peek().startsLine) parser.advance();
    return parseStatement(parser);
  }
  return hasSecondWord ? parseForeignDeclaration(parser) : undefined;
}

function parseForeignDeclaration(parser: Parser): Statement | undefined {
  const { token } = parser;
  const { text } = token;
  if (FUNCTION_WORDS.has(text)) {
    parser.report(foreignKeyword(token, text, "def"));
    return parseFunction(parser);
  }
  if (text === "let" || text === "const") {
    parser.advance();
    const hasMut = parser.peek().kind === "name" && parser.acceptWord("mut");
    parser.report(
      foreignKeyword(spanBetween(token, parser.previous), hasMut ? "let mut" : text, hasMut ? "var" : "val"),
    );
    return parseVariable(parser, token, text === "let");
  }
  if (parser.after(parser.peek()).kind !== "=") return undefined;
  parser.report(foreignKeyword(parser.advance(), text, "var"));
  return parseVariable(parser, token, true);
}
