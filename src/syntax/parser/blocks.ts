import { braceBlock } from "../../diagnostics/messages/habits.ts";
import { missingColon, missingEnd, strayCloser } from "../../diagnostics/messages/syntax.ts";
import { closesBracket, isReserved, isWord, type Token } from "../lexer/token.ts";
import type { Block } from "../tree.ts";
import { atForeignBranch, explainForeign } from "./habits.ts";
import { type Context, IN_BLOCK, type Parser, unexpected } from "./parser.ts";
import { hasColonAhead, skipBranchHeader, skipHeader, skipStatement } from "./recovery.ts";
import { parseStatement } from "./statements.ts";

/** A block whose header has been read. */
export interface Opening {
  /** The keyword that starts the construct. */
  readonly opener: Token;
  readonly start: number;
  readonly usesBraces: boolean;
  /** The header had a fault, so what was read of it is not to be trusted. */
  readonly isBroken: boolean;
  /** The body starts on a line that is not indented, so indentation says nothing about where it ends. */
  readonly isFlat: boolean;
}

/** Takes the `:` that ends a header, and recovers from a fault in the header. */
export function openBlock(parser: Parser, opener: Token, follows?: Opening): Opening {
  if (!parser.at(":") && !parser.at("{") && !parser.isHalted) reportMissingColon(parser, opener);
  const isBroken = parser.isHalted;
  if (isBroken) skipHeader(parser, opener);
  const usesBraces = !parser.accept(":") && parser.at("{");
  if (usesBraces) {
    const isKnownHabit = follows?.usesBraces === true || parser.braceBlocks > 0 || isWord(opener, "function");
    if (!isBroken && !isKnownHabit) parser.report(braceBlock(parser.token));
    parser.advance();
  }
  const { token } = parser;
  const isFlat = token.startsLine && token.indent <= opener.indent && !isDivider(token);
  return { opener, start: parser.end, usesBraces, isBroken, isFlat };
}

function reportMissingColon(parser: Parser, opener: Token): void {
  const { token } = parser;
  const noise = opener.kind === "match" ? ["of", "with"] : ["then", "do"];
  const isNoise = !token.startsLine && noise.some((word) => isWord(token, word));
  const isUnreadable = token.kind === "invalid" || token.kind === "unclosed" || explainForeign(parser) !== undefined;
  const isConstructor = token.kind === "|" && isWord(opener, "data");
  if (!isNoise && !isConstructor && !token.startsLine && (isUnreadable || hasColonAhead(parser))) {
    parser.failExpecting("`:`", `The header of \`${opener.text}\` ends here, with a \`:\`.`);
    return;
  }
  parser.report(missingColon(isNoise ? token : parser.previous, isNoise));
  if (isNoise) parser.skip();
}

function isDivider(token: Token): boolean {
  return token.kind === "end" || token.kind === "else" || token.kind === "elif" || isWord(token, "case");
}

/** Whether the indentation of the next line shows that the block was meant to be over. */
export function isOutdented(parser: Parser, { opener, isFlat, usesBraces }: Opening): boolean {
  const { token } = parser;
  if (!token.startsLine || isFlat || usesBraces) return false;
  if (!parser.trustsIndentation && parser.lostEnd < opener.start) return false;
  if (token.indent !== opener.indent) return token.indent < opener.indent;
  if (isWord(token, "case")) return opener.kind !== "match";
  return !isDivider(token) && !atForeignBranch(parser);
}

/** Whether the next token closes the block or starts its next branch. A closer that fits nothing is skipped. */
function atBlockEnd(parser: Parser, opening: Opening | undefined): boolean {
  for (;;) {
    while (parser.at(";")) parser.advance();
    const { token } = parser;
    if (token.kind === "eof") return true;
    if (opening !== undefined && isOutdented(parser, opening)) return true;
    if (token.kind === "name") return parser.context.isArm && token.text === "case";
    if (token.kind === "end" || token.kind === "else" || token.kind === "elif") {
      if (opening !== undefined && !isMisaligned(parser, opening)) return true;
    } else if (!closesBracket(token.kind)) return false;
    else if (parser.brackets > 0 || (token.kind === "}" && parser.braceBlocks > 0)) return true;
    skipStray(parser, opening);
  }
}

