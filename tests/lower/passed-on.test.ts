import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { node, project, rpy } from "../support/command.ts";

test("a type that is passed on brings its operators to JavaScript", () => {
  const cwd = project({
    "shapes.rpy": `data Vec: | Vec(x: Int) end
      data Other: | Other end
      def +(a: Other, _b: Other) -> Other: a end
      def +(a: Vec, b: Vec) -> Vec: Vec(a.x + b.x) end
      def -(a: Vec) -> Vec: Vec(-a.x) end`,
    "index.rpy": "from shapes export Vec",
    "use.mjs": `import * as all from "./dist/index.js";
      console.log(Object.keys(all).join(), all.op$neg(all.op$add(new all.Vec(1), new all.Vec(2))).x);`,
  });
  expect(rpy(["build", "index.rpy"], { cwd }).status).toBe(0);
  expect(node(["use.mjs"], { cwd }).stdout).toBe("Vec,op$add,op$neg -3\n");
  expect(readFileSync(join(cwd, "dist/index.d.ts"), "utf8")).toContain('op$add: typeof import("./shapes.js").op$add$2');
});
