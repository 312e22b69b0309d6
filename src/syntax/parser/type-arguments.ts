import { closesBracket, isCapitalised, isReserved, isWord, opensBracket, type Token } from "../lexer/token.ts";
import { MAX_NESTING } from "../limits.ts";
import type { Expression, WithTypes } from "../tree.ts";
import { parseList } from "./brackets.ts";
import type { Parser } from "./parser.ts";
import { parseType } from "./types.ts";

/** With a type in brackets, these are the library's functions whatever else has the name. */
export function isParseFunction(name: string): boolean {
  return name === "parse" || name === "parse_json";
}

/**
 * At brackets that can only hold types, as in `f[A, B]`. Those of `f[A]` might index a variable, so they are read as an
 * index, and the checker decides.
 */
export function atTypeArguments(parser: Parser, isPipeTarget: boolean): boolean {
  /** For each open bracket, whether it follows a value, as those of an index do. */
  const open: boolean[] = [];
  let hasTypeName = false;
  let isNoIndex = false;
  let { previous, token } = parser;
  do {
    const { kind } = token;
    const next = parser.after(token);
    const followsValue = open.length === 0 || previous.kind === "name" || closesBracket(previous.kind);
    if (kind === "(" && followsValue && !isWord(previous, "fn")) return false;
    if (opensBracket(kind)) open.push(kind === "[" && followsValue);
    else if (closesBracket(kind)) open.pop();
    else if (kind === "name") hasTypeName ||= isCapitalised(token.text);
    else if (!fitsInType(token, next) || (kind === ":" && open.at(-1))) return false;
    isNoIndex ||= kind === "->" || isReserved(token) || (kind === "," && open.at(-1) === true && next.kind !== "]");
    [previous, token] = [token, next];
  } while (open.length > 0 && open.length <= MAX_NESTING);
  const isCalled = parser.opensList(token) || isPipeTarget;
  const isParse = isCalled && parser.previous.kind === "name" && isParseFunction(parser.previous.text);
  return hasTypeName && (isNoIndex || isParse);
}

function fitsInType(token: Token, next: Token): boolean {
  const { kind } = token;
  if (kind === "string" || isReserved(token))
    return next.kind === ":" && !["True", "False", "lambda", "try"].includes(kind);
  return kind === "," || kind === ":" || kind === "." || kind === "->";
}

export function parseTypeArguments(parser: Parser, subject: Expression): WithTypes {
  const types = parseList(parser, parseType);
  return { kind: "withTypes", start: subject.start, end: parser.end, subject, types };
}
