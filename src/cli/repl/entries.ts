import { SourceFile } from "../../source/source-file.ts";
import { parse } from "../../syntax/parse.ts";
import type { Statement } from "../../syntax/tree.ts";
import type { EntryReader } from "./entry-reader.ts";
import { INTERRUPTED } from "./lines.ts";

const DECLARATIONS = new Set<Statement["kind"]>(["function", "data", "class", "trait", "impl", "alias"]);
const MAY_DECLARE = /^\s*(?:$|#|(?:def|async|data|class|trait|impl|type)\s)/;

/** Each one more means checking them all again. */
const MOST_JOINED = 100;

function onlyDeclares(code: string): boolean {
  let isFaulty = false;
  const { body } = parse(new SourceFile("", code), ({ severity }) => {
    isFaulty ||= severity === "error";
  });
  return !isFaulty && body.statements.every(({ kind }) => DECLARATIONS.has(kind));
}

/**
 * In pasted or piped text, a declaration may need one that follows it, as in a file. So one that does not compile is
 * joined with those after it, if that mends it. They run no code, so reading ahead takes nothing from `input`.
 */
async function withWhatItNeeds(
  first: string,
  reader: EntryReader,
  compiles: (code: string) => boolean,
): Promise<string[]> {
  const entries = [first];
  const hasMore = async (): Promise<boolean> => MAY_DECLARE.test((await reader.peek()) ?? "nothing");
  if (!onlyDeclares(first) || !(await hasMore()) || compiles(first)) return entries;
  do {
    const next = await reader.read();
    if (typeof next !== "string") break;
    entries.push(next);
    if (!onlyDeclares(next)) break;
    if (compiles(entries.join("\n"))) return [entries.join("\n")];
  } while (entries.length < MOST_JOINED && (await hasMore()));
  return entries;
}

/** The entries of a session. Each must have been dealt with before the next is asked for. */
export async function* entriesOf(reader: EntryReader, compiles: (code: string) => boolean): AsyncGenerator<string> {
  for (let entry = await reader.read(); entry !== undefined; entry = await reader.read()) {
    if (entry !== INTERRUPTED && entry.trim() !== "") yield* await withWhatItNeeds(entry, reader, compiles);
  }
}
