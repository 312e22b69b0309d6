import fc from "fast-check";
import { Dice } from "./dice.ts";
import { program } from "./generator/statements.ts";
import { printProgram } from "./model/print.ts";

const IS_LONG = process.env.MODE === "long";

/** The environment may ask for another number of cases, and with SEED for other ones than the usual. */
export const CASES = Number(process.env.CASES ?? (IS_LONG ? 100_000 : 400));
export const SEED = Number(process.env.SEED ?? 1);

/** Makes an arbitrary of whatever `make` builds from dice, which is reported through its `text`. */
export function madeWithDice(make, minLength, maxLength) {
  const rolls = fc.array(fc.noBias(fc.nat(2 ** 20)), { minLength, maxLength, size: "max" });
  return fc.noBias(rolls).map((numbers) => {
    const made = make(new Dice(numbers));
    return { ...made, [fc.toStringMethod]: () => `\n${made.text}\n` };
  });
}

export const programs = madeWithDice(
  (dice) => {
    const tree = program(dice);
    return { tree, text: printProgram(tree) };
  },
  0,
  500,
);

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
