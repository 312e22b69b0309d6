import fc from "fast-check";
import { expect, test } from "vitest";
import { PROGRAMS, piecesOf } from "../format/support.ts";
import { parseText } from "./support.ts";

const EXTRAS = [
  "end",
  "(",
  ")",
  "[",
  "]",
  "{",
  "}",
  ":",
  '"',
  'f"{',
  "\n",
  "else",
  "case",
  "if",
  "lambda",
  ",",
  ".",
  "$",
  "def",
];
const edit = fc.record({ at: fc.nat(), removes: fc.nat(2), inserts: fc.option(fc.constantFrom(...EXTRAS)) });

function spansIn(node, found = []) {
  if (typeof node !== "object" || node === null) return found;
  if ("start" in node) found.push(node);
  for (const child of Object.values(node)) spansIn(child, found);
  return found;
}

test("a damaged program gives a tree and errors that lie within the file", () => {
  const property = fc.property(
    fc.constantFrom(...PROGRAMS),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    ({ text }, edits) => {
      const pieces = piecesOf(text);
      for (const { at, removes, inserts } of edits)
        pieces.splice(at % (pieces.length + 1), removes, ` ${inserts ?? ""} `);
      const { file, module, diagnostics } = parseText(pieces.join(""));
      const spans = spansIn([module, diagnostics]);
      expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= file.text.length))).toEqual([]);
      if (spans.some(({ kind }) => kind === "invalid")) expect(diagnostics).not.toEqual([]);
    },
  );
  fc.assert(property, { seed: 7, numRuns: Number(process.env.RPY_CASES ?? 1500) });
});
