import { parseExpressionAt, tokenizer } from "acorn";
import type { Expression as JavaScriptExpression } from "estree";
import { invalidJavaScript } from "../../diagnostics/messages/declarations.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, enterFrame, report } from "../context.ts";
import { type Owner, receivedBy } from "../symbols.ts";
import type { ExternDeclaration } from "../tree.ts";
import { checkParameters, type DeclaredFunction } from "./functions.ts";

export function checkExtern(declared: DeclaredFunction, syntax: Syntax.ExternFunction): ExternDeclaration | undefined {
  const { symbol, inner, result } = declared;
  const owner: Owner = { kind: "function", parent: inner.frame.owner };
  const context = enterFrame(inner, { owner, result: undefined, canAwait: false }, inner.exit);
  const types = receivedBy(symbol.signature).map((parameter) => parameter.type);
  const parameters = checkParameters(context, syntax.signature.parameters, types);
  const source = sourceOf(context, syntax);
  return source && { kind: "extern", symbol, parameters, result, source, start: syntax.start, end: syntax.end };
}

function sourceOf(context: Context, syntax: Syntax.ExternFunction): ExternDeclaration["source"] | undefined {
  const { source, signature } = syntax;
  if (source.kind === "invalid") return undefined;
  if (source.kind === "module") {
    return {
      kind: "module",
      specifier: source.specifier.value,
      exportName: (source.exportName ?? signature.name).text,
    };
  }
  const { code } = source;
  const refuse = (reason: string, offset: number): undefined => {
    // Escapes shift the offsets; then the whole string is underlined.
    const inside = context.module.file.slice(code).indexOf(code.value, 1);
    const start = code.start + inside + offset;
    report(context, invalidJavaScript(inside < 0 ? code : { start, end: start + 1 }, reason));
    return undefined;
  };
  const options = { ecmaVersion: 2023, sourceType: "module", allowAwaitOutsideFunction: signature.isAsync } as const;
  try {
    // Only the first parse keeps parentheses, so that its end is that of the whole text.
    const { end } = parseExpressionAt(code.value, 0, { ...options, preserveParens: true });
    const [extra] = tokenizer(code.value.slice(end), options);
    if (extra) return refuse("it must be one expression", end + extra.start);
    const expression = parseExpressionAt(code.value, 0, options);
    return isEstree(expression) ? { kind: "inline", expression } : undefined;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const reason = error.message.replace(/ \(\d+:\d+\)$/, "").replace(/^./, (first) => first.toLowerCase());
    return refuse(reason, "pos" in error && typeof error.pos === "number" ? error.pos : 0);
  }
}

/** acorn has types of its own for ESTree, which differ only by the node for kept parentheses. */
function isEstree(node: { readonly type: string }): node is JavaScriptExpression {
  return node.type !== "ParenthesizedExpression";
}
