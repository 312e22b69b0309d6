import fc from "fast-check";
import { Dice } from "./dice.ts";
import { boundsScene } from "./generator/bounds.ts";
import { lateType } from "./generator/late-types.ts";
import { program, programOf } from "./generator/program.ts";
import { filesOf } from "./model/files.ts";
import { withInferable, withoutInferable } from "./model/text.ts";

export function rolls(minLength, maxLength) {
  return fc.noBias(fc.array(fc.nat(2 ** 20), { minLength, maxLength, size: "max" }));
}

/** A case that fast-check reports by its text. */
export function shownAsText(made) {
  return { ...made, [fc.toStringMethod]: () => `\n${made.text}\n` };
}

/** The `text` has all the files, and the annotations that `bareFiles` lack if `shown` keeps them. */
function caseOf(tree, shown = withInferable) {
  const marked = Object.entries(filesOf(tree));
  const written = (write) => Object.fromEntries(marked.map(([path, text]) => [path, write(text)]));
  const text = marked.map(([path, text]) => (marked.length > 1 ? `# ${path}\n${text}` : text)).join("");
  return shownAsText({ tree, files: written(withInferable), bareFiles: written(withoutInferable), text: shown(text) });
}

/** Each top-level statement has its own dice, so that shrinking can drop one and leave the others as they are. */
function diceLists(minLength, maxLength, mostRolls = 200) {
  const lists = fc.noBias(fc.array(rolls(0, mostRolls), { minLength, maxLength, size: "max" }));
  return lists.map((all) => all.map((list) => new Dice(list)));
}

const programsOf = (fewest, most) => diceLists(fewest, most).map((dice) => caseOf(program(dice)));

/** Most are short, since a case costs by its length and most faults need only two constructs to meet. */
export const programs = fc.oneof(
  { arbitrary: programsOf(1, 4), weight: 9 },
  { arbitrary: programsOf(1, 12), weight: 1 },
);

/** They are reported with `⟦ ⟧` around the annotations that are taken away. */
export const lateTypePrograms = diceLists(1, 2).map((dice) => caseOf(program(dice, lateType), (text) => text));

export const boundsPrograms = diceLists(1, 2, 250).map((dice) =>
  caseOf(programOf([{ kind: "module", imports: [], statements: dice.map(boundsScene) }])),
);

const lineEnd = fc.constantFrom("\n", "\n", "\n", "\n", "\n", "\n", " # beside\n", "\n# above\n", "\n\n\n", "\r\n");

/** A generated program with comments and blank lines between its lines, and perhaps names too long for one line. */
export const untidyPrograms = fc
  .tuple(programsOf(1, 2), fc.array(lineEnd, { minLength: 11, maxLength: 11 }), fc.constantFrom(0, 10, 40))
  .map(([{ text }, ends, padding]) => {
    const lines = text.replace(/\bvalue\b/g, `value${"_".repeat(padding)}`).split("\n");
    return shownAsText({ text: lines.map((line, index) => line + ends[index % ends.length]).join("") });
  });
