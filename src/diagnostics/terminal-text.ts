import { eastAsianWidth } from "get-east-asian-width";

// What would move the cursor, recolour the terminal or reorder the line.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const TAKES_NO_ROOM = /[\p{Mn}\p{Me}\p{Cf}]/u;
const TAB_WIDTH = 4;

/** Users' text, made safe to write to a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, "\ufffd");
}

export interface LaidOutText {
  readonly text: string;
  /** The terminal column that follows it. */
  readonly end: number;
}

/** Part of one line as a terminal shows it from a given column on, with tabs turned into spaces. */
export function layOut(source: string, column: number): LaidOutText {
  let text = "";
  let end = column;
  for (const character of printable(source)) {
    const width = character === "\t" ? TAB_WIDTH - (end % TAB_WIDTH) : widthOf(character);
    text += character === "\t" ? " ".repeat(width) : character;
    end += width;
  }
  return { text, end };
}

function widthOf(character: string): number {
  const codePoint = character.codePointAt(0) ?? 0;
  if (codePoint < 0x80) return 1;
  return TAKES_NO_ROOM.test(character) ? 0 : eastAsianWidth(codePoint);
}
