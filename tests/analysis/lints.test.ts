import { describe, expect, test } from "vitest";
import { diagnose } from "../support/programs.ts";
import { testMarks } from "./marks.ts";

describe("a dropped value", () => {
  testMarks({
    "is an error if it is a Result, wherever it is dropped": `
      risky() # E4020
      def f(): risky() end # E4020
      for _ in [1]: risky() end # E4020
      defer risky() # E4020
      if c: risky() end # E4020
      match c:
        case True: risky() # E4020
        case False: print_line(1)
      end
      try: Ok(risky()?) end # E4020
      collect: risky()? end # E4020
      each([1], lambda _: risky()) # E4020
      test t(): risky() end # E4020
      async def slow() -> Result[Int, String]: risky() end
      await slow() # E4020`,
    "is fine if it is handled, or the statement has an effect": `
      val _ = risky()
      risky()?
      unwrap(risky())
      pop([1])
      def count() -> Int: 1 end
      count()
      c and count() > 0 # W4021
      assertfails(lambda: [1][2])`,
    "gets a warning if nothing else happens": `
      var x = 1
      x == 2 # W4021
      sorted([x]) # W4021
      Just(x) # W4021
      risky # W4021
      def f(): x + 1 end # W4021`,
    "gets a warning if it is a promise": `
      async def f(): print_line(1) end
      f() # W4022
      await f()
      val _ = f()`,
  });
});

describe("names", () => {
  testMarks({
    "that are never read get a warning, unless they are exported, parameters or marked": `
      val exported = 1
      val _private = 1
      val replaced = 1 # W4023
      val replaced = 2
      implicit = 1 # W4023
      def f(parameter: Int):
        var local = 1 # W4023
        local = 2
        val (a, _b) = (1, 2) # W4023
        match risky():
          case Ok(n): print_line(n)
          case Err(e): print_line(0) # W4023
        end
      end`,
    "get no warning when an error may have swallowed their use": `
      def f():
        val count = 1
        print_line(cuont) # error
      end
      def g():
        val other = 1 # W4023
      end`,
    "get a warning when a var hides a var of the same function": `
      var a = 1
      val b = 1
      var a = a + 1
      if c:
        var a = 2 # W4025
        var b = 2
        print_line(a, b)
      end
      if c: val a = 3; print_line(a) end
      def f(): var a = 4; print_line(a) end`,
  });

  testMarks(
    {
      "that are imported must be used": `
        import shapes # W4024
        import util.text as used
        import shapes as _effects
        import util.text
        from shapes import Shape, Named, twice
        from shapes import area # W4024
        from shapes import unit as one # W4024
        print_line(Dot, used.blank, twice("a"), 1.name(), util.text.blank)`,
    },
    {
      "util/text.rpy": 'val blank = ""',
      "shapes.rpy": `
        data Shape: | Dot end
        trait Named: def name(self: Self) -> String end
        impl Named for Int: def name(self: Int) -> String: "int" end end
        val unit = 1
        def area() -> Int: 1 end
        def twice(n: Int) -> Int: n * 2 end
        def twice(s: String) -> String: s * 2 end`,
    },
  );

  test("that are misspelt in an assignment get a suggestion", () => {
    const [{ hint }] = diagnose("var total = 0\ntotla = total + 1\nprint_line(total)");
    expect(hint).toContain("Did you mean `total`?");
  });
});

describe("surprises", () => {
  testMarks({
    "repeating something mutable": `
      class Cell: var n: Int = 0 end
      print_line([[0] * 2] * 3) # W4026
      print_line(3 * [{1}]) # W4026
      print_line([Cell()] * 3) # W4026
      print_line([(1, Just([1]))] * 3) # W4026
      val slots: List[Maybe[List[Int]]] = [Nothing]
      print_line([0] * 3, [(1, "a")] * 3, [first([[1]][1:])] * 2, slots * 2)`,
    "an Int division that becomes a Real": `
      val a: Real = 7 / 2 # W4027
      val b: Real = 1 + 7 / 2 # W4027
      print_line(7 / 2 * 1.5) # W4027
      print_line(7.0 / 2, to_real(7 / 2), 7 / 2, 1.5 * (7 % 2))`,
    todo: `
      def f() -> Int: todo end # W4028
      def g() -> Int: todo("later") end # W4028
      def h() -> Int: unreachable end`,
  });
});
