import { test } from "vitest";
import { expectTranscript } from "./support.ts";

test("values are shown with their types, and nothing is called dropped or unused", () => {
  expectTranscript(`
>>> "a" + "b"
"ab" : String
>>> parse_int("1")
Ok(1) : Result[Int, String]
>>> Nothing
Nothing : Maybe[_]
>>> print("open line")
open line
>>> val (a, _b) = (1, 2.5); total = 0
val a: Int = 1
val _b: Real = 2.5
var total: Int = 0
>>> if a > 0: _b else: 0 end
2.5 : Real
>>> match a: case 1: print_line("one") case _: random() end
one
>>> parse_int("1"); 2
error[E4020]: this \`Result\` is dropped, so a failure would go unnoticed
`);
});

test("earlier code keeps what it saw, and shares its variables", () => {
  expectTranscript(`
>>> val x = 1; var n = 0
val x: Int = 1
var n: Int = 0
>>> def get() -> Int: x + n end
def get() -> Int
>>> val x = f"{x}!"
val x: String = "1!"
>>> n += 4; n = n * 2; get()
9 : Int
>>> def bump() -> Int: n += 1; n end
def bump() -> Int
>>> (n, bump(), n)
(8, 9, 9) : (Int, Int, Int)
>>> var n = "new"
var n: String = "new"
>>> bump()
10 : Int
>>> x = "no"
error[E2005]: \`x\` cannot be assigned
>>> count = 1
var count: Int = 1
>>> count += 1; count
2 : Int
`);
});

test("a variable that its own entry never assigns is not taken for a constant", () => {
  expectTranscript(`
>>> var i = 0; def after(f: fn() -> Int) -> (Int, Int): (i, if f() > 0: print(""); [5, 6][i] else: 0 end) end
var i: Int = 0
def after(f: fn() -> Int) -> (Int, Int)
>>> after(lambda (): i = 1; 1 end)
(0, 6) : (Int, Int)
`);
});

test("functions overload and replace each other across entries", () => {
  expectTranscript(`
>>> def f(x: Int) -> String: "int" end
def f(x: Int) -> String
>>> def f(x: Real) -> String: "real, " + f(1) end
def f(x: Real) -> String
>>> def f(y: Int) -> String: "new" end; f(2)
def f(y: Int) -> String
"new" : String
>>> f(2.5)
"real, int" : String
>>> f
def f(x: Real) -> String
def f(y: Int) -> String
>>> val g = lambda (x: Int): 1 end
val g: fn(Int) -> Int = <function>
>>> def g(x: Int) -> Int: 2 end
def g(x: Int) -> Int
>>> def _hidden() -> Int: g(0) end
def _hidden() -> Int
>>> _hidden()
2 : Int
`);
});

test("declarations that arrive together may refer to each other", () => {
  expectTranscript(`
>>> def even(n: Int) -> Boolean:
...     n == 0 or odd(n - 1)
... end
>>>
>>> def odd(n: Int) -> Boolean: n != 0 and even(n - 1) end
def even(n: Int) -> Boolean
def odd(n: Int) -> Boolean
>>> def wrong(): missing() end
error[E2001]: unknown function \`missing\`
>>> def right() -> Int: 10 end
def right() -> Int
>>> even(right())
True : Boolean
`);
});

test("a later entry decides an open type, unless it does not run", () => {
  expectTranscript(`
>>> var xs = []
var xs: List[_] = []
>>> def list(): for i, x in enumerate(xs): print_line(f"{i}: {x}") end end
def list()
>>> :type append(xs, "a")
Unit
>>> append(xs, "a"); missing
error[E2001]: unknown name \`missing\`
>>> def leak[T](x: T): append(xs, x) end
error[E3001]: expected \`_\`, found \`T\`
>>> append(xs, (1, "b")); list()
0: (1, "b")
>>> append(xs, "a")
error[E3001]: expected \`(Int, String)\`, found \`String\`
>>> val ys = []
val ys: List[_] = []
>>> append(ys, 1); exit(300)
panic: an exit status goes from 0 to 255, but this is 300
 1 | append(ys, 1); exit(300)
   |                ^
    at <top level> (<entry 9>:1:16)
>>> ys
[1] : List[Int]
`);
});

