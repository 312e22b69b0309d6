import { expected } from "../../diagnostics/messages/syntax.ts";
import { isCapitalised, isWord } from "../lexer/token.ts";
import type { Name, NamedType, RecordType, TypeParameter, TypeSyntax } from "../tree.ts";
import { atStatementEnd } from "./blocks.ts";
import { isGrouping, parseList } from "./brackets.ts";
import { type Parser, unexpected } from "./parser.ts";

const TYPE_HINT = "Types look like `Int`, `List[String]`, `(Int, Real)`, `{name: String}` or `fn(Int) -> Int`.";

export function parseType(parser: Parser): TypeSyntax {
  return parseTypeIn(parser, false);
}

/** A type that `=` or the end of the statement must follow. Anything else shows that it was cut short. */
export function parseLastType(parser: Parser): TypeSyntax {
  const type = parseType(parser);
  return parser.at("=") || atStatementEnd(parser) ? type : parser.invalidFrom(type.start);
}

/** A field of `| Pair Int [Int]`, where a `[` after a space starts the next field. */
export function parseListedType(parser: Parser): TypeSyntax {
  return parseTypeIn(parser, true);
}

function parseTypeIn(parser: Parser, isListed: boolean): TypeSyntax {
  const { start } = parser.token;
  const type = parseUncheckedType(parser, isListed);
  if (!isListed && !parser.token.startsLine) rejectForeignSuffix(parser, start);
  return type === undefined || parser.isHalted ? parser.invalidFrom(start) : type;
}

const ABSENT = new Set(["None", "Nothing", "null", "undefined"]);

function rejectForeignSuffix(parser: Parser, start: number): void {
  if (parser.at("<")) parser.failExpecting("`[`", "Type arguments go in square brackets: `List[Int]`.");
  else if (parser.at("?") || parser.at("|")) {
    const written = parser.lexer.text.slice(start, parser.end);
    const other = parser.at("|") ? parser.peek().text : "None";
    const held = ABSENT.has(other) ? written : ABSENT.has(written) ? other : undefined;
    const hint = held
      ? `Write \`Maybe[${held}]\` for a value that may be absent.`
      : "There are no union types. Declare a `data` type with a constructor for each case.";
    parser.fail(unexpected(parser.token, "the end of the type", hint));
  }
}

function parseUncheckedType(parser: Parser, isListed: boolean): TypeSyntax | undefined {
  const { token } = parser;
  const { start } = token;
  const hasKeyword = isWord(token, "fn") && parser.opensList(parser.peek());
  if (hasKeyword) parser.advance();
  if (parser.at("(")) {
    const elements = parseList(parser, parseType);
    if (hasKeyword || parser.at("->")) {
      const outer = parser.enter(parser.context);
      const result = parser.accept("->") ? parseTypeIn(parser, isListed) : undefined;
      parser.leave(outer);
      return { kind: "functionType", start, end: parser.end, hasKeyword, parameters: elements, result };
    }
    const [only] = elements;
    if (only !== undefined && elements.length === 1 && isGrouping(parser, only)) return only;
    return { kind: "tupleType", start, end: parser.end, elements };
  }
  if (token.kind === "name") return parseNamedType(parser, isListed);
  if (token.kind === "{") {
    const fields = parseList(parser, parseFieldType);
    return { kind: "recordType", start, end: parser.end, fields };
  }
  if (token.kind === "[") {
    const [element, extra] = parseList(parser, parseType);
    if (element !== undefined && extra === undefined) return { kind: "listType", start, end: parser.end, element };
    parser.fail(expected({ start, end: parser.end }, "one type in `[…]`", element ? "several" : "none", TYPE_HINT));
    return undefined;
  }
  parser.failExpecting("a type", TYPE_HINT);
  return undefined;
}

function parseFieldType(parser: Parser): RecordType["fields"][number] {
  const name = parser.fieldName();
  parser.expect(":", "A record type gives each field a type: `{name: String}`.");
  return { name, type: parseType(parser) };
}

export function parsePath(parser: Parser, what: string): Name[] {
  const path = [parser.name(what)];
  while (parser.continuesLine && parser.accept(".")) path.push(parser.name(what));
  return path;
}

export function parseNamedType(parser: Parser, isListed = false): NamedType {
  const { start } = parser.token;
  const path = parsePath(parser, "a type name");
  const hasArguments = parser.at("[") && (isListed ? parser.token.start === parser.end : parser.continuesLine);
  if (hasArguments && parser.peek().kind === "]") {
    parser.failExpecting("type arguments", "A list type is written `List[Int]` or `[Int]`.");
  }
  const typeArguments = hasArguments && !parser.isHalted ? parseList(parser, parseType) : [];
  return { kind: "namedType", start, end: Math.max(start, parser.end), path, arguments: typeArguments };
}

export function parseTypeParameters(parser: Parser): TypeParameter[] {
  if (parser.at("<") && isCapitalised(parser.peek().text)) {
    parser.failExpecting("`[`", "Type parameters go in square brackets: `[T]`.");
  }
  return parser.at("[") && parser.continuesLine ? parseList(parser, parseTypeParameter) : [];
}

function parseTypeParameter(parser: Parser): TypeParameter {
  const name = parser.name("a type parameter");
  const bounds: NamedType[] = [];
  if (parser.accept(":")) {
    do bounds.push(parseNamedType(parser));
    while (parser.accept("+"));
  }
  return { start: name.start, end: parser.end, name, bounds: parser.isHalted ? [] : bounds };
}