/** Whether the place of an `end`, `else` or `elif` shows that it is neither this block's nor an outer one's. */
function isMisaligned(parser: Parser, { opener, isFlat }: Opening): boolean {
  const { token } = parser;
  if (!parser.trustsIndentation || isFlat || !token.startsLine) return false;
  return token.indent > opener.indent || (token.kind !== "end" && opener.kind !== "if");
}

function skipStray(parser: Parser, opening: Opening | undefined): void {
  const { token } = parser;
  parser.hasUnbalancedEnd = true;
  if (token.kind === "end" && parser.spareEnds > 0) parser.spareEnds -= 1;
  else parser.report(strayCloser(token, token.kind));
  if (token.kind !== "else" && token.kind !== "elif") parser.advance();
  else {
    skipBranchHeader(parser);
    if (token.indent !== opening?.opener.indent) parser.spareEnds += 1;
  }
}

/** Parses the statements or members of a block, recovering after each. The file's own block has no `opening`. */
export function parseItems<Item>(
  parser: Parser,
  opening: Opening | undefined,
  parseItem: (parser: Parser) => Item | undefined,
  context: Context = IN_BLOCK,
): Item[] {
  const items: Item[] = [];
  const outer = opening === undefined ? undefined : parser.enter(context);
  if (opening?.usesBraces) parser.braceBlocks += 1;
  while (!atBlockEnd(parser, opening)) {
    const first = parser.token;
    const item = parseItem(parser);
    if (item !== undefined) items.push(item);
    if (parser.isHalted) skipStatement(parser, first);
  }
  if (opening?.usesBraces) parser.braceBlocks -= 1;
  if (outer !== undefined) parser.leave(outer);
  return items;
}

export function parseBody(parser: Parser, opening: Opening, context: Context = IN_BLOCK): Block {
  const statements = parseItems(parser, opening, parseStatement, context);
  return { start: opening.start, end: parser.token.start, statements };
}

/** Takes the `end`, and tells whether it was there. */
export function closeBlock(parser: Parser, opening: Opening): boolean {
  if (opening.usesBraces && parser.accept("}")) return true;
  const { opener } = opening;
  if (!isOutdented(parser, opening) && parser.accept("end")) {
    if (parser.token.text === opener.text && !parser.token.startsLine && isLastOfStatement(parser)) {
      parser.report(unexpected(parser.advance(), "nothing after `end`", "A plain `end` closes every kind of block."));
    }
    return true;
  }
  if (parser.lostEnd < opener.start && !opening.usesBraces) {
    parser.hasUnbalancedEnd = true;
    parser.report(missingEnd(opener, opener.text, parser.at("eof") ? undefined : parser.token));
  }
  return false;
}

function isLastOfStatement(parser: Parser): boolean {
  const next = parser.peek();
  return isReserved(parser.token) && (next.startsLine || next.kind === ";" || next.kind === "eof");
}

/** The body and the `end` of a block that has been opened. */
export function finishBlock(parser: Parser, opening: Opening): Block {
  const body = parseBody(parser, opening);
  closeBlock(parser, opening);
  return body;
}

export function parseBlock(parser: Parser, opener: Token): Block {
  return finishBlock(parser, openBlock(parser, opener));
}

export function atStatementEnd(parser: Parser): boolean {
  const { token } = parser;
  if (token.startsLine || token.kind === ";" || token.kind === "eof" || token.kind === "halt") return true;
  if (token.kind === "name") return parser.context.isArm && token.text === "case";
  return isDivider(token) || (closesBracket(token.kind) && parser.brackets + parser.braceBlocks > 0);
}

export function expectStatementEnd(parser: Parser): void {
  if (atStatementEnd(parser) || parser.previous.kind === "end") return;
  const { token, previous } = parser;
  if (closesBracket(token.kind)) parser.fail(strayCloser(token, token.kind));
  else {
    const isCall = previous.kind === "name" && previous.startsLine && token.kind !== ":" && token.kind !== "{";
    const hint = isCall
      ? `To call \`${previous.text}\`, put its arguments in parentheses: \`${previous.text}(…)\`.`
      : "Put an operator between two values, or start the next statement on a new line.";
    parser.failExpecting("the end of the statement", hint);
  }
}
