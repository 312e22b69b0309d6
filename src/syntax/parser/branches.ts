import { assignmentInCondition, elseIf, foreignArm } from "../../diagnostics/messages/habits.ts";
import { misplaced } from "../../diagnostics/messages/syntax.ts";
import { spanBetween, spanOf } from "../../source/span.ts";
import { isWord, type Token } from "../lexer/token.ts";
import type { Arm, Block, Conditional, Expression, If, Match, Pattern } from "../tree.ts";
import { closeBlock, isOutdented, type Opening, openBlock, parseBody, parseItems } from "./blocks.ts";
import { parseExpression, parseExpressions } from "./expressions.ts";
import { IN_ARM, type Parser } from "./parser.ts";
import { parsePatterns } from "./patterns.ts";
import { hasColonAhead, skipStatement } from "./recovery.ts";

interface Header {
  readonly value: Expression;
  readonly opening: Opening;
}

/** The expression that ends a block's header, and the `:` after it. */
export function parseHeader(
  parser: Parser,
  opener: Token,
  parseValue: (parser: Parser) => Expression = parseExpression,
  follows?: Opening,
): Header {
  const outer = parser.enter({ ...parser.context, awaitsColon: true });
  const value = parseValue(parser);
  if (parser.at("=")) parser.fail(assignmentInCondition(parser.token));
  parser.leave(outer);
  const opening = openBlock(parser, opener, follows);
  if (!opening.isBroken || value.kind === "invalid") return { value, opening };
  return { value: { kind: "invalid", start: value.start, end: value.end, partial: value }, opening };
}

const FITS_NO_BOOLEAN = new Set<Pattern["kind"]>([
  "constructorPattern",
  "tuplePattern",
  "listPattern",
  "recordPattern",
]);

/** What follows `if`, `elif` or `while`: a condition, or `val pattern = value`. */
export function parseCondition(
  parser: Parser,
  opener: Token,
  follows?: Opening,
): Header & { readonly pattern: Pattern | undefined } {
  const { token } = parser;
  const isLet = isWord(token, "let") && parser.peek().kind === "name" && !parser.peek().startsLine;
  if (token.startsLine || !(token.kind === "val" || token.kind === "var" || isLet))
    return { pattern: undefined, ...parseHeader(parser, opener, parseExpression, follows) };
  parser.advance();
  if (token.kind !== "val") {
    parser.report({
      ...misplaced(token, "a pattern in a condition follows `val`", "Write `val`."),
      fix: { title: "Change to `val`", span: spanOf(token), replacement: "val" },
    });
  }
  const pattern = parsePatterns(parser);
  parser.expect("=", `Give the value to match: \`${opener.kind} val Just(x) = value:\`.`);
  const header = parseHeader(parser, opener, parseExpressions, follows);
  const { value } = header;
  const isJoined = value.kind === "binary" && (value.operator === "and" || value.operator === "or");
  if (!isJoined || !FITS_NO_BOOLEAN.has(pattern.kind)) return { pattern, ...header };
  const hint = "Test the rest in an `if` of its own, or use `match` with a guard.";
  parser.report(misplaced(value.operatorSpan, `\`${value.operator}\` cannot join a pattern to a condition`, hint));
  return { pattern, ...header, value: { kind: "invalid", start: value.start, end: value.end } };
}

