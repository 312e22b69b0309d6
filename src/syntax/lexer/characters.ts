export const TAB = 9;
export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
export const SPACE = 32;
const DOUBLE_QUOTE = 34;
export const HASH = 35;
const SINGLE_QUOTE = 39;
export const SLASH = 47;
export const BACKSLASH = 92;
export const LOWER_F = 102;
export const LOWER_R = 114;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;
export const LAST_ASCII = 127;

/** In columns of indentation. */
export const TAB_WIDTH = 4;

const UNDERSCORE = 95;
const FORM_FEED = 12;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isAsciiNameStart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === UNDERSCORE;
}

export function isLineEnd(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}

export function isQuote(code: number): boolean {
  return code === DOUBLE_QUOTE || code === SINGLE_QUOTE;
}

/** The no-break space and its kin, which arrive with text pasted from pages and documents. */
export function isUnusualSpace(code: number): boolean {
  return code === FORM_FEED || (code > LAST_ASCII && /\p{Zs}/u.test(String.fromCharCode(code)));
}

/** What a sticky pattern matches at an offset, or the empty string. */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  return groupsAt(pattern, text, offset)?.[0] ?? "";
}

export function groupsAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export function endOfLine(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineEnd(text.charCodeAt(end))) end += 1;
  return end;
}
