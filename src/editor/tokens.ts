import { Lexer } from "../syntax/lexer/lexer.ts";
import { closesBracket, opensBracket, type Token } from "../syntax/lexer/token.ts";
import { LimitExceeded } from "../syntax/limits.ts";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

function* scan(lexer: Lexer): Generator<Token> {
  try {
    for (let token = lexer.next(); token.kind !== "eof"; token = lexer.next()) yield token;
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
  }
}

function* withEmbedded(token: Token): Generator<Token> {
  yield token;
  for (const hole of token.parts ?? []) {
    if (typeof hole === "string") continue;
    for (const first of [hole.first, hole.format?.width, hole.format?.precision]) {
      for (let inner = first; inner; inner = inner.next) yield* withEmbedded(inner);
    }
  }
}

/** Those inside f-strings too. */
export function* tokensOf(text: string): Generator<Token> {
  for (const token of scan(new Lexer(text))) yield* withEmbedded(token);
}

export interface Surroundings {
  /** In a comment, or in the text of a string. */
  readonly isProse: boolean;
  /** What would close the strings and brackets that are open, innermost first, and where each was opened. */
  readonly open: readonly { readonly start: number; readonly closer: string }[];
}

/** What is unfinished at the end of a text. */
export function surroundingsOf(text: string): Surroundings {
  const lexer = new Lexer(text);
  const brackets: Token[] = [];
  let last: Token | undefined;
  for (const token of scan(lexer)) {
    const { kind, startsLine, indent } = token;
    const awaitsItem = last !== undefined && (last.kind === "," || opensBracket(last.kind));
    if (closesBracket(kind)) brackets.pop();
    else if (startsLine && !awaitsItem) {
      // A line that is no deeper than an opening bracket has gone on to something else.
      while ((brackets.at(-1)?.indent ?? -1) >= indent) brackets.pop();
    }
    if (opensBracket(kind)) brackets.push(token);
    last = token;
  }
  const open = brackets.reverse().map(({ start, kind }) => ({ start, closer: CLOSERS[kind] ?? "" }));
  if (last?.kind !== "unclosed" || last.end < text.length) {
    return { isProse: lexer.comments.at(-1)?.end === text.length, open };
  }
  const { start } = last;
  const written = text.slice(start);
  const quote = /"""|'''|["']/.exec(written)?.[0] ?? "";
  const hole = /^r?f/.test(written) ? openHoleOf(written) : undefined;
  const inner = hole === undefined ? undefined : surroundingsOf(hole);
  const closer = inner ? `${inner.open.map((it) => it.closer).join("")}}${quote}` : quote;
  return { isProse: inner?.isProse ?? true, open: [{ start, closer }, ...open] };
}

/** The code after the `{` that an f-string has left open. */
function openHoleOf(written: string): string | undefined {
  const starts: number[] = [];
  for (let index = 0; index < written.length; index += 1) {
    if (starts.length === 0 && written.startsWith("{{", index)) index += 1;
    else if (written[index] === "{") starts.push(index + 1);
    else if (written[index] === "}") starts.pop();
  }
  return starts.length > 0 ? written.slice(starts[0]) : undefined;
}
