import { describe, expect, test } from "vitest";
import { sharedEditor } from "./client.ts";

const editor = sharedEditor();

const SHAPES = `# A figure in the plane.
data Shape:
    | Circle(radius: Int)
    | Dot
end
# How much it covers.
def area(shape: Shape) -> Int: 1 end
def scale(shape: Shape, factor: Int, rounded: Boolean = True) -> Shape: shape end
def _secret(shape: Shape): end
val origin = Dot
`;

const DECLARATIONS = `class Counter:
    # How many so far.
    var count: Int = 0
    def add(self, step: Int): self.count += step end
end
trait Named:
    def title(self) -> String
end
impl Named for Counter:
    def title(self) -> String: "counter" end
end
def reset(counter: Counter): counter.count = 0 end
def shout(text: String) -> String: upper(text) end
val counter = Counter()
val numbers = [1, 2]
val user = {name = "Ana", age = 30}
`;

const files = (code: string) => ({
  "main.rpy": /^(import|from) /.test(code) ? code : DECLARATIONS + code,
  "shapes.rpy": SHAPES,
  "util/text.rpy": "def pad(): end\n",
});

describe("hover", () => {
  const hover = async (code: string) => (await editor.ask("hover", files(code)))?.contents.value;

  test.each([
    ["print(num‸bers)", "val numbers: List[Int]"],
    ["var be‸st = Nothing\nbest = Just(2.5)", "var best: Maybe[Real]"],
    ["numbers.map(lambda n‸: n)", "n: Int"],
    ['print(f"{user.a‸ge}")', "age: Int"],
    ["counter.add(st‸ep = 1)", "step: Int"],
    ["counter.ti‸tle()", "def title(self: Self) -> String"],
    ["async def lo‸ad() -> Int: 1 end", "async def load() -> Int"],
    ["val c: Coun‸ter = counter", "class Counter:\n    var count: Int\nend"],
    ["type Pa‸ir[T] = (T, T)", "type Pair[T] = (T, T)"],
    ["def top[T: Ord](x: T‸): end", "[T: Ord]"],
    ["class Box[T]:\n    val item: T\nend\nBox(1).it‸em", "val item: Int"],
    ["import shapes\nshapes.Cir‸cle(1)", "Circle(radius: Int) -> Shape"],
    ["sho‸ut(1, 2, 3)", "def shout(text: String) -> String"],
  ])("%j", async (code, expected) => {
    expect(await hover(code)).toBe(`\`\`\`rpy\n${expected}\n\`\`\``);
  });

  test("adds the comment above a declaration, or the library's description", async () => {
    expect(await hover("counter.cou‸nt")).toBe("```rpy\nvar count: Int\n```\nHow many so far.");
    expect(await hover("from shapes import area as a‸")).toMatch(
      /def area\(shape: Shape\) -> Int.*How much it covers/s,
    );
    expect(await hover('spl‸it("a b", " ")')).toMatch(/def split\(.*sep: String.*The pieces between/s);
    expect(await hover("val n: In‸t = 1")).toContain("whole number");
  });

  test("is silent where there is no name", async () => {
    expect(await hover('print("coun‸ter") # counter')).toBeUndefined();
  });
});

describe("completion", () => {
  const complete = (code: string) => editor.ask("completion", files(code));
  const labels = async (code: string) => (await complete(code)).map(({ label }) => label);

  test("offers the names in scope, nearest first", async () => {
    const found = await labels(
      "def f(limit: Int):\n    if True: val gone = 1 end\n    val near = 1\n    ‸\n    val later = 2\nend\n",
    );
    expect(found.slice(0, 2).sort()).toEqual(["limit", "near"]);
    expect(found).toEqual(
      expect.arrayContaining(["counter", "reset", "Counter", "print_line", "Just", "debug", "while"]),
    );
    expect(found.filter((name) => ["gone", "later", "title", "debug.print"].includes(name))).toEqual([]);
  });

  test("after a dot offers fields, methods, then the functions that fit", async () => {
    const items = await complete("counter.‸");
    expect(items.slice(0, 4)).toMatchObject([
      { label: "count", detail: "var count: Int", documentation: { value: "How many so far." } },
      { label: "add" },
      { label: "title" },
      { label: "reset", detail: "def reset(counter: Counter)" },
    ]);
    expect(items.filter(({ label }) => ["shout", "append", "numbers", "while"].includes(label))).toEqual([]);
  });

  test.each([
    ["numbers.‸", ["append", "sum", "sorted", "to_string"], ["upper", "join", "keys", "reset"]],
    ["[counter].‸", ["append", "len", "sorted"], ["sum", "join"]],
    ['"a".‸', ["upper", "shout"], ["append"]],
    ["var xs = []\nxs.‸", ["append", "join"], ["upper"]],
    ["def f[T: Named](x: T, xs: List[T]): x.‸ end", ["title"], ["add"]],
    ["def f[T](xs: List[T]): xs.‸ end", ["append", "map"], ["sum"]],
    ["from shapes import origin\norigin.‸", ["area", "scale"], ["_secret"]],
    ["import shapes\nshapes.‸", ["area", "origin", "Shape", "Circle"], ["_secret", "len"]],
    ["import shapes\nval s: shapes.‸", ["Shape"], ["area"]],
    ["import util.text\nutil.text.‸", ["pad"], ["len"]],
    ["from shapes import ‸", ["area", "Shape"], ["_secret", "len"]],
    ["from shapes import area, sc‸", ["scale"], ["len"]],
    ["def f(x: ‸", ["Int", "Counter", "Maybe"], ["counter", "len"]],
    ["def f[T](x: List[‸]): end", ["T", "String"], ["counter"]],
    ["def f() -> Co‸: end", ["Counter"], ["counter"]],
    ["extern def f(x: ‸", ["Int"], ["counter"]],
    ["parse_json[‸]", ["Int"], ["while"]],
    ["print(@‸)", ["shout"], ["counter"]],
    ["counter.add(‸", ["step = ", "numbers"], ["self = ", "while"]],
    ["import shapes\nshapes.scale(shapes.Dot, 2, ‸)", ["rounded = "], ["factor = "]],
    ["val x = in‸", ["input"], ["x"]],
    ["class A:\n    def f(self):\n        cou‸", ["self", "counter"], []],
  ])("%j", async (code, present, absent) => {
    const found = await labels(code);
    expect(present.filter((name) => !found.includes(name))).toEqual([]);
    expect(absent.filter((name) => found.includes(name))).toEqual([]);
  });

  test.each([
    "user.‸\nprint(1)",
    "user.n‸",
    "(user).‸",
    "[user][0].‸",
    "user\n    .‸",
    "val x = 1 + user.‸",
    "print(len(user.‸",
    "print(user.‸\nprint(1)",
    "print(\n    1,\n    user.‸\n)",
    "print(\n    1,\n    user.‸\nprint(1)",
    "if user.‸",
    "if len(user.‸:\n    print(1)\nend",
    "def f():\n    while True:\n        val x = [user.‸\n    end\nend",
    "def f():\n    user.‸\n\ndef g(): end",
    "print([user].map(lambda u: u.‸",
    "print([u.‸ for u in [user]]",
    'print(f"{user.‸}")',
    'print(f"a {{ {len(user.‸',
    "match user.‸",
    "user.‸ = 1",
    "val broken = (\nuser.‸",
    "user with {n‸ = 1}",
    "user with {‸}",
    "match user:\n    case {‸}: 1\nend",
  ])("finds the fields in %j", async (code) => {
    expect((await labels(code)).slice(0, 2)).toEqual(["name", "age"]);
  });

  test.each([
    ["from shapes import origin\nmatch origin:\n    case ‸", ["Circle", "Dot"]],
    ["match numbers.first():\n    case J‸: 1\nend", ["Just", "Nothing"]],
    ["from shapes import Shape\nShape.‸", ["Circle", "Dot"]],
    ["validate.‸", ["not_empty", "range", "email"]],
    ["import ‸", ["shapes", "util", "collections", "itertools", "os", "re", "time", "js"]],
    ["from util.‸", ["text"]],
    ['print("user.‸")', []],
    ['print(f"user.‸ {1}")', []],
    ["# user.‸", []],
    ["val x = 1.‸", []],
    ["val cou‸", []],
    ["def cou‸", []],
    ["def f(cou‸", []],
    ["nope.‸", []],
  ])("offers exactly what fits in %j", async (code, expected) => {
    expect(await labels(code)).toEqual(expected);
  });

  test("after a pipe puts first what takes the value", async () => {
    expect((await labels('"a" |> ‸'))[0]).toBe("shout");
  });

  test("replaces what has been typed of the name", async () => {
    const items = await editor.ask("completion", "val média = 1\nprint(mé‸)");
    const { textEdit } = items.find(({ label }) => label === "média");
    expect(editor.apply({ changes: { [editor.uri("main.rpy")]: [textEdit] } })["main.rpy"]).toMatch(/print\(média\)$/);
  });
});

describe("signature help", () => {
  /** The active signature, with its active parameter between stars. */
  async function help(code: string) {
    const answer = await editor.ask("signatureHelp", files(code));
    if (!answer) return undefined;
    const { label, parameters } = answer.signatures[answer.activeSignature];
    const [start, end] = parameters[answer.activeParameter]?.label ?? [];
    return end ? `${label.slice(0, start)}*${label.slice(start, end)}*${label.slice(end)}` : label;
  }

  const PAIR = "def pair[T](left: T, right: T): end\n";

  test.each([
    [`${PAIR}pair(‸)`, "pair[T](*left: T*, right: T)"],
    [`${PAIR}pair(‸`, "pair[T](*left: T*, right: T)"],
    [`${PAIR}pair([1, 2]‸, 3)`, "pair[T](*left: T*, right: T)"],
    [`${PAIR}pair("a, b", ‸\nprint(1)`, "pair[T](left: T, *right: T*)"],
    [`${PAIR}pair(shout("a"), 1 + ‸`, "pair[T](left: T, *right: T*)"],
    [`${PAIR}pair(\n    1,\n    ‸\n)`, "pair[T](left: T, *right: T*)"],
    [`${PAIR}pair(right = ‸)`, "pair[T](left: T, *right: T*)"],
    [`${PAIR}pair(1, 2, ‸)`, "pair[T](left: T, right: T)"],
    [`${PAIR}1 |> pair(‸)`, "pair[T](left: T, *right: T*)"],
    [`${PAIR}pair(1, shout("unfinished‸`, "shout(*text: String*) -> String"],
    ["counter.add(‸", "add(self: Counter, *step: Int*)"],
    ["Counter(‸)", "Counter(*count: Int = …*) -> Counter"],
    ["val twice = lambda (n: Int): 2 * n end\ntwice(‸)", "twice(*Int*) -> Int"],
    ["print(1, 2, ‸)", "print(**values: Any*)"],
    ["def f(a: Int): end\ndef f(a: Int, b: Int): end\nf(1, ‸)", "f(a: Int, *b: Int*)"],
    ['def f(a: Int): end\ndef f(a: String): end\nf("a"‸)', "f(*a: String*)"],
    ["import shapes\nshapes.Circle(‸", "Circle(*radius: Int*) -> Shape"],
    ['shout("a")‸', undefined],
    ["nope(‸)", undefined],
    ["numbers.each(lambda (n):\n    ‸\nend)", undefined],
  ])("%j", async (code, expected) => {
    expect(await help(code)).toBe(expected);
  });

  test("lists the overloads that take the subject, each with its description", async () => {
    const { signatures } = await editor.ask("signatureHelp", '"a".contains(‸');
    expect(signatures).toMatchObject([
      { label: expect.stringContaining("String"), documentation: { kind: "markdown" } },
      { label: expect.stringContaining("Iterable") },
    ]);
  });
});
