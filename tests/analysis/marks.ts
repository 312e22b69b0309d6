import { expect, test } from "vitest";
import { diagnose } from "../support/programs.ts";

/** Stands for an error of an earlier phase, whatever its code. */
const EARLIER = "error";

/**
 * Declares a test for each program, in which a comment such as `# E4001 W4023` lists all that is reported on its line.
 * `c` is a Boolean whose value the compiler does not know, and `risky()` gives a `Result`.
 */
export function testMarks(programs, files = {}) {
  test.each(Object.entries(programs))("%s", (_, program) => {
    const text = `val c = len(args()) > 0\ndef risky() -> Result[Int, String]: Ok(1) end\n${program}`;
    const lines = text.split("\n");
    const expected = lines.flatMap((line) =>
      (line.split("# ")[1]?.split(" ") ?? []).map((code) => [line.trim(), code]),
    );
    const found = diagnose({ ...files, "main.rpy": text })
      .filter(({ file }) => file === "main.rpy")
      .sort((one, other) => one.line - other.line)
      .map(({ line, code }) => [lines[line - 1].trim(), code[1] === "4" ? code : EARLIER]);
    expect(found).toEqual(expected);
  });
}
