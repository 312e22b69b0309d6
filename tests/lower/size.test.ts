import { describe, expect, test } from "vitest";
import { javascriptOf, run } from "../support/programs.ts";

const repeat = (count, make, separator = "\n") => Array.from({ length: count }, (_, i) => make(i)).join(separator);

async function printed(source) {
  const { stdout, stderr } = await run(source);
  expect(stderr).toBe("");
  return stdout;
}

describe("long programs compile and run", () => {
  test("1,000 terms", async () => {
    expect(await printed(`val n = 2\nprint(${repeat(1000, () => "n", " + ")})`)).toBe("2000");
  });

  test("1,000 conditions, of which those after a false one do not run", async () => {
    const source = `def ok(n: Int) -> Boolean:\n if n > 600: panic("ran") end\n n < 600\nend
      print(${repeat(1000, (i) => `ok(${i})`, " and ")})`;
    expect(await printed(source)).toBe("False");
  });

  test("1,000 pipes", async () => {
    const source = `def next(n: Int) -> Int: n + 1 end\nprint(0 ${repeat(1000, () => "|> next", " ")})`;
    expect(await printed(source)).toBe("1000");
  });

  test("1,000 method calls, wherever the chain is cut", async () => {
    for (const lead of ["", ".identity()"]) {
      const source = `var calls = 0\ndef table() -> Dict[Int, Int]:\n calls += 1\n {0: 0}\nend
        def lookup(n: Int) -> Dict[Int, Int]: table() end
        print(0${repeat(333, () => ".lookup().get(0).unwrap_or(1)", "")}${lead}, calls)`;
      expect(await printed(source)).toBe("0 333");
    }
  });

  test("1,000 branches", async () => {
    const branches = repeat(1000, (i) => `elif n == ${i}: ${2 * i}`);
    const source = `for n in [0, 999, 5000]:\n val m = if n < 0: 0\n${branches}\nelse: -1 end\n print(m, "")\nend`;
    expect(await printed(source)).toBe("0 1998 -1 ");
  });

  test("2,000 arms with guards", async () => {
    const arms = repeat(2000, (i) => `case (${i}, n) if n > 0: n + ${i}`);
    const source = `def f(a: Int, b: Int) -> Int:\n match (a, b):\n${arms}\ncase _: -1\nend\nend`;
    expect(await printed(`${source}\nprint(f(1999, 1), f(3, 0))`)).toBe("2000 -1");
  });

  test("a list of 100,000 elements", async () => {
    expect(await printed(`val xs = [${repeat(100_000, String, ",")}]\nprint(len(xs), xs[-1])`)).toBe("100000 99999");
  });
});

describe("code grows linearly", () => {
  const growth = (program) => javascriptOf(program(20)).length / javascriptOf(program(10)).length;

  test("with alternatives in every element of a tuple", () => {
    const program = (width) => `def f(r: Result[Int, Int]) -> Int:
      match (${repeat(width, () => "r", ", ")}):
        case (${repeat(width, (i) => `Ok(v${i}) | Err(v${i})`, ", ")}) if v0 > 0: ${repeat(width, (i) => `v${i}`, " + ")}
        case _: 0
      end
    end`;
    expect(growth(program)).toBeLessThan(2.2);
  });

  test("with the statements of a `collect` that depend on each other", () => {
    const program = (count) => `def f(r: Result[Int, String]) -> Result[Int, List[String]]:
      collect:
        var total = 0
        ${repeat(count, () => "total += r?")}
        total
      end
    end`;
    expect(growth(program)).toBeLessThan(2.2);
  });

  test("with the parts that a `collect` assigns and reads, in one statement or many", () => {
    const program = (count) => `def f(r: Result[Int, String], d: Dict[Int, Int]) -> Result[Int, List[String]]:
      collect:
        if len(d) > 0:
          ${repeat(count, (i) => `d[-${i}] = r?`)}
        end
        ${repeat(count, (i) => `d[${i + 1}] = d[${i}] + len(d) + r?`)}
        0
      end
    end`;
    expect(growth(program)).toBeLessThan(2.2);
  });
});
