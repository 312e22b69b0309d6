import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { project, rpy } from "../support/command.ts";

const SHAPES = "data Shape: | Circle(radius: Int) | Dot end\n";

const LIBRARY = `from shapes import Circle, Dot

def samples() -> List[Any]: [Just(5), Nothing, Ok((1, "a")), Err("no"), Circle(1), Dot] end
`;

const cwd = project({ "shapes.rpy": SHAPES, "library.rpy": LIBRARY });

beforeAll(() => {
  expect(rpy(["build", "library.rpy"], { cwd })).toMatchObject({ status: 0 });
});

function outputOf(program) {
  writeFileSync(join(cwd, "main.rpy"), program);
  const { stdout, stderr } = rpy(["run", "main.rpy"], { cwd });
  return (stdout + stderr).trimEnd().split("\n");
}

test("its values print, compare, convert and are written as this build's are", () => {
  const program = `from shapes import Shape, Circle, Dot
extern def samples() -> List[Any] from "./dist/library.js"
val theirs = samples()
val ours: List[Any] = [Just(5), Nothing, Ok((1, "a")), Err("no"), Circle(1), Dot]
print_line(theirs)
print_line(to_json(theirs))
val five: Maybe[Int] = theirs[0]
val failure: Result[Int, String] = theirs[3]
val circle: Shape = theirs[4]
print_line(theirs == ours, len(to_set(theirs + ours)), five, failure, circle, parse[Maybe[Int]](theirs[1]))`;
  expect(outputOf(program)).toEqual([
    '[Just(5), Nothing, Ok((1, "a")), Err("no"), Circle(1), Dot]',
    '[5,null,{"$":"Ok","0":[1,"a"]},{"$":"Err","0":"no"},{"$":"Circle","radius":1},{"$":"Dot"}]',
    'True 6 Just(5) Err("no") Circle(1) Ok(Nothing)',
  ]);
});
