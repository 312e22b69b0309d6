import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { fileTooLarge } from "../diagnostics/messages/files.ts";
import { MAX_FILE_SIZE } from "../source/decode.ts";
import type { SourceFile } from "../source/source-file.ts";
import { LimitExceeded } from "./limits.ts";
import { parseItems } from "./parser/blocks.ts";
import { parseSignature as parseSignatureAt } from "./parser/functions.ts";
import { Parser } from "./parser/parser.ts";
import { parseStatement } from "./parser/statements.ts";
import { parseType as parseTypeAt } from "./parser/types.ts";
import { otherIteratorNames } from "./parser/yield.ts";
import type { Signature, SyntaxModule, TypeSyntax } from "./tree.ts";

interface Reading {
  readonly module: SyntaxModule;
  readonly diagnostics: readonly Diagnostic[];
  readonly outcome: "balanced" | "unbalanced" | "refused";
}

/** Always gives a tree. Text that has been reported is left out of it, or stands there as an `invalid` node. */
export function parse(file: SourceFile, report: Report): SyntaxModule {
  const { module, diagnostics } = readBest(file.text);
  for (const diagnostic of diagnostics.toSorted((a, b) => a.span.start - b.span.start)) report(diagnostic);
  return module;
}

/**
 * After a fault, a second reading lets indentation close blocks, and the one with fewer faults wins. The `end`s may seem
 * to add up though one is missing, when a block has taken that of a statement which it could not read.
 */
function readBest(text: string): Reading {
  if (text.length > MAX_FILE_SIZE) return refusal(text, fileTooLarge({ start: 0, end: 0 }, MAX_FILE_SIZE));
  const plain = read(text, false);
  if (plain.outcome === "balanced" && plain.diagnostics.every(({ severity }) => severity === "warning")) return plain;
  const indented = read(text, true);
  if (indented.outcome === "refused" || (indented.outcome === "balanced" && plain.outcome === "balanced")) return plain;
  return plain.outcome === "refused" || indented.diagnostics.length <= plain.diagnostics.length ? indented : plain;
}

function read(text: string, trustsIndentation: boolean, iteratorNames?: ReadonlySet<string>): Reading {
  try {
    const parser = new Parser(text, trustsIndentation, iteratorNames);
    const statements = parseItems(parser, undefined, parseStatement);
    const corrected = parser.hasGuessedYield && !iteratorNames ? otherIteratorNames(statements) : undefined;
    if (corrected) return read(text, trustsIndentation, corrected);
    parser.advance();
    return {
      module: { body: { start: 0, end: text.length, statements }, comments: parser.lexer.comments },
      diagnostics: parser.diagnostics,
      outcome: parser.hasUnbalancedEnd ? "unbalanced" : "balanced",
    };
  } catch (error) {
    if (error instanceof LimitExceeded) return refusal(text, error.diagnostic);
    throw error;
  }
}

function refusal(text: string, reason: Diagnostic): Reading {
  const span = { start: 0, end: text.length };
  const module: SyntaxModule = { body: { ...span, statements: [{ kind: "invalid", ...span }] }, comments: [] };
  return { module, diagnostics: [reason], outcome: "refused" };
}

/** Whether the last statement of a text would take in this line after it. Indentation has no say. */
export function goesOnInto(text: string, line: string): boolean {
  const { module, outcome } = read(`${text}\n${line}`, false);
  const last = module.body.statements.findLast(({ start }) => start <= text.length);
  return outcome !== "refused" && last !== undefined && last.end > text.length;
}

/**
 * Parses a library entry's signature, such as `[T: Ord](xs: List[T]) -> T`. A name may stand before it. Unlike a
 * program's, it may have parameters after a `*`, and `byName` counts them.
 */
export function parseSignature(text: string): Signature & { readonly byName: number } {
  const whole = /^[[(]/.test(text) ? `def _${text}` : `def ${text}`;
  const star = /\*, |\*(?=\w+: \w+, )/.exec(whole);
  if (!star) return { ...parseTrusted(whole, parseSignatureAt), byName: 0 };
  const signature = parseTrusted(
    whole.slice(0, star.index) + whole.slice(star.index + star[0].length),
    parseSignatureAt,
  );
  const parameters = signature.parameters.map((it) => ({ ...it, isRest: star[0] === "*" && it.start === star.index }));
  const byName = parameters.filter(({ start, isRest }) => start >= star.index && !isRest).length;
  return { ...signature, parameters, byName };
}

/** Parses a type that the compiler itself has written down. */
export function parseType(text: string): TypeSyntax {
  return parseTrusted(text, parseTypeAt);
}

function parseTrusted<Node>(text: string, parseNode: (parser: Parser) => Node): Node {
  const parser = new Parser(text, false);
  const node = parseNode(parser);
  if (parser.diagnostics.length > 0 || !parser.at("eof")) throw new Error(`malformed declaration: ${text}`);
  return node;
}
