import {
  closesBracket,
  isReserved,
  isReservedField,
  isWord,
  opensBracket,
  opensErrorBlock,
  type Token,
  type TokenKind,
} from "../lexer/token.ts";
import type { Parser } from "./parser.ts";

const BLOCK_WORDS = new Set<TokenKind>(["if", "match", "while", "for", "def", "try", "class", "defer"]);

/** Ends the halt, and gives the number of brackets that the broken construct has left open. */
function resume(parser: Parser): number {
  const { fault } = parser;
  if (fault === undefined) return 0;
  parser.token = fault.token;
  parser.fault = undefined;
  return fault.brackets - parser.brackets;
}

function isBranchWord(token: Token): boolean {
  return token.kind === "else" || token.kind === "elif" || isWord(token, "case");
}

/** Skips the rest of the broken statement that starts at `first`, with any blocks in it, judging by indentation. */
export function skipStatement(parser: Parser, first: Token): void {
  let brackets = resume(parser);
  if (parser.context.isArm && [":", "=>", "->"].includes(parser.token.text)) parser.foreignBranch = first.start;
  let blocks = 0;
  /** The bracket depth at which a `:` would open a block. */
  let header: number | undefined;
  let isBranchLine = isWord(first, "case");
  /** Braces that hold lines, as after `switch (x)`, hold their `;` too. */
  let hasBraceBlock = false;
  for (; !parser.at("eof"); parser.skip()) {
    const { token, previous } = parser;
    const { kind } = token;
    if (brackets > 0 && isReservedField(previous, token, parser.peek())) continue;
    if (token !== first) {
      if (token.startsLine && !continuesBroken(token, previous, first, brackets, blocks)) break;
      const isInBraceBlock = kind === ";" && hasBraceBlock && brackets > 0;
      if (blocks === 0 && !isInBraceBlock && endsStatement(parser, brackets)) break;
    }
    if (token.startsLine) isBranchLine = isBranchWord(token) && token !== first;
    if (kind === "{" && parser.peek().startsLine) hasBraceBlock = true;
    if (kind === "unclosed") {
      parser.lostEnd = token.start;
      if (parser.lexer.text.slice(token.start, token.end).trimEnd().endsWith(":")) blocks += 1;
    } else if (opensBracket(kind)) brackets += 1;
    else if (closesBracket(kind)) brackets = Math.max(0, brackets - 1);
    else if (kind === "end") blocks = Math.max(0, blocks - 1);
    else if (BLOCK_WORDS.has(kind) || (kind === "lambda" && parser.peek().kind === "(")) header = brackets;
    else if (isBranchWord(token) && previous.kind === "end" && kind !== "name") header = brackets;
    else if (kind === ":" && (header === brackets || (parser.peek().startsLine && !isBranchLine))) {
      blocks += 1;
      header = undefined;
    }
    if (header !== undefined && header > brackets) header = undefined;
  }
  parser.spareEnds += blocks;
}

function continuesBroken(token: Token, previous: Token, first: Token, brackets: number, blocks: number): boolean {
  if (token.indent < first.indent) return false;
  if (closesBracket(token.kind)) return brackets > 0;
  if (token.kind === "end" || isBranchWord(token)) return blocks > 0 || (brackets > 0 && token.indent > first.indent);
  if (token.kind === "." || token.kind === "|>") return true;
  // A statement on its header's line is followed by the rest of the block, however far that is indented.
  return token.indent > first.indent && (first.startsLine || brackets > 0 || blocks > 0 || previous.kind === ",");
}

function endsStatement(parser: Parser, brackets: number): boolean {
  const { token } = parser;
  if (token.kind === ";") return true;
  if (token.kind === "end") return parser.nesting > 0 && parser.peek().kind !== "=";
  if (closesBracket(token.kind)) return brackets === 0 && parser.brackets + parser.braceBlocks > 0;
  if (isWord(token, "case")) return parser.context.isArm && (brackets === 0 || token.startsLine);
  return (token.kind === "else" || token.kind === "elif") && parser.nesting > 0 && parser.peek().kind === ":";
}

/** Skips the rest of a broken block header, up to its `:` or `{`, or else to the end of its line. */
export function skipHeader(parser: Parser, opener: Token): void {
  let brackets = resume(parser);
  for (; !parser.at("eof"); parser.skip()) {
    const { token, previous } = parser;
    const { kind } = token;
    const isContinued = brackets > 0 && (token.indent > opener.indent || closesBracket(kind));
    if (token.startsLine && (!isContinued || previous.kind === "unclosed")) return;
    if ((kind === ":" || kind === "{") && parser.peek().startsLine) return;
    if (kind === ":" && brackets === 0 && parser.peek().kind !== "=" && !isAmongParameters(parser)) return;
    if (kind === "end" || kind === "unclosed") parser.lostEnd = token.start;
    else if (opensBracket(kind)) brackets += 1;
    else if (closesBracket(kind)) brackets = Math.max(0, brackets - 1);
  }
}

/** Whether a `)` ahead shows that a `:` stands in a list whose `(` is missing. */
function isAmongParameters(parser: Parser): boolean {
  let brackets = 0;
  for (let token = parser.peek(); token.kind !== "eof" && !token.startsLine; token = parser.after(token)) {
    if (isReserved(token) && token.kind !== "var") return false;
    if (opensBracket(token.kind)) brackets += 1;
    else if (closesBracket(token.kind)) brackets -= 1;
    if (brackets < 0) return parser.brackets + parser.braceBlocks === 0;
  }
  return false;
}

/** Skips an `else:`, `except E:` or the like that has no place, and leaves its statements to the block around it. */
export function skipBranchHeader(parser: Parser): void {
  const keyword = parser.token;
  parser.foreignBranch = keyword.start;
  parser.skip();
  skipHeader(parser, keyword);
  parser.accept(":");
}

/** Whether a `:` outside brackets is still to come on this line, before anything that starts a block of its own. */
export function hasColonAhead(parser: Parser, from: Token = parser.token): boolean {
  let brackets = 0;
  for (
    let token = from;
    token.kind !== "eof" && token.kind !== "halt" && !token.startsLine;
    token = parser.after(token)
  ) {
    const { kind } = token;
    if (kind === "end" || kind === "else" || kind === "elif" || kind === ";" || BLOCK_WORDS.has(kind)) return false;
    if (kind === "lambda" || isWord(token, "case") || (kind === "name" && opensErrorBlock(token.text))) return false;
    if (kind === ":" && brackets <= 0) return true;
    if (opensBracket(kind)) brackets += 1;
    else if (closesBracket(kind)) brackets -= 1;
  }
  return false;
}
