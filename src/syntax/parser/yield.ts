import { isWord, type Token } from "../lexer/token.ts";
import type { Block, Statement, TypeSyntax } from "../tree.ts";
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
  parser.hasGuessedYield = true;
  return parser.inFunction.givesIterator;
}

function nameOfType(type: TypeSyntax | undefined): string {
  return type?.kind === "namedType" ? type.path.map(({ text }) => text).join(".") : "";
}

/** The names of the built-in `Iterator` in a file that gives it an alias, or gives its name another meaning. */
export function otherIteratorNames(statements: readonly Statement[]): ReadonlySet<string> | undefined {
  const declared = declaredNames(statements);
  if (declared.includes("Iterator")) return new Set();
  const names = new Set(["Iterator"]);
  const aliases = statements.filter((statement) => statement.kind === "alias");
  for (const known of names) {
    for (const { name, type } of aliases) {
      const isOnlyMeaning = declared.indexOf(name.text) === declared.lastIndexOf(name.text);
      if (nameOfType(type) === known && isOnlyMeaning) names.add(name.text);
    }
  }
  return names.size > 1 ? names : undefined;
}

/** Those that declarations and imports give a meaning, at any depth, and perhaps more. */
function declaredNames(statements: readonly Statement[]): unknown[] {
  const names: unknown[] = [];
  const waiting: unknown[] = [statements];
  for (const node of waiting) {
    if (typeof node !== "object" || node === null) continue;
    const { kind, name, alias } = Object(node);
    if (kind !== "member" && (alias ?? name)) names.push((alias ?? name).text);
    for (const part of Object.values(node)) waiting.push(part);
  }
  return names;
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
  const givesIterator = parser.iteratorNames.has(nameOfType(result));
  const own = { givesIterator, yields: false };
  parser.inFunction = own;
  const body = parseBody();
  parser.inFunction = outer;
  return { body, isGenerator: own.yields };
}
