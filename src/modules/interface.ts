// A module's interface is its text without the function bodies that cannot matter to an importer. Checking that text
// gives the same declarations, and while it stays the same, so does all that its importers are compiled to.

import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import type { Statement } from "../syntax/tree.ts";
import type { ParsedFile } from "./parsed-file.ts";

const WORD = /\p{ID_Continue}+/gu;
const PLAIN_LITERAL = /^(?:-?\d[\w.]*|True|False|"[^"]*")$/;

const wordsOf = (text: string): string[] => text.normalize().match(WORD) ?? [];

/** Each with its `end`. */
function bodiesIn(statement: Statement): Span[] {
  if (statement.kind === "test") return [{ start: statement.body.start, end: statement.end }];
  const parts = "members" in statement ? statement.members : "methods" in statement ? statement.methods : [statement];
  return parts.flatMap((part) =>
    "kind" in part && part.kind === "function" ? { start: part.body.start, end: part.end } : [],
  );
}

/**
 * The names of the top-level variables whose type or use a function may have a say in. Nothing if a variable may be
 * left unset, as it then matters which functions lead to a read of it.
 */
function openNames(file: SourceFile, statements: readonly Statement[]): Set<string> | undefined {
  const names = new Set<string>();
  for (const statement of statements) {
    const { kind } = statement;
    if (kind === "while" || kind === "for" || kind === "defer") return undefined;
    if (kind !== "variable" && kind !== "assignment" && kind !== "expression") continue;
    if (!statement.value || /\bend\b/.test(file.slice(statement))) return undefined;
    if (kind === "expression") continue;
    const isFixed =
      kind === "variable" &&
      !statement.isMutable &&
      (statement.type || PLAIN_LITERAL.test(file.slice(statement.value)));
    if (!isFixed)
      for (const word of wordsOf(file.slice(kind === "variable" ? statement.pattern : statement.target)))
        names.add(word);
  }
  return names;
}

/** What the interface leaves out. */
export function hiddenBodies({ file, syntax, syntaxFaults }: ParsedFile): Span[] {
  const { statements } = syntax.body;
  const open = syntaxFaults.some(({ severity }) => severity === "error") ? undefined : openNames(file, statements);
  if (!open) return [];
  const hidden: Span[] = [];
  for (const body of statements.flatMap(bodiesIn)) {
    const text = file.slice(body);
    // An importer's top level is a task if there is any `async` code at all.
    const matters = text.includes("async") || (open.size > 0 && wordsOf(text).some((word) => open.has(word)));
    if (!matters) hidden.push(body);
    // A local type is known by its offset.
    else if (/\b(?:class|data)\s+\p{ID_Start}/u.test(text)) return [];
  }
  return hidden;
}

export function interfaceOf({ text }: SourceFile, hidden: readonly Span[]): string {
  const kept = hidden.map(({ start }, index) => `${text.slice(hidden[index - 1]?.end ?? 0, start)} end`);
  return kept.join("") + text.slice(hidden.at(-1)?.end ?? 0);
}

/** The lowering of a `collect` follows calls into other modules. */
export function mayReadImportedBodies({ text }: SourceFile): boolean {
  return /\bcollect\b/.test(text);
}
