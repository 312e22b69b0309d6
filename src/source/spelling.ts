/** A string literal with this value. */
export function spellString(text: string): string {
  const escaped = text.replace(/["\\]/g, "\\$&");
  return `"${escaped.replace(/\p{Cc}/gu, (control) => `\\u{${control.charCodeAt(0).toString(16)}}`)}"`;
}

/** Whether a program can write the text with no quotes. The lexer turns a word to NFC, and leaves a string as it is. */
export function isSpeltAsWord(text: string): boolean {
  return /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(text) && text === text.normalize("NFC");
}

/** A field's name as a program writes it. */
export function spellField(name: string): string {
  return isSpeltAsWord(name) ? name : spellString(name);
}

/** Whether a function's name is a sign, as in `def +`. */
export function isOperatorName(name: string): boolean {
  return /^[-+*/%<>=!&|^~]+$/.test(name) && name !== "->" && name !== "=";
}
