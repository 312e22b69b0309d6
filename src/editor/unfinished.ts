import { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import { kindOfWord } from "../syntax/lexer/token.ts";
import { parse } from "../syntax/parse.ts";
import type { Module, Project } from "./project.ts";
import { pathAt, type SyntaxNode } from "./syntax-path.ts";
import { type Surroundings, surroundingsOf } from "./tokens.ts";

// The checker skips a statement that does not parse, and the one being typed seldom does. So the text is finished
// in a few likely ways, which leave all before the cursor as it is, until the parser finds there what is asked for.

const STAND_IN = "x";

/** The name that the cursor is in or next to, which may be empty. */
export function wordAt(file: SourceFile, offset: number): Span {
  const line = file.lineSpan(file.positionAt(offset).line);
  const before = /(?<!\p{ID_Continue})\p{ID_Continue}*$/u.exec(file.text.slice(line.start, offset))?.[0] ?? "";
  const after = /^\p{ID_Continue}*/u.exec(file.text.slice(offset, line.end))?.[0] ?? "";
  return { start: offset - before.length, end: offset + after.length };
}

function* finishings(file: SourceFile, offset: number): Generator<string> {
  const { text } = file;
  const word = wordAt(file, offset);
  const line = file.lineSpan(file.positionAt(offset).line);
  const closers = ({ open }: Surroundings, from: number): string =>
    open.map(({ start, closer }) => (start >= from ? closer : "")).join("");
  const [head, tail, rest] = [text.slice(0, word.end), text.slice(word.end, line.end), text.slice(line.end)];
  const [atCursor, atLineEnd] = [surroundingsOf(head), surroundingsOf(head + tail)];
  // A reserved word may be the start of a name, as `in` is of `input`.
  const lacksName = word.start === word.end || kindOfWord(file.slice(word)) !== "name";
  const fillers = lacksName ? [STAND_IN, ""] : [""];
  for (const filler of fillers) yield head + filler + tail + rest;
  for (const from of [line.start, 0]) {
    for (const filler of fillers) {
      yield head + filler + tail + closers(atLineEnd, from) + rest;
      yield head + filler + closers(atCursor, from) + rest;
    }
  }
  // A module in `from m`, and a field in `r with {f`, need more than brackets.
  const sequel = atCursor.open.length > 0 ? `= ${STAND_IN}${closers(atCursor, line.start)}` : `import ${STAND_IN}`;
  yield `${head}${fillers[0]} ${sequel}${rest}`;
}

/** What `find` makes of the syntax at the cursor, with the module as it had to be finished for that. */
export function findInUnfinished<Found>(
  project: Project,
  module: Module,
  offset: number,
  find: (path: readonly SyntaxNode[]) => Found | undefined,
): { readonly module: Module; readonly found: Found } | undefined {
  const asWritten = find(pathAt(module.syntax, offset));
  if (asWritten) return { module, found: asWritten };
  const { path, text: original } = module.file;
  for (const text of new Set(finishings(module.file, offset))) {
    if (text === original) continue;
    const found = find(
      pathAt(
        parse(new SourceFile(path, text), () => {}),
        offset,
      ),
    );
    const finished = found && project.withTexts(new Map([[path, text]])).module(path);
    if (found && finished) return { module: finished, found };
  }
  return undefined;
}
