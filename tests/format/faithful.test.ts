import fc from "fast-check";
import { expect, test } from "vitest";
import { assertFormatsFaithfully, formatted, PROGRAMS, parses, piecesOf } from "./support.ts";

test.each(PROGRAMS)("$path keeps its tree and comments, and settles at once", ({ text }) => {
  assertFormatsFaithfully(text);
});

test("the examples are formatted", () => {
  const examples = PROGRAMS.filter(({ path }) => path.startsWith("examples"));
  expect(examples).not.toEqual([]);
  expect(examples.filter(({ text }) => formatted(text) !== text).map(({ path }) => path)).toEqual([]);
});

const FILLERS = [
  " # beside\n",
  "\n# above\n",
  "\n\n        # deep\n\n",
  " # one\n# two\n",
  "\n",
  "\n\n",
  ";",
  "_".repeat(60),
];

test("so does a program with comments, line ends and long names wherever they may stand", () => {
  const insertions = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...FILLERS)), { minLength: 5, maxLength: 25 });
  const small = PROGRAMS.filter(({ text }) => text.length < 3000);
  const property = fc.property(fc.constantFrom(...small), insertions, ({ text }, fillers) => {
    let pieces = piecesOf(text);
    for (const [at, filler] of fillers) {
      const longer = pieces.toSpliced(at % (pieces.length + 1), 0, filler);
      if (parses(longer.join(""))) pieces = longer;
    }
    assertFormatsFaithfully(pieces.join(""));
  });
  fc.assert(property, { seed: 11, numRuns: Number(process.env.RPY_CASES ?? 300) });
});
