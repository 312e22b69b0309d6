import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { formatFile } from "../../src/format/format.ts";
import { SourceFile } from "../../src/source/source-file.ts";
import { parseText, shapeOf } from "../syntax/support.ts";

export const ROOT = join(import.meta.dirname, "../..");

export const parses = (text: string) => parseText(text).diagnostics.every(({ severity }) => severity !== "error");

/** Every fixture and example that has no syntax error. */
export const PROGRAMS = ["fixtures", "examples"]
  .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path)))
  .filter((path) => path.endsWith(".rpy") && !path.includes("node_modules"))
  .sort()
  .map((path) => ({ path, text: readFileSync(join(ROOT, path), "utf8") }))
  .filter(({ text }) => parses(text));

export function formatted(text: string) {
  return formatFile(new SourceFile("main.rpy", text), ({ message }) => {
    throw new Error(`${message} in:\n${text}`);
  });
}

/** Roughly the tokens of a text, with the spaces between them. */
export function piecesOf(text: string): string[] {
  return text.match(/#.*|f?"""[\s\S]*?"""|f?"(?:\\.|[^"\\\n])*"|\d[\w.]*|[\p{L}\w]+|[-+*/%=!<>|]+|\s+|./gu) ?? [];
}

function contentOf(text: string) {
  const { file, module, statements } = parseText(text);
  return { tree: shapeOf(statements), comments: module.comments.map((span) => file.slice(span).trimEnd()).sort() };
}

/** Formatting keeps the tree and every comment, and formatting again changes nothing. */
export function assertFormatsFaithfully(text: string) {
  const once = formatted(text);
  expect(contentOf(once)).toEqual(contentOf(text));
  expect(formatted(once)).toBe(once);
}
