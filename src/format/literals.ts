import type { Span } from "../source/span.ts";
import { isQuote } from "../syntax/lexer/characters.ts";
import type { Literal, Name } from "../syntax/tree.ts";
import { type Doc, join, literalline } from "./doc.ts";
import type { Source } from "./source.ts";

export function printLiteral(source: Source, literal: Literal): Doc {
  if (literal.kind === "unit") return "()";
  // In a pattern, a number's span starts at its minus sign.
  return literal.kind === "string" ? printVerbatim(source, literal) : source.file.slice(literal).replace(/#.*|\s/g, "");
}

export function printVerbatim(source: Source, span: Span): Doc {
  return join(literalline, source.file.slice(span).split(/\r\n?|\n/));
}

/** A name in quotes keeps them. */
export function printFieldName(source: Source, name: Name): Doc {
  return isQuote(source.file.text.charCodeAt(name.start)) ? printVerbatim(source, name) : name.text;
}
