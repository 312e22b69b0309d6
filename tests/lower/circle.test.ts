import { expect, test } from "vitest";
import { node, project, rpy } from "../support/command.ts";

test.each(["./back.js", "app/back"])("JavaScript imported as %s can call a module back before its end", (from) => {
  const cwd = project({
    "package.json": '{ "name": "app", "type": "module", "exports": { "./back": "./back.js" } }',
    "bridge.rpy": `extern def ask() -> Int from "${from}"`,
    "back.js": 'import { down, DEPTH } from "./dist/main.js"; export const ask = () => down(DEPTH);',
    "main.rpy": `from bridge import ask
      val DEPTH = 3
      def down(n: Int) -> Int: if n == 0: DEPTH else: 1 + down(n - 1) end end
      print(ask())`,
  });
  expect(rpy(["build", "main.rpy"], { cwd }).status).toBe(0);
  expect(node(["dist/main.js"], { cwd })).toEqual({ stdout: "6", stderr: "", status: 0 });
});
