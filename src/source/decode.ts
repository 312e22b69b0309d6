import type { Report } from "../diagnostics/diagnostic.ts";
import { binaryFile, damagedText, fileTooLarge, notUtf8 } from "../diagnostics/messages/files.ts";
import { SourceFile } from "./source-file.ts";

/** In bytes for a file, and in UTF-16 units for a string. */
export const MAX_FILE_SIZE = 16 * 1024 * 1024;

const START = { start: 0, end: 0 };

/** Windows-1252 differs from Latin-1 in 0x80 to 0x9F. Some versions of Node decode it as Latin-1, hence the table. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Reads a file as people save it. One that cannot be a program is reported, and comes back empty. */
export function decode(path: string, bytes: Uint8Array, report: Report): SourceFile {
  if (bytes.length > MAX_FILE_SIZE) {
    report(fileTooLarge(START, MAX_FILE_SIZE));
    return new SourceFile(path, "");
  }
  const marked = markedEncoding(bytes);
  const unicode = decodeStrictly(marked ?? "utf-8", bytes);
  const text = unicode ?? (marked === undefined ? decodeWindows1252(bytes) : undefined);
  if (text === undefined || isBinary(text, unicode !== undefined)) {
    report(text === undefined ? damagedText(START, marked ?? "utf-8") : binaryFile(START));
    return new SourceFile(path, "");
  }
  if (unicode === undefined) {
    const start = bytes.findIndex((byte) => byte > 0x7f);
    report(notUtf8({ start, end: start + 1 }));
  }
  return new SourceFile(path, text);
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

function decodeStrictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder("latin1")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}

/** Any bytes pass as Windows-1252, so there the other control characters count against a file too. */
function isBinary(text: string, isUnicode: boolean): boolean {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
  return text.includes("\0") || (!isUnicode && /[\x01-\x08\x0e-\x19]/.test(text));
}
