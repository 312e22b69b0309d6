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
  // These need more than brackets: `r with {field`, `from module` and `extern def f(x: Type`.
  const closing = closers(atCursor, line.start);
  for (const sequel of [` = ${STAND_IN}${closing}`, ` import ${STAND_IN}`, `${closing} = "${STAND_IN}"`]) {
    yield head + fillers[0] + sequel + rest;
  }
}

/** What `find` makes of the syntax at the cursor, with the module as it had to be finished. Only that one is checked. */
export function findInUnfinished<Found>(
  project: Project,
  file: SourceFile,
  offset: number,
  find: (path: readonly SyntaxNode[]) => Found | undefined,
): { readonly module: Module; readonly found: Found } | undefined {
  const { path } = file;
  for (const text of new Set([file.text, ...finishings(file, offset)])) {
    const found = find(
      pathAt(
        parse(new SourceFile(path, text), () => {}),
        offset,
      ),
    );
    if (!found) continue;
    const module = (text === file.text ? project : project.withTexts(new Map([[path, text]]))).module(path);
    return module && { module, found };
  }
  return undefined;
}
