import { expect, test } from "vitest";
import { javascriptOf, run } from "../support/programs.ts";

test("a type is described once, however often it is checked", () => {
  const code = javascriptOf('print_line(parse_json[{width: List[Int]}]("1"))\n'.repeat(5));
  expect(code.match(/"width"/g)).toHaveLength(1);
});

test("a type that doubles at each line takes linear space", () => {
  const aliases = Array.from({ length: 40 }, (_, level) => `type T${level + 1} = (T${level}, T${level})`);
  const code = javascriptOf(`type T0 = Int\n${aliases.join("\n")}\nprint_line(isError(parse_json[T40]("1")))`);
  expect(code.match(/"Tuple"/g)).toHaveLength(40);
});

test("a long chain of data types is described without recursion", async () => {
  const chain = Array.from({ length: 5000 }, (_, link) => `data D${link}: | C${link}(next: Maybe[D${link + 1}]) end`);
  const program = `${chain.join("\n")}\ntype D5000 = Int\nprint_line(parse_json[D0]('{"$": "C0", "next": {"$": "C1"}}'))`;
  expect((await run(program)).stdout).toBe("Ok(C0(Just(C1(Nothing))))\n");
});
