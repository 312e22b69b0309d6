import fc from "fast-check";
import { assertFormatsFaithfully } from "../format/support.ts";
import { checkAgreement } from "./agreement.ts";
import { checkAnnotations } from "./annotations.ts";
import { boundsPrograms, lateTypePrograms, programs, untidyPrograms } from "./cases.ts";
import { mutants } from "./mutation.ts";
import { checkRemembering, histories } from "./remembering.ts";
import { checkRobustness } from "./robustness.ts";

function checkFormatting({ text }) {
  assertFormatsFaithfully(text);
  return text.includes("#") ? "commented" : "plain";
}

/** A `check` throws, or gives a word for what became of the case. */
export const PROPERTIES = {
  programs: { cases: programs, check: checkAgreement },
  annotations: { cases: lateTypePrograms, check: checkAnnotations },
  bounds: { cases: boundsPrograms, check: checkAgreement },
  formatting: { cases: untidyPrograms, check: checkFormatting },
  cache: { cases: histories, check: checkRemembering },
  mutants: { cases: mutants, check: checkRobustness },
};

/**
 * Checks every case, also after one has failed. Gives the count of each word, and the `failures` with the shortest
 * first.
 */
export function tally(name, { count, seed }) {
  const { cases, check } = PROPERTIES[name];
  const counts = {};
  const failures = [];
  let index = 0;
  const property = fc.property(cases, (input) => {
    try {
      const word = check(input);
      counts[word] = (counts[word] ?? 0) + 1;
    } catch (error) {
      failures.push({ index, input, error });
    }
    index++;
  });
  fc.assert(property, { numRuns: count, seed });
  return { counts, failures: failures.sort((one, other) => one.input.text.length - other.input.text.length) };
}

/** Shrinking gives up after so many tries. */
const MOST_SHRINKS = 1000;

/** A failure like the given one from `tally`, of a smaller case. */
export function shrink(name, seed, { index }) {
  const { cases, check } = PROPERTIES[name];
  let triesLeft = MOST_SHRINKS;
  const property = fc.property(cases, (input) => {
    triesLeft--;
    check(input);
  });
  const limited = Object.assign(Object.create(property), {
    shrink: (value) => property.shrink(value).takeWhile(() => triesLeft > 0),
  });
  const { counterexample, errorInstance } = fc.check(limited, { numRuns: 1, seed, path: `${index}` });
  return { index, input: counterexample[0], error: errorInstance };
}

export const describeFailure = ({ index, input, error }) => `case ${index + 1} fails:\n${input.text}\n${error.stack}`;
