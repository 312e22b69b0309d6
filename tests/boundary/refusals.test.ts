import { expect, test } from "vitest";
import { run } from "../support/programs.ts";

const DECLARATIONS = `
data Light: | Red | Green end
data Wine: | Rose | Red(year: Int) end
class Cat: val age: Int end
class Dog: val age: Int end
`;

async function panicOf(program) {
  const { stderr, status } = await run(program);
  expect(status).toBe(1);
  return stderr.split("\n")[0];
}

test.each([
  ["Int", "9007199254740992.0", "expected Int, found 9007199254740992"],
  ["Int", "1n", "expected Int, found 1"],
  ["Unit", "Nothing", "expected Unit, found Nothing"],
  ["Maybe[Int]", "5", "expected Maybe[Int], found 5"],
  ["List[Int]", "(1, 2)", "expected List[Int], found (1, 2)"],
  ["(Int, Int)", "[1, 2]", "expected (Int, Int), found [1, 2]"],
  ["{a: Int}", "{a = 1, b = 2}", "expected {a: Int}, found {a = 1, b = 2}"],
  ["{a: Int}", '{"a": 1}', 'expected {a: Int}, found {"a": 1}'],
  ["{age: Int}", "Cat(1)", "expected {age: Int}, found Cat(age = 1)"],
  ["Dict[String, Set[Int]]", '{"k": {"x"}}', '["k"][0]: expected Int, found "x"'],
  ["Dog", "Cat(1)", "expected Dog, found Cat(age = 1)"],
  ["Light", "Wine.Red(1999)", "expected Light, found Red(1999)"],
])("an Any is no %s when it holds %s", async (type, value, message) => {
  const program = `${DECLARATIONS}val held: Any = ${value}\nval wanted: ${type} = held\nprint_line(wanted)`;
  expect(await panicOf(program)).toBe(`panic: an Any holds the wrong type: ${message}`);
});

test.each([
  ["{xs = [1.0, 0.0 / 0.0]}", "xs[1]: NaN has no form in JSON"],
  ['{"k": Just(Nothing)}', '["k"]: Just(Nothing) would be read back as Nothing'],
  ["Just(())", "Just(()) would be read back as Nothing"],
  ["Ok(lambda: 1)", "0: a function has no form in JSON"],
  ["{1: 2}", "the keys of a dict must be strings, found 1"],
  ["{1}", "a set has no form in JSON; write `to_list` of it"],
  ["Cat(1)", "Cat(age = 1) has no form in JSON; write a record of its fields"],
  ["ring", "[0]: a value that holds itself has no form in JSON"],
])("to_json refuses %s", async (value, message) => {
  const program = `${DECLARATIONS}val ring: List[Any] = []\nappend(ring, ring)\nprint_line(to_json(${value}))`;
  expect(await panicOf(program)).toBe(`panic: to_json: ${message}`);
});

test.each([
  ["Int", "2 ** 53", "expected Int, found 9007199254740992"],
  ["Boolean", "1", "expected Boolean, found 1"],
  ["String", "undefined", "expected String, found undefined"],
  ["Handle", "null", "expected Handle, found null"],
  ["List[Int]", "new Set([1])", "expected List[Int], found {1}"],
  ["Dict[String, Int]", "Promise.resolve({})", "expected Dict[String, Int], found <Promise>"],
  ["{name: String}", "({})", "name: expected String, but the field is missing"],
  ["Cat", "({ age: 1 })", "expected Cat, found {age = 1}"],
  ["fn() -> Int", "1", "expected fn() -> Int, found 1"],
  ["Promise[Int]", "1", "expected Promise[Int], found 1"],
  ["Never", "0", "expected Never, found 0"],
])("an extern declared as %s may not give %s", async (type, code, message) => {
  const program = `${DECLARATIONS}extern type Handle\nextern def f() -> ${type} = "${code}"\nval _ = f()`;
  expect(await panicOf(program)).toBe(`panic: \`f\` gave the wrong type: ${message}`);
});

test("a Just that JavaScript would take for Nothing is not passed", async () => {
  expect(await panicOf('extern def f(m: Maybe[Maybe[Int]]) = "m"\nf(Just(Nothing))')).toBe(
    "panic: a value cannot be passed to `f`: expected Maybe[Maybe[Int]], found Just(Nothing), which JavaScript could not tell from Nothing",
  );
});

test("a rejection without a Result is a panic", async () => {
  expect(await panicOf('extern async def f() = "Promise.reject(404)"\nawait f()')).toBe("panic: `f` threw 404");
});

const CATCHING = 'extern def attempt(f: fn() -> Int) -> Result[Int, String] = "f()"\n';

test("the end of the stack in a callback is no Err", async () => {
  const program = `${CATCHING}def endless() -> Int: 1 + endless() end\nprint_line(attempt(endless))`;
  expect(await panicOf(program)).toContain("panic: stack overflow");
});

test("exit in a callback is no Err", async () => {
  expect(await run(`${CATCHING}print_line(attempt(lambda: exit(3)))`)).toEqual({ stdout: "", stderr: "", status: 3 });
});
