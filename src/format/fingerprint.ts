import type { SourceFile } from "../source/source-file.ts";
import type { SyntaxModule } from "../syntax/tree.ts";

/** Positions, and what is read from the position of comments. */
const LAYOUT_KEYS = new Set(["start", "end", "operatorSpan", "documentation"]);

/** Equal for two files with the same tree and the same comments. It loops, as trees can be too deep to recurse on. */
export function fingerprint(file: SourceFile, module: SyntaxModule): string {
  const parts = module.comments.map((comment) => file.slice(comment).trimEnd()).sort();
  const pending: unknown[] = [module.body];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null) parts.push(String(value));
    else if (Array.isArray(value)) {
      parts.push(`[${value.length}`);
      for (const element of value) pending.push(element);
    } else {
      for (const [key, field] of Object.entries(value)) if (!LAYOUT_KEYS.has(key)) pending.push(field);
    }
  }
  return parts.join("\0");
}
