import { type Hole, syntheticToken, type Token } from "../lexer/token.ts";
import type { Expression, FormatString, Interpolation, Literal, QuotedText } from "../tree.ts";
import { parseExpression } from "./expressions.ts";
import { IN_BRACKETS, type Parser } from "./parser.ts";

export function literalOf({ kind, start, end, text }: Token): Literal | undefined {
  switch (kind) {
    case "int":
    case "real":
      return { kind, start, end, value: Number(text) };
    case "bigint":
      return { kind, start, end, value: BigInt(text) };
    case "string":
      return { kind, start, end, value: text };
    case "True":
    case "False":
      return { kind: "boolean", start, end, value: kind === "True" };
    default:
      return undefined;
  }
}

export function parseQuoted(parser: Parser, hint: string): QuotedText {
  const { start, end, text } = parser.token;
  if (!parser.accept("string")) parser.failExpecting("a string", hint);
  return { start, end, value: text };
}

export function parseFormatString(parser: Parser): FormatString {
  const { start, end, parts = [] } = parser.advance();
  return {
    kind: "formatString",
    start,
    end,
    parts: parts.map((part) => (typeof part === "string" ? part : parseHole(parser, part))),
  };
}

function parseHole(parser: Parser, { start, end, first, label, format }: Hole): Interpolation {
  return {
    start,
    end,
    label,
    value: parseEmbedded(parser, first),
    format: format && {
      ...format,
      width: format.width && parseEmbedded(parser, format.width),
      precision: format.precision && parseEmbedded(parser, format.precision),
    },
  };
}

/** A fault in a hole ends at the hole's `}`. */
function parseEmbedded(parser: Parser, first: Token): Expression {
  const { token, previous } = parser;
  const outer = parser.enter(IN_BRACKETS);
  parser.previous = syntheticToken("{", "{", first.start - 1, first.start);
  parser.token = first;
  const parsed = parseExpression(parser);
  if (!parser.at("eof")) {
    parser.failExpecting(
      "`}`",
      "A hole holds one expression, then perhaps a format: `{price:.2f}`. Write `{{` for a brace.",
    );
  }
  const value = parser.salvage(parsed);
  parser.leave(outer);
  parser.fault = undefined;
  parser.token = token;
  parser.previous = previous;
  return value;
}
