import { printErrorText } from "./output.ts";

let lastWarned: string | undefined;

export function utf16EncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : undefined;
}

export function withPlainLineEnds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

/** Text as people save it, without its byte-order mark and with `\n` for every line end. */
export function decodeText(bytes: Uint8Array, name: string): string {
  let text: string;
  try {
    text = new TextDecoder(utf16EncodingOf(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    if (lastWarned !== name) printErrorText(`warning: ${name} is not UTF-8, and is read as Windows-1252\n`);
    lastWarned = name;
    // Unless it is streaming, Node takes this encoding for Latin-1.
    text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
  return withPlainLineEnds(text);
}
