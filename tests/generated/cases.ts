import fc from "fast-check";
import { Dice } from "./dice.ts";
import { boundsScene } from "./generator/bounds.ts";
import { program } from "./generator/statements.ts";
import { printProgram } from "./model/print.ts";

const IS_LONG = process.env.MODE === "long";

/** The environment may ask for another number of cases, and with SEED for other ones than the usual. */
export const CASES = Number(process.env.CASES ?? (IS_LONG ? 100_000 : 400));
const SEED = Number(process.env.SEED ?? 1);

export function rolls(minLength, maxLength) {
  return fc.noBias(fc.array(fc.nat(2 ** 20), { minLength, maxLength, size: "max" }));
}

/** A case that fast-check reports by its text. */
export function shownAsText(made) {
  return { ...made, [fc.toStringMethod]: () => `\n${made.text}\n` };
}

/** Each top-level statement has its own dice, so that shrinking can drop one and leave the others as they are. */
export function programsOf(mostStatements) {
  return fc.noBias(fc.array(rolls(0, 200), { maxLength: mostStatements, size: "max" })).map((lists) => {
    const tree = program(lists.map((list) => new Dice(list)));
    return shownAsText({ tree, text: printProgram(tree) });
  });
}

export const programs = programsOf(12);

export const boundsPrograms = fc.array(rolls(0, 250), { minLength: 1, maxLength: 4 }).map((lists) => {
  const tree = { kind: "block", statements: lists.map((list) => boundsScene(new Dice(list))) };
  return shownAsText({ tree, text: printProgram(tree) });
});

/** The limit is there to end a hang. */
export const TIMEOUT = 60_000 + 100 * CASES;

/** Checks every case, and counts the words that `check` gives. The long mode prints them. */
export function tally(title, arbitrary, check) {
  const counts = {};
  const property = fc.property(arbitrary, (input) => {
    const outcome = check(input);
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  });
  fc.assert(property, { numRuns: CASES, seed: SEED, includeErrorInReport: true });
  if (IS_LONG) console.log(title, counts);
  return counts;
}
