import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { prepareJob } from "../../src/cli/runner/prepare.ts";
import { countedSteps } from "../../src/lower/counted.ts";
import { fileHost } from "../../src/node/file-host.ts";
import { project, rpy } from "../support/command.ts";
import { findFixtures } from "../support/fixtures.ts";

test("the lines that no test ran are listed, over all the files of tests", () => {
  const cwd = project({
    "sign.rpy": `def sign(n: Int) -> Int:
    if n < 0:
        print_line("negative")

        -1
    elif n == 0:
        panic("zero")
        print_line("after a panic")
        0
    else:
        1
    end
end
def unused(): print_line("never") end`,
    "never-loaded.rpy": "print_line(1)",
    "tests/a.rpy": "from ..sign import sign\ntest one():\n    asserteq(sign(5), 1)\nend",
    "tests/b.rpy": "from ..sign import sign\ntest two():\n    assertfails(lambda: sign(0))\nend",
  });
  expect(rpy(["test", "--coverage"], { cwd }).stdout.split("\n\n")[1]).toBe(`File              Lines  Run  Missed
never-loaded.rpy    0/1   0%  1
sign.rpy            3/8  37%  3-5, 8-9, 14
All files           3/9  33%
`);
  const lines = "DA:2,2 DA:3,0 DA:5,0 DA:7,1 DA:8,0 DA:9,0 DA:11,1 DA:14,0 LF:8 LH:3 end_of_record ";
  expect(readFileSync(join(cwd, "coverage/lcov.info"), "utf8")).toContain(`SF:sign.rpy ${lines}`.replaceAll(" ", "\n"));
});

test("every step of every fixture has its counter", () => {
  const missing = findFixtures().flatMap(({ folder, stem }) => {
    const { modules, job } = prepareJob(join(folder, `${stem}.rpy`), fileHost(), { args: [], isCounted: () => true });
    return (job?.modules ?? []).flatMap(({ code }, index) => {
      const { checked, file } = modules[index];
      const counted = new Set([...code.matchAll(/counts\$\d*\[(\d+)\] \+= 1/g)].map(([, step]) => Number(step)));
      const lacking = countedSteps(checked).filter((_, step) => !counted.has(step));
      return lacking.map(({ start }) => `${file.path}:${file.positionAt(start).line + 1}`);
    });
  });
  // An arm that cannot be reached is left out, and so counts as missed.
  expect(missing.filter((place) => !place.includes("dropped-arm"))).toEqual([]);
});
