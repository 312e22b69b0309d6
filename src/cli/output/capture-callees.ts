import { decode } from "@jridgewell/sourcemap-codec";
import { type Token, tokenizer, tokTypes } from "acorn";
import { segmentAt } from "../../emit/segments.ts";

/**
 * Appends a closure over the top-level functions that RPython code calls. V8 keeps a function that no closure uses in
 * a register; a breakpoint on `print(f())` then stops after `f` has run, since no instruction comes before it.
 */
export function captureCallees(code: string, mappings: string, sources: readonly string[]): string {
  const lines = decode(mappings);
  const declared = new Set<string>();
  const called = new Set<string>();
  let depth = 0;
  let previous: Token | undefined;
  for (const token of tokenizer(code, { ecmaVersion: "latest", sourceType: "module", locations: true })) {
    const { type, loc } = token;
    if (type === tokTypes.braceL || type === tokTypes.dollarBraceL) depth += 1;
    else if (type === tokTypes.braceR) depth -= 1;
    else if (type === tokTypes.name && loc) {
      const name = code.slice(token.start, token.end);
      if (previous?.type === tokTypes._function) {
        if (depth === 0) declared.add(name);
      } else if (code[token.end] === "(") {
        const source = segmentAt(lines[loc.start.line - 1] ?? [], loc.start.column)?.[1];
        if (sources[source ?? -1]?.endsWith(".rpy")) called.add(name);
      }
    }
    previous = token;
  }
  const names = [...called].filter((name) => declared.has(name));
  return names.length === 0 ? code : `${code}()=>[${names.join()}]; // for breakpoints\n`;
}
