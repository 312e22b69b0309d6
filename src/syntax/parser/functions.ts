import { misplaced } from "../../diagnostics/messages/syntax.ts";
import { isOperatorName } from "../../source/spelling.ts";
import { isWord, opensErrorBlock, type Token } from "../lexer/token.ts";
import type { FunctionDeclaration, Name, Parameter, Signature, TypeSyntax } from "../tree.ts";
import { finishBlock, openBlock } from "./blocks.ts";
import { parseCallList } from "./brackets.ts";
import { documentationOf } from "./documentation.ts";
import { parseExpression } from "./expressions.ts";
import { atBareFunction } from "./habits.ts";
import { type Parser, unexpected } from "./parser.ts";
import { parseType, parseTypeParameters } from "./types.ts";
import { parseFunctionBody } from "./yield.ts";

const PLAIN_TYPES = new Set(["Int", "BigInt", "Real", "Boolean", "String", "Unit"]);

export function atFunction(parser: Parser): boolean {
  return parser.at("def") || (isWord(parser.token, "async") && parser.peek().kind === "def") || atBareFunction(parser);
}

/** From `def` or `async def`. `first` starts the declaration, and carries its comment. */
export function parseSignature(parser: Parser, first: Token = parser.token): Signature {
  const { start } = parser.token;
  const isAsync = parser.peek().kind === "def" && parser.accept("name");
  if (!atBareFunction(parser)) parser.advance();
  else parser.report(unexpected(parser.token, "`def`", "A function starts with `def`: `def name(n: Int) -> Int:`."));
  const name = atOperatorName(parser) ? operatorName(parser.advance()) : parser.name("the name of the function");
  const typeParameters = parseTypeParameters(parser);
  if (!parser.at("("))
    parser.failExpecting("`(`", "A function lists its parameters in parentheses, even if it has none.");
  const parameters = parser.at("(") ? parseCallList(parser, parseParameter) : [];
  checkRest(parser, parameters);
  const result = parseResult(parser);
  const documentation = documentationOf(parser, first);
  const { end } = parser;
  return { start, end, documentation, name, isAsync, typeParameters, parameters, result, isBroken: false };
}

function checkRest(parser: Parser, parameters: readonly Parameter[]): void {
  const rest = parameters.find(({ isRest }) => isRest);
  if (rest && rest !== parameters.at(-1)) {
    parser.report(misplaced(rest, "a `*` parameter must be the last", "Move the other parameters before it."));
  } else if (rest?.defaultValue) {
    parser.report(
      misplaced(rest.defaultValue, "a `*` parameter has no default", "With no arguments it is an empty list."),
    );
  }
}

/** Any operator is taken, so that the checker can say which ones a program may define. */
function atOperatorName(parser: Parser): boolean {
  const { kind } = parser.peek();
  return isOperatorName(parser.token.kind) && (kind === "(" || kind === "[");
}

function operatorName({ start, end, kind }: Token): Name {
  return { start, end, text: kind };
}

/** The types before a fault may have been cut short, and the result lost. */
export function broken(signature: Signature): Signature {
  const type = { kind: "invalid", start: signature.end, end: signature.end } as const;
  const parameters = signature.parameters.map((parameter) => ({ ...parameter, type }));
  return { ...signature, parameters, result: type, isBroken: true };
}

function parseResult(parser: Parser): TypeSyntax | undefined {
  if (parser.accept("->")) return parseType(parser);
  return (parser.at("foreign") && parser.token.text === "=>") || atForeignResult(parser)
    ? parseForeignResult(parser)
    : undefined;
}

/** TypeScript's `f(): Int {`, or `f(): Int:`, or `f(): Int` above an indented block. */
function atForeignResult(parser: Parser): boolean {
  if (!parser.at(":")) return false;
  const type = parser.peek();
  if (type.kind !== "name" || type.startsLine || opensErrorBlock(type.text)) return false;
  const next = parser.after(type);
  if (next.startsLine) return PLAIN_TYPES.has(type.text) && next.indent > type.indent;
  return (next.kind === ":" || next.kind === "{") && parser.after(next).startsLine;
}

function parseForeignResult(parser: Parser): TypeSyntax {
  parser.report(unexpected(parser.advance(), "`->`", "The result type follows an arrow: `def f() -> Int:`."));
  return parseType(parser);
}

export function parseParameter(parser: Parser): Parameter {
  const { start } = parser.token;
  const isMutable = parser.peek().kind !== ":" && parser.accept("var");
  const isRest = parser.accept("*");
  if (parser.at("**") || (isRest && parser.at(","))) {
    parser.failExpecting(
      "a parameter",
      "Any argument can be given by name. For a set of options, take a record or a dict.",
    );
  }
  const name = parser.name("a parameter");
  if (parser.at("name") && !parser.token.startsLine) {
    parser.failExpecting("`:`", "A parameter is its name, a colon and its type: `count: Int`.");
  }
  const type = parser.accept(":") ? parseType(parser) : undefined;
  const defaultValue = parser.accept("=") ? parser.salvage(parseExpression(parser)) : undefined;
  return { start, end: Math.max(start, parser.end), name, isRest, isMutable, type, defaultValue };
}

export function parseFunction(parser: Parser): FunctionDeclaration {
  const first = parser.token;
  return finishFunction(parser, first, openerOf(parser), parseSignature(parser));
}

/** At the start of a function: the word that its `end` answers. */
export function openerOf(parser: Parser): Token {
  return isWord(parser.token, "async") ? parser.peek() : parser.token;
}

export function finishFunction(parser: Parser, first: Token, opener: Token, signature: Signature): FunctionDeclaration {
  const opening = openBlock(parser, opener);
  const { body, isGenerator } = parseFunctionBody(parser, signature.result, () => finishBlock(parser, opening));
  const { start } = first;
  const { end } = parser;
  if (!opening.isBroken) return { kind: "function", start, end, signature, body, isGenerator };
  // The body would miss the parameters that were skipped.
  const statements = [parser.invalidFrom(body.start)];
  return { kind: "function", start, end, signature: broken(signature), body: { ...body, statements } };
}
