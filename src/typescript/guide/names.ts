import { isVariableDeclaration } from "typescript/ast";
import { type CompletionEntry, SymbolFlags } from "typescript/sync";
import type { Entry, Holder, Meaning } from "../../check/foreign/guide.ts";
import type { Inquiry, Session } from "../inquiry.ts";
import { word } from "../notebook.ts";
import { someOf } from "../spell.ts";

export function spellHolder(session: Session, holder: Holder): string {
  if ("type" in holder) return someOf(session, holder.type);
  return [session.modules.locate(holder.source).root, ...holder.path.map(word)].join(".");
}

/** TypeScript's own completion knows which members are private, and which names of a module are types. */
export function* namesIn(session: Session, holder: Holder, wanted: Meaning): Inquiry<Entry[]> {
  const name = `$n${session.notebook.nextNumber()}`;
  const reading = yield `let ${name}${wanted === "values" ? " =" : ":"} ${spellHolder(session, holder)}.$;`;
  const end = reading.find(isVariableDeclaration)?.end;
  if (end === undefined) return [];
  const { languageService } = reading.project;
  const found = languageService.getCompletionsAtPosition(session.program.file, end - 1, { includeSymbol: true });
  return (found?.entries ?? [])
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .flatMap((entry): Entry[] => {
      const name = entry.symbol?.name ?? "";
      if (!/^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name)) return [];
      return [{ name, kind: kindOf(entry, wanted), isDeprecated: isDeprecated(entry) }];
    });
}

function isDeprecated({ sortText }: CompletionEntry): boolean {
  return sortText?.startsWith("z") === true;
}

/** What is not meant to be used comes last. */
function rankOf(entry: CompletionEntry): number {
  return isDeprecated(entry) || entry.name.startsWith("_") ? 1 : 0;
}

/** By the protocol's numbers, which TypeScript gives for what an alias leads to. */
const KINDS: ReadonlyMap<number | undefined, Entry["kind"]> = new Map([
  [2, "method"],
  [3, "function"],
  [5, "field"],
  [7, "class"],
  [9, "module"],
  [13, "module"],
  [20, "constant"],
]);

function kindOf({ kind, symbol }: CompletionEntry, wanted: Meaning): Entry["kind"] {
  const known = KINDS.get(kind);
  if (wanted === "types") return known === "class" || known === "module" ? known : "externType";
  // The DOM declares a class as a variable and an interface.
  return known ?? (symbol && symbol.flags & SymbolFlags.Interface ? "class" : "variable");
}
