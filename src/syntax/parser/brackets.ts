import { tooManyArguments } from "../../diagnostics/messages/limits.ts";
import { unclosedBracket } from "../../diagnostics/messages/syntax.ts";
import { closesBracket, isReserved, type Token } from "../lexer/token.ts";
import { LimitExceeded, MAX_ARGUMENTS } from "../limits.ts";
import { type Context, IN_BRACKETS, type Parser } from "./parser.ts";

type Closer = ")" | "]" | "}";

export interface Bracket {
  readonly opener: Token;
  readonly closer: Closer;
  readonly outer: Context;
}

type ParseItem<Item> = (parser: Parser, bracket: Bracket, isFirst: boolean) => Item;

/** Takes the opening bracket that the parser is at. */
export function openBracket(parser: Parser, context: Context = IN_BRACKETS): Bracket {
  const opener = parser.advance();
  parser.brackets += 1;
  const closer = opener.kind === "(" ? ")" : opener.kind === "[" ? "]" : "}";
  return { opener, closer, outer: parser.enter(context) };
}

export function closeBracket(parser: Parser, bracket: Bracket, takesCommas = true): void {
  const { opener, closer } = bracket;
  if (!parser.accept(closer)) {
    if (isAbandoned(parser, opener)) parser.fail(unclosedBracket(opener, opener.kind, closer));
    else if (takesCommas && !closesBracket(parser.token.kind)) {
      parser.failExpecting(`\`,\` or \`${closer}\``, "Put a comma between items, or an operator between values.");
    } else parser.failExpecting(`\`${closer}\``, `Close the \`${opener.kind}\` with \`${closer}\`.`);
  }
  parser.brackets -= 1;
  parser.leave(bracket.outer);
}

/** The text has gone on to something else, so the fault lies with the opening bracket. */
function isAbandoned(parser: Parser, opener: Token): boolean {
  const { token } = parser;
  if (token.kind === "eof" || token.kind === ";" || token.kind === "end") return true;
  if (token.kind === ":") return parser.peek().startsLine;
  return token.startsLine && token.indent <= opener.indent && !closesBracket(token.kind);
}

function atItem(parser: Parser, { opener, closer }: Bracket): boolean {
  const { token } = parser;
  if (token.kind === closer || token.kind === "eof" || token.kind === "halt") return false;
  if (!token.startsLine || token.indent > opener.indent || !isReserved(token)) return true;
  if (parser.atField(":") || parser.atField("=")) return true;
  return !["val", "var", "def", "end", "return", "while", "for", "class", "import"].includes(token.kind);
}

/** Parses items separated by commas, after those in `items`, and the closing bracket. */
export function finishList<Item>(parser: Parser, bracket: Bracket, items: Item[], parseItem: ParseItem<Item>): Item[] {
  while ((items.length === 0 || parser.accept(",")) && atItem(parser, bracket))
    items.push(parseItem(parser, bracket, items.length === 0));
  closeBracket(parser, bracket);
  return items;
}

export function parseList<Item>(parser: Parser, parseItem: ParseItem<Item>): Item[] {
  return finishList(parser, openBracket(parser), [], parseItem);
}

/** The arguments of a call, or the parameters of a function. */
export function parseCallList<Item>(parser: Parser, parseItem: ParseItem<Item>): Item[] {
  const opener = parser.token;
  const items = parseList(parser, parseItem);
  if (items.length > MAX_ARGUMENTS) throw new LimitExceeded(tooManyArguments(opener, MAX_ARGUMENTS));
  return items;
}

/** After a list in parentheses: `(x)` is only `x`, while `(x,)` is a tuple. */
export function isGrouping(parser: Parser, item: { readonly end: number }): boolean {
  return !parser.lexer.text.slice(item.end, parser.end).replace(/#.*/g, "").includes(",");
}