export function parseIf(parser: Parser): If {
  const opener = parser.advance();
  const branches: Conditional[] = [];
  let otherwise: Block | undefined;
  let keyword = opener;
  let opening: Opening | undefined;
  do {
    const outerChain = parser.beginChain();
    if (otherwise !== undefined) {
      parser.report(
        misplaced(keyword, "this `if` has had its `else` already", "Make `else` the last branch, and have only one."),
      );
    }
    if (keyword.kind === "else" && !acceptElseIf(parser, keyword)) {
      if (!parser.at(":") && !parser.token.startsLine && hasColonAhead(parser) && !parser.at("{")) {
        parser.failExpecting("`:`", "`else` takes no condition; `elif` does.");
      }
      opening = openBlock(parser, opener, opening);
      otherwise = parseBody(parser, opening);
    } else {
      const header = parseCondition(parser, opener, opening);
      opening = header.opening;
      const body = parseBody(parser, opening);
      branches.push({ start: keyword.start, end: body.end, pattern: header.pattern, condition: header.value, body });
      // What follows a pattern's branch becomes an arm beside it.
      if (header.pattern) parser.enter(parser.context);
    }
    parser.lengthenChain(keyword, branches.length - 1);
    parser.endChain(outerChain);
    keyword = hasNextBranch(parser, opening, otherwise !== undefined) ? parser.advance() : opener;
  } while (keyword !== opener);
  for (const { pattern } of branches) if (pattern) parser.leave(parser.context);
  return { kind: "if", start: opener.start, end: parser.end, branches, otherwise };
}

function acceptElseIf(parser: Parser, keyword: Token): boolean {
  if (!parser.at("if") || parser.token.startsLine) return false;
  parser.report(elseIf(spanBetween(keyword, parser.advance())));
  parser.spareEnds += 1;
  return true;
}

/** Takes the branch's `end` if it has one, and tells whether an `elif` or `else` of the same `if` follows. */
function hasNextBranch(parser: Parser, opening: Opening, hasElse: boolean): boolean {
  const atBranch = (): boolean => parser.at("elif") || parser.at("else");
  const isAligned = (): boolean => !parser.token.startsLine || parser.token.indent >= opening.opener.indent;
  if (atBranch() && !isOutdented(parser, opening)) {
    if (!hasElse || (parser.token.startsLine && isAligned())) return true;
  }
  return closeBlock(parser, opening) && !hasElse && atBranch() && isAligned();
}

export function parseMatch(parser: Parser): Match {
  const opener = parser.advance();
  const { value: subject, opening } = parseHeader(parser, opener, parseExpressions);
  const arms: Arm[] = [];
  for (;;) {
    // Anything but an arm is a fault here, and parseItems stops at each `case`.
    for (const arm of parseItems(parser, opening, parseBrokenArm, IN_ARM)) arms.push(arm);
    if (!isWord(parser.token, "case") || isOutdented(parser, opening)) break;
    arms.push(parseArm(parser, opening));
  }
  if (parser.foreignBranch > opener.start) arms.push(unknownArm(parser, parser.end));
  closeBlock(parser, opening);
  return { kind: "match", start: opener.start, end: parser.end, subject, arms };
}

function parseBrokenArm(parser: Parser): Arm {
  const first = parser.token;
  parser.fail(foreignArm(first));
  skipStatement(parser, first);
  return unknownArm(parser, first.start);
}

/** Its invalid pattern keeps the checker from calling the match incomplete. */
function unknownArm(parser: Parser, from: number): Arm {
  const pattern = parser.invalidFrom(from);
  const { start, end } = pattern;
  return { start, end, pattern, guard: undefined, body: { start, end, statements: [pattern] } };
}

function parseArm(parser: Parser, match: Opening): Arm {
  const keyword = parser.advance();
  let pattern: Pattern = parsePatterns(parser);
  const header = !parser.token.startsLine && parser.accept("if") ? parseHeader(parser, keyword) : undefined;
  const opening = header?.opening ?? openBlock(parser, keyword);
  const body = parseBody(parser, opening.usesBraces ? opening : { ...match, start: opening.start }, IN_ARM);
  if (opening.usesBraces) closeBlock(parser, opening);
  const arm = { start: keyword.start, end: body.end, pattern, guard: header?.value, body };
  if (!opening.isBroken || header !== undefined) return arm;
  // The body would miss the names that the pattern was to bind.
  pattern = { kind: "invalid", start: pattern.start, end: pattern.end };
  return { ...arm, pattern, body: { ...body, statements: [parser.invalidFrom(body.start)] } };
}
