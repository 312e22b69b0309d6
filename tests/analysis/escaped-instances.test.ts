import { describe, expect, test } from "vitest";
import { javascriptOf, run } from "../support/programs.ts";

const GAUGE = "class Gauge:\n def top(self) -> Int: limit end # here\nend";

describe("a method panics where it reads a variable that is unset", () => {
  const programs = {
    "before a declaration with a value": `
      val make = lambda (early: Boolean):
        if early: return Gauge() end
        val limit = 3
        ${GAUGE}
        Gauge()
      end
      print_line(make(False).top())
      print_line(make(True).top())`,
    "when it is implicit, and read by a function that the method calls": `
      val make = lambda (is_set: Boolean):
        if is_set: limit = 3 end
        def read() -> Int: limit end # here
        class Gauge:
          def top(self) -> Int: read() end
        end
        Gauge()
      end
      print_line(make(True).top())
      print_line(make(False).top())`,
    "when a closure makes the instance": `
      val make = lambda (is_set: Boolean):
        var limit: Int
        ${GAUGE}
        if is_set: limit = 3 end
        lambda: Gauge()
      end
      print_line(make(True)().top())
      print_line(make(False)().top())`,
    "when the instance is from an earlier round": `
      val gauges = []
      for round in range(2):
        var limit: Int
        ${GAUGE}
        gauges.append(Gauge())
        if round == 1:
          limit = 3
          print_line(gauges[1].top())
          print_line(gauges[0].top())
        end
      end`,
    "when a collect failed to set it": `
      val make = lambda (text: String):
        val gauges = []
        val _ = collect:
          val limit = parse_int(text)?
          ${GAUGE}
          gauges.append(Gauge())
          0
        end
        gauges[0]
      end
      print_line(make("3").top())
      print_line(make("x").top())`,
    "when a task returns the instance past a defer": `
      val make = async lambda (is_set: Boolean):
        defer ()
        var limit: Int
        ${GAUGE}
        if is_set: limit = 3 end
        Gauge()
      end
      print_line((await make(True)).top())
      print_line((await make(False)).top())`,
    "when JavaScript calls it": `
      var limit: Int
      ${GAUGE}
      extern def poke(gauge: Gauge) -> Any = "gauge.top()"
      print_line(3)
      print_line(poke(Gauge()))
      limit = 1`,
    "when its type allows undefined": `
      val make = lambda (is_set: Boolean):
        var limit: Any
        class Gauge:
          def top(self) -> Any: limit end # here
        end
        if is_set: limit = 3 end
        Gauge()
      end
      print_line(make(True).top())
      print_line(make(False).top())`,
  };
  test.each(Object.entries(programs))("%s", async (_, source) => {
    const line = source.split("\n").findIndex((text) => text.endsWith("# here")) + 1;
    const { stdout, stderr, status } = await run(source);
    expect(stderr).toContain("panic: `limit` is read before it is set");
    expect(stderr).toContain(`main.rpy:${line}:`);
    expect({ stdout, status }).toEqual({ stdout: "3\n", status: 1 });
  });

  test("in a module that leaves it unset", async () => {
    const { stderr } = await run({
      "main.rpy": 'import gauge\nextern def poke(g: gauge.Gauge) -> Any = "g.top()"\nprint_line(poke(gauge.Gauge()))',
      "gauge.rpy": `var limit: Int\n${GAUGE}`,
    });
    expect(stderr).toContain("panic: `limit` is read before it is set");
  });
});

test("a method may set the variable, even before its declaration has run", async () => {
  const { stdout } = await run(`
    val make = lambda (early: Boolean):
      if early: return Gauge() end
      var limit = 1
      class Gauge:
        def top(self) -> Int: limit end
        def reset(self): limit = 5 end
      end
      Gauge()
    end
    val gauge = make(True)
    gauge.reset()
    print_line(gauge.top())`);
  expect(stdout).toBe("5\n");
});

test("an escaped instance can be used in another function", async () => {
  const { stdout } = await run(`
    val make = lambda ():
      val limit = 3
      ${GAUGE}
      Gauge()
    end
    val read = lambda: make().top()
    print_line(read())`);
  expect(stdout).toBe("3\n");
});

test("a variable that is set before any instance is made is not checked", () => {
  const code = javascriptOf(`
    def f(c: Boolean) -> Int:
      var limit: Int
      ${GAUGE}
      def make() -> Gauge: Gauge() end
      if c: limit = 1 else: limit = 2 end
      make().top()
    end`);
  expect(code).toContain("return limit;");
});

test("a constant of the top level stays one, and JavaScript that comes too early for it gets a panic", async () => {
  const source = `
    class Gauge:
      def top(self) -> Int: read() end
    end
    extern def poke(gauge: Gauge) -> Any = "gauge.top()"
    print_line(poke(Gauge()))
    val limit = 3
    def read() -> Int: limit end`;
  expect(javascriptOf(source)).toContain("const limit = 3;");
  expect((await run(source)).stderr).toMatch(/^panic: .*limit/);
});
