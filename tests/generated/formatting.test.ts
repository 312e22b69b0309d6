import { expect, test } from "vitest";
import { assertFormatsFaithfully } from "../format/support.ts";
import { CASES, madeWithDice, TIMEOUT, tally } from "./cases.ts";
import { program } from "./generator/statements.ts";
import { printProgram } from "./model/print.ts";

const LINE_ENDS = ["\n", "\n", "\n", "\n", "\n", "\n", " # beside\n", "\n# above\n", "\n\n\n", "\r\n"];

/** A generated program with comments and blank lines between its lines, and perhaps names too long for one line. */
const untidyPrograms = madeWithDice(
  (dice) => {
    const lineEnds = Array.from({ length: 11 }, () => dice.pick(LINE_ENDS));
    const longName = `value${"_".repeat(dice.pick([0, 10, 40]))}`;
    const lines = printProgram(program(dice))
      .replace(/\bvalue\b/g, longName)
      .split("\n");
    return { text: lines.map((line, index) => line + lineEnds[index % lineEnds.length]).join("") };
  },
  0,
  300,
);

test("formatting keeps the tree and comments of generated programs, and settles at once", { timeout: TIMEOUT }, () => {
  const counts = tally("formatting", untidyPrograms, ({ text }) => {
    assertFormatsFaithfully(text);
    return text.includes("#") ? "commented" : "plain";
  });
  expect(counts.commented).toBeGreaterThan(CASES / 2);
});
