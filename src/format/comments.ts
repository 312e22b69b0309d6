import type { Span } from "../source/span.ts";
import { breakParent, type Doc, hardline, lineSuffix } from "./doc.ts";
import type { Source } from "./source.ts";

// Comments live between the items of a sequence: statements, members, arguments, the links of a chain.
// One that stands anywhere else moves to the line above the innermost item that holds it.

export interface Entry {
  readonly followsBlankLine: boolean;
  /** Comment lines above the item, each with its line end. */
  readonly above: Doc[];
  readonly doc: Doc;
  /** The comment at the end of the item's last line. A line break must follow it. */
  beside: Doc;
}

export interface Arrangement {
  /** The comment on the line that opens the sequence. */
  readonly opening: Doc;
  readonly entries: readonly Entry[];
  /** Comment lines below the last item, each after its line end. */
  readonly below: Doc[];
}

/** Prints items in order, and shares out among them the comments within `span`. */
export function arrange<Item extends Span>(
  source: Source,
  span: Span,
  items: readonly Item[],
  print: (item: Item) => Doc,
): Arrangement {
  const entries: Entry[] = [];
  let opening: Doc = "";
  let position = span.start;

  /** Gives the previous line its comment, and returns those on lines of their own. */
  const takeGap = (end: number): Span[] => {
    const comments = source.takeComments(position, end);
    const [first] = comments;
    const hasRoomBeside = position > 0 && !source.endsComment(position);
    if (first === undefined || !hasRoomBeside || source.startsLine(first.start)) return comments;
    const beside = [lineSuffix(["  ", textOf(source, first)]), breakParent];
    const previous = entries.at(-1);
    if (previous === undefined) opening = beside;
    else previous.beside = beside;
    return comments.slice(1);
  };

  for (const item of items) {
    const leading = takeGap(item.start);
    const doc = print(item);
    const above: Doc[] = leading.map((comment) => [
      textOf(source, comment),
      hardline,
      source.precedesBlankLine(comment.end) ? hardline : "",
    ]);
    for (const comment of source.takeComments(item.start, item.end)) above.push([textOf(source, comment), hardline]);
    const followsBlankLine = entries.length > 0 && source.followsBlankLine((leading[0] ?? item).start);
    entries.push({ followsBlankLine, above, doc, beside: "" });
    position = item.end;
  }
  const below = takeGap(span.end).map((comment, index): Doc => {
    const isSetApart = (index > 0 || entries.length > 0) && source.followsBlankLine(comment.start);
    return [hardline, isSetApart ? hardline : "", textOf(source, comment)];
  });
  return { opening, entries, below };
}

function textOf(source: Source, comment: Span): string {
  return source.file.slice(comment).trimEnd();
}
