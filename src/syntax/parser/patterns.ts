import { misplaced } from "../../diagnostics/messages/syntax.ts";
import { spellField } from "../../source/spelling.ts";
import { isCapitalised, isWord } from "../lexer/token.ts";
import type { ConstructorPattern, Literal, Name, Pattern, RecordPattern } from "../tree.ts";
import { isGrouping, parseList } from "./brackets.ts";
import { literalOf } from "./literals.ts";
import type { Parser } from "./parser.ts";
import { parsePath } from "./types.ts";

const PATTERN_HINT = "A pattern is a name, `_`, a literal, a constructor, or a tuple, list or record of patterns.";

/** What follows `val`, `var` or `for`, where a lone name binds whatever its case. */
export function parseBindingPattern(parser: Parser): Pattern {
  if (parser.at("name") || parser.atMisusedWord()) {
    const next = parser.peek();
    const goesOn = parser.opensList(next) || next.kind === "." || next.kind === "," || next.kind === "|";
    if (!goesOn && (next.startsLine || !isWord(next, "as"))) return bind(parser.name("a name"));
  }
  return parsePatterns(parser);
}

/** A pattern, or several that make a tuple without parentheses. */
export function parsePatterns(parser: Parser): Pattern {
  const first = parsePattern(parser);
  if (!parser.at(",")) return first;
  const elements = [first];
  while (parser.accept(",") && !parser.at("=") && !parser.at("in") && !parser.at(":")) {
    elements.push(parsePattern(parser));
  }
  return { kind: "tuplePattern", start: first.start, end: parser.end, elements };
}

function bind(name: Name): Pattern {
  const { start, end } = name;
  return name.text === "_" ? { kind: "wildcard", start, end } : { kind: "binding", start, end, name };
}

function parsePattern(parser: Parser): Pattern {
  const { start } = parser.token;
  const outerChain = parser.beginChain();
  let pattern = parseSimplePattern(parser);
  if (parser.at("|")) {
    const alternatives = [pattern];
    while (parser.accept("|")) {
      alternatives.push(parseSimplePattern(parser));
      parser.lengthenChain(parser.previous);
    }
    pattern = { kind: "alternatives", start, end: parser.end, alternatives };
  }
  if (parser.acceptWord("as")) {
    const name = parser.name("a name");
    pattern = { kind: "aliasPattern", start, end: parser.end, pattern, name };
  }
  parser.endChain(outerChain);
  return pattern;
}

function parseSimplePattern(parser: Parser): Pattern {
  const { token } = parser;
  const { start } = token;
  if (token.kind === "name") {
    const next = parser.peek();
    const isConstructor = parser.opensList(next) || next.kind === "." || isCapitalised(token.text);
    return isConstructor ? parseConstructorPattern(parser) : bind(parser.name("a name"));
  }
  if (token.kind === "(") return parseTuplePattern(parser);
  if (token.kind === "[") return parseListPattern(parser);
  if (token.kind === "{") {
    const fields = parseList(parser, parseFieldPattern);
    return { kind: "recordPattern", start, end: parser.end, fields };
  }
  const literal = parseLiteral(parser);
  if (literal !== undefined) return { kind: "literalPattern", start, end: parser.end, literal };
  if (parser.atMisusedWord()) return bind(parser.name("a name"));
  parser.failExpecting("a pattern", PATTERN_HINT);
  return parser.invalidFrom(start);
}

function parseLiteral(parser: Parser): Literal | undefined {
  const { start } = parser.token;
  const isNegative = parser.accept("-");
  const literal = literalOf(parser.token);
  if (literal === undefined || (isNegative && (literal.kind === "string" || literal.kind === "boolean")))
    return undefined;
  parser.advance();
  if (!isNegative) return literal;
  if (literal.kind === "bigint") return { ...literal, start, value: -literal.value };
  // An `Int` has no negative zero.
  if (literal.kind === "int") return { ...literal, start, value: 0 - literal.value };
  return literal.kind === "real" ? { ...literal, start, value: -literal.value } : literal;
}

function parseConstructorPattern(parser: Parser): ConstructorPattern {
  const { start } = parser.token;
  const path = parsePath(parser, "a constructor");
  const fields = parser.opensList(parser.token) ? parseList(parser, parseConstructorField) : undefined;
  return { kind: "constructorPattern", start, end: parser.end, path, fields };
}

function parseConstructorField(parser: Parser): { name: Name | undefined; pattern: Pattern } {
  const name = parser.atField("=") ? parser.fieldName() : undefined;
  if (name !== undefined) parser.advance();
  return { name, pattern: parsePattern(parser) };
}

function parseFieldPattern(parser: Parser): RecordPattern["fields"][number] {
  const isVariable = parser.at("name");
  const name = parser.fieldName();
  if (parser.at(":")) parser.failExpecting("`=`", "A record pattern is written `{name = n}`, or just `{name}`.");
  else if (!isVariable && !parser.at("=")) {
    parser.failExpecting(
      "`=`",
      `No variable can have this name, so give it one: \`{${spellField(name.text)} = value}\`.`,
    );
  }
  return { name, pattern: parser.accept("=") ? parsePattern(parser) : bind(name) };
}

function parseTuplePattern(parser: Parser): Pattern {
  const { start } = parser.token;
  const elements = parseList(parser, parsePattern);
  const { end } = parser;
  const [only] = elements;
  if (only === undefined) return { kind: "literalPattern", start, end, literal: { kind: "unit", start, end } };
  return elements.length === 1 && isGrouping(parser, only) ? only : { kind: "tuplePattern", start, end, elements };
}

function parseListPattern(parser: Parser): Pattern {
  const { start } = parser.token;
  const before: Pattern[] = [];
  const after: Pattern[] = [];
  let rest: Pattern | undefined;
  parseList(parser, () => {
    if (!parser.at("*")) (rest === undefined ? before : after).push(parsePattern(parser));
    else if (rest !== undefined) {
      parser.fail(misplaced(parser.token, "a list pattern has only one `*`", "Match the other elements one by one."));
    } else {
      parser.advance();
      rest = bind(parser.name("a name or `_`"));
    }
  });
  return { kind: "listPattern", start, end: parser.end, before, rest, after };
}
