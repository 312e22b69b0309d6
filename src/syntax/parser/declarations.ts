import { isCapitalised, isWord, type Token } from "../lexer/token.ts";
import type {
  AliasDeclaration,
  ClassDeclaration,
  ConstructorDeclaration,
  DataDeclaration,
  FieldDeclaration,
  FunctionDeclaration,
  Name,
  Signature,
  Statement,
  TestDeclaration,
  TraitDeclaration,
  TypeParameter,
} from "../tree.ts";
import { atStatementEnd, closeBlock, expectStatementEnd, openBlock, parseBlock, parseItems } from "./blocks.ts";
import { parseList } from "./brackets.ts";
import { documentationOf } from "./documentation.ts";
import { parseExpression } from "./expressions.ts";
import { atFunction, broken, finishFunction, openerOf, parseFunction, parseSignature } from "./functions.ts";
import { parseQuoted } from "./literals.ts";
import { type Parser, unexpected } from "./parser.ts";
import { parseLastType, parseListedType, parseNamedType, parseType, parseTypeParameters } from "./types.ts";

const STRING_HINT = 'A constructor can stand for a string, as in `| Open = "open"`, and for nothing else.';

interface TypeHead {
  readonly start: number;
  readonly documentation: string | undefined;
  readonly name: Name;
  readonly typeParameters: readonly TypeParameter[];
}

/** The name and type parameters after the keyword; `first` starts the declaration. */
export function parseTypeHead(parser: Parser, first: Token): TypeHead {
  const name = parser.name("the name of the type");
  const typeParameters = parseTypeParameters(parser);
  return { start: first.start, documentation: documentationOf(parser, first), name, typeParameters };
}

function parseMembers<Member>(
  parser: Parser,
  opener: Token,
  parseMember: (parser: Parser) => Member | undefined,
): Member[] {
  const opening = openBlock(parser, opener);
  const members = parseItems(parser, opening, parseMember);
  closeBlock(parser, opening);
  return members;
}

export function parseAlias(parser: Parser): AliasDeclaration {
  const head = parseTypeHead(parser, parser.advance());
  parser.expect("=", "An alias is written `type Name = …`.");
  const type = parseLastType(parser);
  expectStatementEnd(parser);
  return { kind: "alias", ...head, end: parser.end, type };
}

export function parseData(parser: Parser): DataDeclaration {
  const opener = parser.advance();
  const head = parseTypeHead(parser, opener);
  const constructors = parser.at("=") ? parseEquation(parser) : parseMembers(parser, opener, parseConstructor);
  return { kind: "data", ...head, end: parser.end, constructors };
}

/** Haskell's `data Light = Red | Green`. */
function parseEquation(parser: Parser): ConstructorDeclaration[] {
  parser.report(unexpected(parser.advance(), "`:`", "A data type is written `data Light: | Red | Green end`."));
  parser.spareEnds += 1;
  const constructors: ConstructorDeclaration[] = [];
  do {
    const declared = parseConstructor(parser);
    if (declared !== undefined) constructors.push(declared);
  } while (parser.at("|"));
  return constructors;
}

function parseConstructor(parser: Parser): ConstructorDeclaration | undefined {
  const first = parser.token;
  const hint = "Each constructor starts with a bar: `| Circle(radius: Int)`.";
  if (!parser.accept("|") && ![":", ",", "="].includes(parser.previous.kind)) {
    if (first.kind !== "name" || !isCapitalised(first.text)) parser.fail(unexpected(first, "`|` or `end`", hint));
    else parser.report(unexpected(first, "`|`", hint));
  }
  const name = parser.name("the name of a constructor");
  if (name.text === "") return undefined;
  const form = parser.at("(") && !parser.token.startsLine ? "parenthesized" : "listed";
  const fields = form === "parenthesized" ? parseList(parser, parseConstructorField) : [];
  while (form === "listed" && !atStatementEnd(parser) && !parser.at("|") && !parser.at(",") && !parser.at("=")) {
    fields.push({ name: undefined, type: parseListedType(parser) });
  }
  const text = parser.continuesLine && parser.accept("=") ? parseQuoted(parser, STRING_HINT) : undefined;
  if (parser.at(",")) {
    parser.report(unexpected(parser.advance(), "`|` or `end`", hint));
  } else if (!parser.at("|")) expectStatementEnd(parser);
  const documentation = documentationOf(parser, first);
  return { start: first.start, end: parser.end, documentation, name, form, fields, text };
}

