import { expect, test } from "vitest";
import { node, project, rpy } from "../support/command.ts";

test("JavaScript that a module imports can call that module back before it has run to its end", () => {
  const cwd = project({
    "package.json": '{ "type": "module" }',
    "bridge.rpy": 'extern def ask() -> Int from "./back.js"',
    "back.js": 'import { down, DEPTH } from "./dist/main.js"; export const ask = () => down(DEPTH);',
    "main.rpy": `from bridge import ask
      val DEPTH = 3
      def down(n: Int) -> Int: if n == 0: DEPTH else: 1 + down(n - 1) end end
      print(ask())`,
  });
  expect(rpy(["build", "main.rpy"], { cwd }).status).toBe(0);
  expect(node(["dist/main.js"], { cwd })).toEqual({ stdout: "6", stderr: "", status: 0 });
});
