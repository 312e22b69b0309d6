import fc from "fast-check";
import { expect, test } from "vitest";
import { assertFormatsFaithfully } from "../format/support.ts";
import { CASES, programsOf, shownAsText, TIMEOUT, tally } from "./cases.ts";

const lineEnd = fc.constantFrom("\n", "\n", "\n", "\n", "\n", "\n", " # beside\n", "\n# above\n", "\n\n\n", "\r\n");

/** A generated program with comments and blank lines between its lines, and perhaps names too long for one line. */
const untidyPrograms = fc
  .tuple(programsOf(6), fc.array(lineEnd, { minLength: 11, maxLength: 11 }), fc.constantFrom(0, 10, 40))
  .map(([{ text }, ends, padding]) => {
    const lines = text.replace(/\bvalue\b/g, `value${"_".repeat(padding)}`).split("\n");
    return shownAsText({ text: lines.map((line, index) => line + ends[index % ends.length]).join("") });
  });

test("formatting keeps the tree and comments of generated programs, and settles at once", { timeout: TIMEOUT }, () => {
  const counts = tally("formatting", untidyPrograms, ({ text }) => {
    assertFormatsFaithfully(text);
    return text.includes("#") ? "commented" : "plain";
  });
  expect(counts.commented).toBeGreaterThan(CASES / 2);
});