function parseConstructorField(parser: Parser): ConstructorDeclaration["fields"][number] {
  const name = parser.atField(":") ? parser.fieldName() : undefined;
  if (name !== undefined) parser.accept(":");
  return { name, type: parseType(parser) };
}

export function parseClass(parser: Parser): ClassDeclaration {
  const opener = parser.advance();
  const head = parseTypeHead(parser, opener);
  if (parser.at("(") || isWord(parser.token, "extends")) {
    parser.failExpecting("`:`", "A class has no parent and no parameters. Share behaviour through a `trait`.");
  }
  const members = parseMembers(parser, opener, parseClassMember);
  return { kind: "class", ...head, end: parser.end, members };
}

function parseClassMember(parser: Parser): FieldDeclaration | FunctionDeclaration | undefined {
  if (atFunction(parser)) return parseFunction(parser);
  const first = parser.token;
  if (!parser.accept("val") && !parser.accept("var")) {
    const problem = unexpected(
      first,
      "`val`, `var` or `def`",
      "A class holds fields, as in `var count: Int = 0`, and methods.",
    );
    if (first.kind !== "name" || ![":", "="].includes(parser.peek().kind)) {
      parser.fail(problem);
      return undefined;
    }
    parser.report(problem);
  }
  const name = parser.fieldName("the name of a field");
  const type = parser.accept(":") || parser.isHalted ? parseLastType(parser) : undefined;
  const value = parser.accept("=") ? parseExpression(parser) : undefined;
  expectStatementEnd(parser);
  const defaultValue = parser.isHalted ? parser.invalidFrom(value?.start ?? parser.end) : value;
  const documentation = documentationOf(parser, first);
  const isMutable = first.kind !== "val";
  return { kind: "field", start: first.start, end: parser.end, documentation, name, isMutable, type, defaultValue };
}

export function parseTrait(parser: Parser): TraitDeclaration {
  const opener = parser.advance();
  const name = parser.name("the name of the trait");
  const methods = parseMembers(parser, opener, parseTraitMethod);
  const documentation = documentationOf(parser, opener);
  return { kind: "trait", start: opener.start, end: parser.end, documentation, name, methods };
}

function parseTraitMethod(parser: Parser): Signature | FunctionDeclaration | undefined {
  const first = parser.token;
  if (!expectMethod(parser, "A trait lists the signatures of methods.")) return undefined;
  const opener = openerOf(parser);
  const signature = parseSignature(parser);
  if (parser.at(":")) return finishFunction(parser, first, opener, signature);
  expectStatementEnd(parser);
  return parser.isHalted ? broken(signature) : signature;
}

function expectMethod(parser: Parser, hint: string): boolean {
  if (!atFunction(parser)) parser.fail(unexpected(parser.token, "`def` or `end`", hint));
  return !parser.isHalted;
}

export function parseImpl(parser: Parser): Statement {
  const opener = parser.advance();
  const { start } = opener;
  const typeParameters = parseTypeParameters(parser);
  const trait = parseNamedType(parser);
  parser.expect("for", "Write `impl Trait for Type:`. A class's own methods go in the class.");
  const type = parseType(parser);
  const isBroken = parser.isHalted;
  const methods = parseMembers(parser, opener, () =>
    expectMethod(parser, "An `impl` holds the methods of its trait.") ? parseFunction(parser) : undefined,
  );
  return isBroken
    ? parser.invalidFrom(start)
    : { kind: "impl", start, end: parser.end, typeParameters, trait, type, methods };
}

export function parseTest(parser: Parser): TestDeclaration {
  const opener = parser.advance();
  const hint = "A test is written `test adds_up():`, with a name and no parameters.";
  if (!parser.at("name")) parser.failExpecting("the name of the test", hint);
  const name = parser.name("the name of the test");
  parser.expect("(", hint);
  parser.expect(")", hint);
  const body = parseBlock(parser, opener);
  return { kind: "test", start: opener.start, end: parser.end, name, body };
}
