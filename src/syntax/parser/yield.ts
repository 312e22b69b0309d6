import { isWord, type Token } from "../lexer/token.ts";
import type { Block, TypeSyntax } from "../tree.ts";
import type { Parser } from "./parser.ts";

// `yield` is no reserved word. Before these it could also be a name, which is called, indexed or subtracted from.
const AMBIGUOUS = new Set(["(", "[", "-"]);

// biome-ignore format: a table of tokens
const STARTS_VALUE = new Set([
  "name", "int", "real", "bigint", "string", "formatString", "True", "False", "{", "@", "~", "if", "match", "lambda", "try", "await", "not",
]);

function startsValue(parser: Parser, token: Token): boolean {
  if (token.startsLine) return false;
  if (token.kind === "not") return parser.after(token).kind !== "in";
  if (isWord(token, "with")) return parser.after(token).kind !== "{";
  return STARTS_VALUE.has(token.kind) && !(isWord(token, "case") && parser.context.isArm);
}

export function atYield(parser: Parser): boolean {
  const next = parser.peek();
  if (!isWord(parser.token, "yield") || next.startsLine) return false;
  if (!AMBIGUOUS.has(next.kind)) return startsValue(parser, next);
  const isMeant = parser.inFunction.givesIterator && !parser.hasOwnIterator;
  parser.hasGuessedYield ||= isMeant;
  return isMeant;
}

/** After `yield`: takes a `from` that is not itself the value. */
export function acceptFrom(parser: Parser): boolean {
  const next = parser.peek();
  const hasValue = startsValue(parser, next) || (AMBIGUOUS.has(next.kind) && !next.startsLine);
  return hasValue && parser.acceptWord("from");
}

/** Parses the body of a function, and tells whether it yields. */
export function parseFunctionBody(
  parser: Parser,
  result: TypeSyntax | undefined,
  parseBody: () => Block,
): { body: Block; isGenerator: boolean } {
  const outer = parser.inFunction;
  const givesIterator = result?.kind === "namedType" && result.path.map(({ text }) => text).join() === "Iterator";
  const own = { givesIterator, yields: false };
  parser.inFunction = own;
  const body = parseBody();
  parser.inFunction = outer;
  return { body, isGenerator: own.yields };
}
