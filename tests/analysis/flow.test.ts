import { describe, expect, test } from "vitest";
import { diagnose } from "../support/programs.ts";
import { testMarks } from "./marks.ts";

describe("reading a variable", () => {
  testMarks({
    "needs every branch to set it": `
      var a: Int
      if c: a = 1; b = 1 elif not c: a = 2 else: b = 3; a = 3 end
      print_line(a)
      print_line(b) # E4001`,
    "ignores branches that leave": `
      def stop() -> Never: panic("no") end
      async def stop_later() -> Never: panic("no") end
      async def f(n: Int, leave: fn() -> Never) -> Int:
        var a: Int
        match n:
          case 0: return 0
          case 1: stop()
          case 2: leave()
          case 3: exit(1)
          case 4: await stop_later()
          case _: a = 1
        end
        a
      end`,
    "does not count on a loop's rounds": `
      while c: a = 1 end
      for _ in [1]: b = 1 end
      print_line(a) # E4001
      print_line(b) # E4001`,
    "leaves while True by its breaks alone": `
      while True:
        a = 1
        if c: b = 1; d = 1; break end
        while True: break end
        if c: continue end
        b = 2
        if not c: break end
      end
      print_line(a, b)
      print_line(d) # E4001`,
    "sees a declaration in a loop anew each round": `
      for i in range(2):
        var a: Int
        if i > 0: print_line(a) end # E4001
        a = i
      end`,
    "counts a compound assignment as a read": `
      var a: Int
      a += 1 # E4001
      print_line(a)`,
    "does not count on lazy operands": `
      print_line((if c: a = 1; c else: a = 2; c end) and (if c: b = 1; c else: b = 2; c end))
      print_line(2 < 1 < (if c: d = 1; 1 else: d = 2; 2 end))
      print_line(a)
      print_line(b) # E4001
      print_line(d) # E4001`,
    "follows a ? out of a try": `
      val _ = try: a = 1; b = risky()?; Ok(b) end
      print_line(a)
      print_line(b) # E4001`,
    "trusts a collect only up to its first ?": `
      val _ = collect: a = 1; b = risky()?; d = b + 1; d end
      print_line(a)
      print_line(b) # E4001
      print_line(d) # E4001`,
    "distrusts a break out of a collect that may have failed": `
      while True:
        val _ = collect: a = risky()?; break; 0 end # W4032
      end
      print_line(a) # E4001`,
    "checks a defer where it stands, and does not count on it": `
      var a: Int
      var b: Int
      if True:
        defer print_line(a) # E4001
        defer: b = 1 end
        a = 1
      end
      print_line(b) # E4001`,
    "says nothing where an error may be the cause": `
      if c: a = 1 else: panik("no") end # error
      print_line(a)
      while true: b = 1; break end # error
      print_line(b)`,
  });
});

describe("using a function", () => {
  testMarks({
    "needs its variables, through cycles too": `
      print_line(ping(1)) # E4002
      print_line(map([1], pong)) # E4002
      val late = 1
      print_line(ping(1), pong(1))
      def ping(n: Int) -> Int: pong(n) end
      def pong(n: Int) -> Int: if n > 0: ping(n - 1) else: late end end`,
    "needs them on the path at hand": `
      var a: Int
      def show(): print_line(a) end
      if c: a = 1; show() end
      show() # E4002
      a = 2
      show()`,
    "needs only the declaration of a variable that it sets first": `
      reset() # E4002
      var a: Int
      reset()
      def reset(): a = 0; print_line(a) end`,
    "keeps the frames of a recursive function apart": `
      def outer(n: Int) -> Int:
        if n > 0: return outer(n - 1) end
        print_line(inner()) # E4002
        val local = n
        def inner() -> Int: local + outer(0) end
        inner()
      end`,
    "sees through nested functions and lambdas": `
      val f = lambda: outer() # E4002
      val late = 1
      def outer() -> Int: (lambda: late)() end`,
    "lets a lambda refer to the variable that it is assigned to": `
      var count: fn(Int) -> Int
      count = lambda n: if n > 0: count(n - 1) + 1 else: 0 end
      print_line(count(3))`,
    "needs a default's variables only when the default is used": `
      print_line(f(1), Box(2))
      print_line(f()) # E4002
      print_line(Box()) # E4002
      print_line(Box(2).plus()) # E4002
      val late = 1
      def f(n: Int = late) -> Int: n end
      class Box:
        val n: Int = late
        def plus(self) -> Int: self.n + late end
      end`,
    "needs the variables of an impl that is passed along": `
      trait Sized:
        def size(self: Self) -> Int
        def name(self: Self) -> String
      end
      def measure[T: Sized](x: T) -> Int: x.size() end
      print_line(True.name())
      print_line(True.size()) # E4002
      print_line(measure(True)) # E4002
      val late = 1
      impl Sized for Boolean:
        def size(self: Boolean) -> Int: late end
        def name(self: Boolean) -> String: "flag" end
      end`,
    "runs a test after the whole top level": `
      var a: Int
      var b: Int
      test sees_a(): asserteq(a, 1) end
      test sees_b(): asserteq(b, 1) end # E4002
      a = 1
      if c: b = 1 end`,
  });

  testMarks(
    {
      "knows what another module may leave unset": `
        import other
        print_line(other.always, other.safe())
        print_line(other.sometimes) # E4003
        def later() -> Int: other.unsafe() end # E4003`,
    },
    {
      "other.rpy": `
        var always: Int
        var sometimes: Int
        always = 1
        if always > 1: sometimes = 1 end
        def safe() -> Int: always end
        def unsafe() -> Int: sometimes end`,
    },
  );

  test("names the variable at the end of a long chain of calls", () => {
    const chain = Array.from({ length: 5000 }, (_, n) => `def f${n}() -> Int: f${n + 1}() end`);
    const text = ["print_line(f0())", "val late = 1", ...chain, "def f5000() -> Int: late end"].join("\n");
    expect(diagnose(text).map(({ message }) => message)).toEqual([
      "`f0` needs `late` (through `f5000`), which may not be set yet",
    ]);
  });
});

describe("unreachable code", () => {
  testMarks({
    "is reported once for each stretch": `
      def f() -> Int:
        if c: return 1 else: panic("no") end
        print_line(1) # W4004
        if c: return 2; print_line(2) end
        3
      end
      for _ in [1]:
        continue
        print_line(3) # W4004
      end
      while True: print_line(4) end
      print_line(5) # W4004`,
    "does not include declarations, or unreachable itself": `
      def f() -> Int:
        return g()
        def g() -> Int: 1 end
        unreachable
      end`,
    "does not follow from a type that nothing determined": `
      for x in []: print_line(identity(x)); print_line(1) end`,
    "does not follow a return that a collect may abandon": `
      def f() -> Int:
        val _ = collect: return risky()?; 0 end
        1
      end`,
  });
});
