import { misplaced, shortLambdaBlock } from "../../diagnostics/messages/syntax.ts";
import type { Span } from "../../source/span.ts";
import { closesBracket, isCapitalised, isWord, type Token, type TokenKind } from "../lexer/token.ts";
import type { Expression, Lambda, Parameter } from "../tree.ts";
import { finishBlock, openBlock } from "./blocks.ts";
import { parseCallList } from "./brackets.ts";
import { parseExpression } from "./expressions.ts";
import { parseParameter } from "./functions.ts";
import type { Parser } from "./parser.ts";
import { hasColonAhead } from "./recovery.ts";
import { parseType } from "./types.ts";
import { parseFunctionBody } from "./yield.ts";

const STATEMENT_WORDS = new Set<TokenKind>(["return", "val", "var", "for", "while", "def", "defer"]);

export function parseLambda(parser: Parser): Expression {
  const { start } = parser.token;
  const isAsync = parser.accept("name");
  const opener = parser.advance();
  if (!parser.at("(")) return parseShortLambda(parser, opener, start, isAsync);
  const parameters = parseCallList(parser, parseParameter);
  const rest = parameters.find(({ isRest }) => isRest);
  if (rest) parser.report(misplaced(rest, "a lambda has no `*` parameter", "Take a list, or write a `def`."));
  const result = parser.accept("->") ? parseType(parser) : undefined;
  const opening = openBlock(parser, opener);
  const { body, isGenerator } = parseFunctionBody(parser, result, () => finishBlock(parser, opening));
  if (opening.isBroken) return parser.invalidFrom(start);
  return { kind: "lambda", start, end: parser.end, isAsync, form: "block", parameters, result, body, isGenerator };
}

function parseShortLambda(parser: Parser, opener: Token, start: number, isAsync: boolean): Lambda {
  const hasTypes = !parser.context.awaitsColon && atTypedParameters(parser);
  const parameters: Parameter[] = [];
  while (!parser.at(":") && (parameters.length === 0 || parser.accept(",")) && !parser.at(":")) {
    const name = parser.name("a parameter or `:`");
    const type = hasTypes && parser.accept(":") ? parseType(parser) : undefined;
    parameters.push({
      start: name.start,
      end: (type ?? name).end,
      name,
      isRest: false,
      isMutable: false,
      type,
      defaultValue: undefined,
    });
  }
  const head = { kind: "lambda", start, isAsync, parameters, result: undefined } as const;
  const { token: colon } = parser;
  const refuse = (at: Span, what: "types" | "statements" | "end"): void => {
    const { text } = parser.lexer;
    const listed = text.slice(opener.end, colon.start).trim();
    const rest = text.slice(colon.start, parser.end) + (parser.previous.kind === "end" ? "" : " end");
    const span = { start: opener.end, end: parser.end };
    const fix = { title: "Put the parameters in parentheses", span, replacement: ` (${listed})${rest}` };
    parser.report(shortLambdaBlock(at, what, listed, fix));
  };
  if (parser.at(":") && STATEMENT_WORDS.has(parser.peek().kind)) {
    const word = parser.peek();
    parser.lostEnd = opener.start;
    const body = finishBlock(parser, openBlock(parser, opener));
    refuse(word, "statements");
    return { ...head, end: parser.end, form: "block", body };
  }
  parser.expect(":", "A lambda is written `lambda a, b: a + b`, or with types `lambda (a: Int) -> Int: a + 1 end`.");
  const { token: first, end: bodyStart } = parser;
  const outer = parser.enter(parser.context);
  const value = parseExpression(parser);
  parser.leave(outer);
  const { token: next, end } = parser;
  const isAssignment = /^([-+*/%&|^]|\*\*|<<|>>)?=$/.test(next.kind) && !parser.context.awaitsColon;
  if (isAssignment || atSecondStatement(parser, opener, first)) {
    if (isAssignment) {
      parser.advance();
      parseExpression(parser);
    }
    parser.lostEnd = opener.start;
    if (atSecondStatement(parser, opener, first))
      finishBlock(parser, { opener, start: bodyStart, usesBraces: false, isBroken: false, isFlat: false });
    else if (atOwnEnd(parser)) parser.advance();
    refuse(next, "statements");
    const unread = parser.invalidFrom(bodyStart);
    return { ...head, end: parser.end, form: "block", body: { ...unread, statements: [unread] } };
  }
  const last = atOwnEnd(parser) ? parser.advance() : undefined;
  if (hasTypes) refuse({ start: parameters[0]?.start ?? start, end: colon.start }, "types");
  else if (last) refuse(last, "end");
  const statements = [{ kind: "expression", start: value.start, end, value } as const];
  const body = { start: bodyStart, end, statements };
  return { kind: "lambda", start, isAsync, parameters, result: undefined, end, form: "short", body };
}

function atOwnEnd(parser: Parser): boolean {
  if (!parser.at("end") || !parser.context.joinsLines) return false;
  return parser.peek().kind === "," || closesBracket(parser.peek().kind);
}

/** At a line in the column of the body's first. Outside brackets that is no fault until the `end`s fail to add up. */
function atSecondStatement(parser: Parser, opener: Token, first: Token): boolean {
  const { token } = parser;
  if (!first.startsLine || !token.startsLine || token.indent !== first.indent || token.indent <= opener.indent)
    return false;
  if (token.kind === "," || token.kind === "end" || closesBracket(token.kind)) return false;
  if (!parser.context.joinsLines) return parser.trustsIndentation;
  // In a comprehension, `for` may follow a lambda.
  return token.kind === "for" ? hasColonAhead(parser, parser.peek()) : token.kind !== ":";
}

/** At `a: Int, b: List[Int]:`. Without the last colon, it may be the lambda `a: Nothing` in a dict. */
function atTypedParameters(parser: Parser): boolean {
  let { token } = parser;
  while (token.kind === "name" && parser.after(token).kind === ":") {
    token = parser.after(parser.after(token));
    if (token.kind !== "name" || !(isCapitalised(token.text) || isWord(token, "fn"))) return false;
    let depth = 0;
    while (depth > 0 || (token.kind !== ":" && token.kind !== ",")) {
      if (token.kind === "[" || token.kind === "(") depth += 1;
      else if (token.kind === "]" || token.kind === ")") depth -= 1;
      else if (!["name", ".", ",", "->"].includes(token.kind)) return false;
      if (depth < 0 || token.startsLine) return false;
      token = parser.after(token);
    }
    if (token.kind === ":") return true;
    token = parser.after(token);
  }
  return false;
}