test("a type that compiled code relies on is not decided again", () => {
  expectTranscript(`
>>> var pairs = []; var outcome = Ok(1)
var pairs: List[_] = []
var outcome: Result[Int, _] = Ok(1)
>>> def same() -> Boolean: pairs[0] == pairs[1] end
def same() -> Boolean
>>> append(pairs, (1, 2))
error[E3001]: expected \`Never\`, found \`(Int, Int)\`
>>> def get() -> Int: match outcome: case Ok(n): n end end
def get() -> Int
>>> outcome = Err("e")
error[E3001]: expected \`Never\`, found \`String\`
>>> var other = Ok(1); def take() -> Int: val Ok(n) = other; n end
var other: Result[Int, Never] = Ok(1)
def take() -> Int
>>> other = Err("e")
error[E3001]: expected \`Never\`, found \`String\`
`);
});

test("a variable without a value is read only once an entry has surely set it", () => {
  expectTranscript(`
>>> var a: Int; var b: Int; def total() -> Int: a + b end
var a: Int
var b: Int
def total() -> Int
>>> if random() > 2: a = 1 end
>>> a
error[E4001]: \`a\` may not have a value here
>>> a = 1
>>> total()
error[E4001]: \`b\` may not have a value here
>>> b = 2
>>> total()
3 : Int
`);
});

test("data, classes, traits and impls", () => {
  expectTranscript(`
>>> data Shape:
...     | Circle(r: Int)
...     | Dot
... end
data Shape
>>> class Box: var size: Int = 0; def grow(self): self.size += 1 end end
class Box
>>> trait Named: def name(self: Self) -> String end
trait Named
>>> def shout[T: Named](x: T) -> String: upper(x.name()) end
def shout[T: Named](x: T) -> String
>>> impl Named for Shape: def name(self) -> String: "old" end end
impl Named for Shape
>>> val box = Box(); val old = Circle(2); shout(Dot)
val box: Box = Box(size = 0)
val old: Shape = Circle(2)
"OLD" : String
>>> impl Named for Shape: def name(self) -> String: "new" end end
impl Named for Shape
>>> box.grow(); (box, shout(old))
(Box(size = 1), "NEW") : (Box, String)
>>> parse_json[Shape](to_json(old))
Ok(Circle(2)) : Result[Shape, String]
>>> data Shape: | Circle(r: Real) end
data Shape
>>> (Circle(0.5), shout(old))
(Circle(0.5), "NEW") : (Shape, String)
>>> Dot
error[E2001]: unknown name \`Dot\`
`);
});

test("`collect` sees through the functions of earlier entries", () => {
  expectTranscript(`
>>> var port = 0; def announce(): print_line(port) end
var port: Int = 0
def announce()
>>> collect: port = Err("bad")?; announce(); 1 end
Err(["bad"]) : Result[Int, List[String]]
`);
});

test("iterators, trait values and `impl Show` last from one entry to the next", () => {
  expectTranscript(`
>>> def evens() -> Iterator[Int]: for n in range(0, 9, 2): yield n end end
def evens() -> Iterator[Int]
>>> val rest = (n + 1 for n in evens())
val rest: Iterator[Int] = <iterator>
>>> next(rest)
Just(1) : Maybe[Int]
>>> sum(rest)
24 : Int
>>> trait Named: def name(self) -> String: "anyone" end end
trait Named
>>> data Cat: | Cat end
data Cat
>>> impl Named for Cat: end
impl Named for Cat
>>> impl Show for Cat: def show(self) -> String: "a cat" end end
impl Show for Cat
>>> val pets: List[Named] = [Cat]
val pets: List[Named] = [a cat]
>>> pets[0].name()
"anyone" : String
`);
});
