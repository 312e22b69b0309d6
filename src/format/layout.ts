import type { Span } from "../source/span.ts";
import { type Arrangement, arrange, type Entry } from "./comments.ts";
import { type Doc, fill, group, hardline, ifBreak, indent, indentIfBreak, line, softline } from "./doc.ts";
import type { Source } from "./source.ts";

export type Brackets = "()" | "[]" | "{}";

export interface ListStyle {
  /** `always` for a tuple of one; `never` where the items are not separated by commas at all. */
  readonly comma?: "always" | "never";
  /** As many items on a line as fit. */
  readonly isPacked?: boolean;
  /** Follows the closing bracket, and breaks only if breaking the list is not enough. */
  readonly tail?: Doc;
}

/** An item of a sequence that is no single node of the tree. */
export interface Piece extends Span {
  readonly print: () => Doc;
}

export function piece(first: Span, last: Span, print: () => Doc): Piece {
  return { start: first.start, end: last.end, print };
}

export function printPiece(item: Piece): Doc {
  return item.print();
}

/** Each entry after `separator`, keeping one blank line where there were any. */
export function stack({ opening, entries, below }: Arrangement, separator: Doc): Doc {
  const lines = entries.map(
    ({ followsBlankLine, above, doc, beside }): Doc => [
      separator,
      followsBlankLine ? hardline : "",
      above,
      doc,
      beside,
    ],
  );
  return [opening, lines, below];
}

/** On one line if it fits, or else with one item on each line and a comma after the last. */
export function bracketed<Item extends Span>(
  source: Source,
  span: Span,
  brackets: Brackets,
  items: readonly Item[],
  print: (item: Item) => Doc,
  style: ListStyle = {},
): Doc {
  const { tail = "" } = style;
  const { opening, entries, below } = arrange(source, span, items, print);
  if (entries.length === 0 && below.length === 0 && opening === "") return [brackets, tail];
  const id = Symbol("list");
  const parts: Doc[] = [];
  let previous: Entry | undefined;
  for (const entry of entries) {
    if (previous !== undefined) parts.push(separatorBetween(previous, entry, style));
    parts.push([entry.above, entry.doc, commaAfter(entry === entries.at(-1), style, id), entry.beside]);
    previous = entry;
  }
  const content = entries.length === 0 ? "" : [softline, style.isPacked ? fill(parts) : parts];
  return group([brackets.charAt(0), opening, indent([content, below]), softline, brackets.charAt(1), tail], { id });
}

function separatorBetween(previous: Entry, next: Entry, { isPacked }: ListStyle): Doc {
  if (!isPacked) return next.followsBlankLine ? [line, softline] : line;
  if (next.followsBlankLine) return [hardline, hardline];
  return previous.beside !== "" || next.above.length > 0 ? hardline : line;
}

function commaAfter(isLast: boolean, { comma }: ListStyle, groupId: symbol): Doc {
  if (comma === "never") return "";
  return isLast && comma !== "always" ? ifBreak(",", "", { groupId }) : ",";
}

/** Arguments whose last one may run over several lines while the others stay on the line of the call. */
export function hugged(others: readonly Doc[], last: Doc): Doc {
  const groupId = Symbol("arguments");
  return [
    group(["(", indent([softline, others.map((other) => [other, ",", line])])], { id: groupId }),
    indentIfBreak(last, { groupId }),
    ifBreak([",", softline], "", { groupId }),
    ")",
  ];
}
