import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { SourceFile } from "../../src/source/source-file.ts";
import { parse } from "../../src/syntax/parse.ts";

export function parseText(text: string) {
  const file = new SourceFile("main.rpy", text);
  const diagnostics: Diagnostic[] = [];
  const module = parse(file, (diagnostic) => diagnostics.push(diagnostic));
  return { file, module, diagnostics, statements: module.body.statements };
}

/** Each diagnostic as `line:code`. */
export function faultsOf(text: string) {
  const { file, diagnostics } = parseText(text);
  return diagnostics.map(({ span, code }) => `${file.positionAt(span.start).line + 1}:${code}`);
}

/** The statements of a text that must have no faults. */
export function statementsOf(text: string) {
  const { statements, diagnostics } = parseText(text);
  if (diagnostics.length > 0) throw new Error(`${diagnostics[0].message} in:\n${text}`);
  return statements;
}

export function expressionOf(text: string) {
  const [statement] = statementsOf(`val _ = ${text}`);
  return statement.value;
}

const POSITIONS = new Set(["start", "end", "operatorSpan", "documentation"]);

/** A tree without positions. */
export function shapeOf(node, { keepsParentheses = true } = {}) {
  if (Array.isArray(node)) return node.map((item) => shapeOf(item, { keepsParentheses }));
  if (typeof node !== "object" || node === null) return node;
  if (node.kind === "parenthesized" && !keepsParentheses) return shapeOf(node.value, { keepsParentheses });
  const fields = Object.entries(node).filter(([key]) => !POSITIONS.has(key));
  return Object.fromEntries(fields.map(([key, value]) => [key, shapeOf(value, { keepsParentheses })]));
}

/** Equal for two texts that differ only in layout and in parentheses that change nothing. */
export function meaningOf(text: string) {
  return shapeOf(statementsOf(text), { keepsParentheses: false });
}
