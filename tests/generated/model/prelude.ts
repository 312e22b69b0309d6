/** The declarations that generated programs may use. The operations that mention them say what they do. */
const DECLARATIONS = [
  "def call_all(thunks: List[fn() -> Int]) -> List[Int]:\n    [thunk() for thunk in thunks]\nend",
  'def trace[T](label: Int, value: T) -> T:\n    print(f"<{label}>")\n    value\nend',
  'def even(n: Int) -> Result[Int, String]:\n    if n % 2 == 0: Ok(n) else: Err(f"odd {n}") end\nend',
  "def positive(n: Int) -> Maybe[Int]:\n    if n > 0: Just(n) else: Nothing end\nend",
  "def hide(value: Any) -> Any: value end",
  "def same[T](one: T, other: T) -> Boolean: one == other end",
  "def holds[T](items: List[T], item: T) -> Boolean: item in items end",
  "def distinct[T](items: List[T]) -> Int: len(to_set(items)) end",
  "async def soon[T](value: T) -> T: value end",
  "data Shape:\n    | Dot\n    | Circle Int\n    | Rect(w: Int, h: Int)\n    | Ring Int\nend",
  "data Mark:\n    | Blank\n    | Ring Int\nend",
  "def weighed(first: Int, *others: Int) -> Int:\n    others.append(first)\n    others[0] + len(others)\nend",
  `data Debt: | Debt(n: Int) end
def +(a: Debt, b: Debt) -> Debt: Debt(a.n + b.n) end
def *(a: Int, b: Debt) -> Debt: Debt(a * b.n) end
def -(a: Debt) -> Debt: -1 * a end
impl Ord for Debt:
    def compare(self, other: Self) -> Int: if other.n < self.n: -1 elif other.n > self.n: 1 else: 0 end end
end
impl Show for Debt:
    def show(self) -> String: f"owes {self.n}" end
end`,
  `class Box:
    var n: Int
    var m: Int = 0
    var xs: List[Int] = [0, 0]
    def of(n: Int) -> Box: Box(n, m = n) end
    def bump(self, by: Int) -> Int:
        self.n += by
        self.n
    end
end`,
].map((text) => {
  const name = /(?:def|data|class) (\w+)/.exec(text)[1];
  const constructors = [...text.matchAll(/\| (\w+)/g)].map((found) => found[1]);
  return { name, text, mention: new RegExp(`\\b(${[name, ...constructors].join("|")})\\b`) };
});

export const declarationsUsedBy = (text) => DECLARATIONS.filter(({ mention }) => mention.test(text));
