import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import { type Paint, type Palette, PLAIN } from "./palette.ts";
import { layOut } from "./terminal-text.ts";

/** The most that is shown of one line, and how much of that comes before the place when the line is cut. */
const WINDOW = 120;
const LEAD_IN = 40;
const CUT = "...";
/** Of a span with more lines than this, only the first and the last are shown. */
const MOST_LINES = 3;

/** The numbered source lines of a span, underlined. An empty span gets one caret. */
export function renderExcerpt(
  file: SourceFile,
  span: Span,
  palette: Palette = PLAIN,
  mark: Paint = palette.red,
): string {
  const first = file.positionAt(span.start).line;
  const last = Math.max(first, file.positionAt(span.end - 1).line);
  const gutter = (label: string): string => palette.dim(`${label.padStart(String(last + 1).length + 2)} |`);
  const show = (line: number): string => {
    const { text, indent, width } = underline(file, file.lineSpan(line), span, line === first);
    const source = `${gutter(String(line + 1))}${text && ` ${text}`}\n`;
    return width === 0 ? source : `${source}${gutter("")} ${" ".repeat(indent)}${mark("^".repeat(width))}\n`;
  };
  if (last - first >= MOST_LINES) return `${show(first)}${gutter(CUT)}\n${show(last)}`;
  return Array.from({ length: last - first + 1 }, (_, index) => show(first + index)).join("");
}

interface UnderlinedLine {
  readonly text: string;
  readonly indent: number;
  readonly width: number;
}

function underline(file: SourceFile, line: Span, span: Span, isFirst: boolean): UnderlinedLine {
  const shown = windowAround(file.text, line, isFirst ? span.start : Math.min(span.end, line.end));
  const within = (offset: number): number => Math.max(shown.start, Math.min(offset, shown.end));
  const blanks = isFirst ? 0 : Math.max(0, file.slice(shown).search(/\S/));
  const start = within(span.start) + blanks;
  const end = Math.max(start, within(span.end));
  const before = layOut((shown.start > line.start ? CUT : "") + file.text.slice(shown.start, start), 0);
  const marked = layOut(file.text.slice(start, end), before.end);
  const after = layOut(file.text.slice(end, shown.end) + (shown.end < line.end ? CUT : ""), marked.end);
  return {
    text: (before.text + marked.text + after.text).trimEnd(),
    indent: before.end,
    width: Math.max(marked.end - before.end, isFirst ? 1 : 0),
  };
}

function windowAround(text: string, line: Span, offset: number): Span {
  const start = Math.max(line.start, Math.min(offset - LEAD_IN, line.end - WINDOW));
  const end = Math.min(line.end, start + WINDOW);
  return { start: startOfCharacter(text, start), end: startOfCharacter(text, end) };
}

function startOfCharacter(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}
