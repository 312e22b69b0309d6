import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { node, project, rpy } from "../support/command.ts";

const SHAPES = "data Shape: | Circle(radius: Int) | Dot end\n";

const LIBRARY = `from shapes import Shape, Circle, Dot

def samples() -> List[Any]: [Just(5), Nothing, Ok((1, "a")), Err("no"), Circle(1), Dot] end

def or_zero(m: Maybe[Int], note: String = "){") -> Int: m.unwrap_or(0) end
def nested(m: Maybe[Maybe[Int]], seen: List[Int]) -> Maybe[Any]:
    seen.append(1)
    m.map(lambda inner: to_string(inner))
end
def check(n: Int) -> Result[Unit, String]: if n > 0: Ok(()) else: Err("not positive") end end
async def later(n: Int) -> Result[Maybe[Int], String]: if n > 0: Ok(Just(n)) else: Err("late") end end
def offer(f: fn(Maybe[Shape]) -> Boolean) -> fn(Maybe[Int]) -> Boolean: lambda m: f(m.map(Circle)) end
extern type Socket
def count(a: Socket, b: Socket) -> Int: len(unique([(a, 1), (b, 1), (a, 1)])) end
val doubled = lambda m: or_zero(m) * 2
def fails(m: Maybe[Int]) -> Result[Int, String]: Ok(unwrap(m)) end
`;

const SHIM = `import { or_zero } from "./dist/library.js";
export { or_zero as renamed };
export const picked = () => or_zero;
export const ordinary = (n) => (function () { "use rpy"; return n ?? -1; })();
`;

const cwd = project({ "shapes.rpy": SHAPES, "library.rpy": LIBRARY, "shim.mjs": SHIM });

beforeAll(() => {
  expect(rpy(["build", "library.rpy"], { cwd })).toMatchObject({ status: 0 });
  expect(rpy(["build", "library.rpy", "--bundle", "--minify", "--out", "small"], { cwd })).toMatchObject({ status: 0 });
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

test.each(["dist", "small"])("an extern calls its functions as they expect, in %s", (folder) => {
  const from = `from "./${folder}/library.js"`;
  const program = `data Shape: | Circle(radius: Int) | Dot end
extern def or_zero(m: Maybe[Int]) -> Int ${from}
extern def nested(m: Maybe[Maybe[Int]], seen: List[Int]) -> Maybe[Any] ${from}
extern def check(n: Int) -> Result[Unit, String] ${from}
extern async def later(n: Int) -> Result[Maybe[Int], String] ${from}
extern def offer(f: fn(Maybe[Shape]) -> Boolean) -> fn(Maybe[Int]) -> Boolean ${from}
extern def doubled(m: Maybe[Int]) -> Int ${from}
extern def fails(m: Maybe[Int]) -> Result[Int, String] ${from}
val seen = []
print_line(or_zero(Just(5)), or_zero(Nothing), nested(Just(Nothing), seen), nested(Nothing, seen), seen)
print_line(check(1), check(0), await later(1), await later(0), doubled(Just(2)))
print_line(offer(lambda shape: shape == Just(Circle(3)))(Just(3)))
print_line(fails(Nothing))`;
  expect(outputOf(program).slice(0, 4)).toEqual([
    '5 0 Just("Nothing") Nothing [1, 1]',
    'Ok(()) Err("not positive") Ok(Just(1)) Err("late") 4',
    "True",
    "panic: `fails` threw Panic: `unwrap` of Nothing",
  ]);
});

test("its functions are known wherever they turn up, and JavaScript's are not taken for them", () => {
  const program = `extern def renamed(m: Maybe[Int]) -> Int from "./shim.mjs"
extern def ordinary(m: Maybe[Int]) -> Int from "./shim.mjs"
extern def picked() -> fn(Maybe[Int]) -> Int from "./shim.mjs"
extern def check(n: Int) -> Result[Int, String] from "./dist/library.js"
print_line(renamed(Just(5)), ordinary(Just(5)), ordinary(Nothing), picked()(Just(6)))
print_line(check(1))`;
  expect(outputOf(program).slice(0, 2)).toEqual([
    "5 5 -1 6",
    "panic: `check` gave the wrong type: expected Int, found undefined",
  ]);
});

test("handles that JavaScript passes straight to an export go by identity", () => {
  const script = 'import { count } from "./dist/library.js"; console.log(count({}, {}));';
  expect(node(["--input-type=module", "-e", script], { cwd }).stdout).toBe("2\n");
});
