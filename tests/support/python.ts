// Python is the oracle for what RPython does as Python does.
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { run } from "./programs.ts";

const MISSING = "there is no python3, of version 3.11 or later, on PATH";

const hasPython = spawnSync("python3", ["-c", "import sys; sys.exit(sys.version_info < (3, 11))"]).status === 0;

/** A suite that needs Python. Without it, it says that it was skipped, and under CI it fails. */
export function describeWithPython(name: string, suite: () => void): void {
  if (hasPython) {
    describe(name, suite);
  } else if (process.env.CI) {
    test(name, () => {
      throw new Error(MISSING);
    });
  } else {
    process.stderr.write(`Skipped "${name}": ${MISSING}.\n`);
    describe.skip(name, suite);
  }
}

/** What the function `answer`, which the code defines, gives for each list of arguments. Both go through JSON. */
export function askPython(code: string, cases: readonly (readonly unknown[])[]): unknown[] {
  const script = `${code}\nimport json, sys\njson.dump([answer(*case) for case in json.load(sys.stdin)], sys.stdout)`;
  const options = { input: JSON.stringify(cases), encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { stdout, stderr, status } = spawnSync("python3", ["-X", "utf8", "-W", "ignore", "-c", script], options);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** The same of an RPython program, whose `answer` stands on one line up to its result. */
export async function askRPython(code: string, cases: readonly (readonly unknown[])[]): Promise<unknown[]> {
  const parameters = /def answer\((.*)\) ->/.exec(code)?.[1] ?? "";
  const names = [...parameters.matchAll(/(\w+): /g)].map(([, name]) => name).join(", ");
  const types = parameters.replace(/\w+: /g, "");
  const loop = `print(to_json([answer(${names}) for (${names},) in parse_json[List[(${types},)]](read_all())?]))`;
  const { stdout, stderr } = await run(`${code}\n${loop}`, { input: JSON.stringify(cases) });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

/** Holds the two programs to the same answers, and shows the first cases in which they differ. */
export async function expectAsPython(
  programs: { readonly python: string; readonly rpy: string },
  cases: readonly (readonly unknown[])[],
): Promise<void> {
  const wanted = askPython(programs.python, cases);
  const given = await askRPython(programs.rpy, cases);
  const differing = cases
    .map((input, index) => ({ input, python: wanted[index], rpy: given[index] }))
    .filter(({ python, rpy }) => JSON.stringify(python) !== JSON.stringify(rpy));
  expect(differing.slice(0, 5)).toEqual([]);
}
