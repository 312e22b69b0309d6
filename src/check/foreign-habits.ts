// What people bring from Python, JavaScript and Rust, with the RPython for it. A value that is one plain name can
// replace the habit as it stands; any other is a sentence.

function table(rows: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(Object.entries(rows).flatMap(([names, advice]) => names.split(" ").map((name) => [name, advice])));
}

export const NAME_HABITS = table({
  true: "True",
  false: "False",
  "null nil undefined none": "There is no null: an absent value is `Nothing`, and a present one `Just(x)`.",
  "str string String repr toString": "to_string",
  "int Int parseInt": "to_int",
  "float Real Number parseFloat": "to_real",
  BigInt: "to_big",
  "bool Boolean": "Nothing converts to a `Boolean`: compare instead, as in `n != 0`.",
  list: "to_list",
  "set Set": "Write a set as `{1, 2}` or `to_set(xs)`, and an empty one as `{}`.",
  "dict Dict Map": 'Write a dict as `{"a": 1}`, and an empty one as `{}`. `to_dict` makes one of pairs.',
  "println printf puts echo": "print_line",
  console: "Write `print_line(…)` to print a line.",
  "Math math": "The functions of mathematics need no prefix: write `sqrt(x)`, `floor(x)` or `PI`.",
  pow: "Write a power as `a ** b`.",
  yield: "Write `yield value` as a statement of a function whose result is written as `Iterator[…]`.",
  pass: "A block may be empty: leave `pass` out.",
  this: "A method's instance is its first parameter, `self`.",
  "isinstance typeof": "Test the type of an `Any` with `match`, as in `case Int(n):`.",
  "raise throw": "Return an `Err(…)` for an expected failure, or call `panic(…)` for a bug.",
  "length size": "len",
  push: "append",
  strip: "trim",
  "startswith startsWith": "starts_with",
  "endswith endsWith": "ends_with",
  toUpperCase: "upper",
  toLowerCase: "lower",
  includes: "contains",
  "index indexOf": "index_of",
  forEach: "each",
  extend: "Extend a list with `xs += ys`.",
  reverse: "reversed",
  format: 'Format text with an f-string, as in `f"{price:.2f}"`.',
  __name__: "A file's top level always runs, so it needs no guard: call `main()` there directly.",
  isdigit: "is_digit",
  isalpha: "is_alpha",
  isspace: "is_space",
  isupper: "is_upper",
  islower: "is_lower",
  "lstrip trimStart": "trim_start",
  "rstrip trimEnd": "trim_end",
  randint: "random_int",
  cmp_to_key: "Sort by a comparison with `sorted_with(xs, compare)`.",
  popleft: "pop_left",
  deque: "Write `from collections import Deque`, and make one with `Deque(xs)`.",
  Counter: "Write `from collections import tally`: `tally(xs)` gives a dict of counts.",
  "heappush heappop heapify": "Write `from collections import Heap`, which has `push` and `pop`.",
  appendleft: "append_left",
  is_none: "isNothing",
  is_err: "isError",
});

export const TYPE_HABITS = table({
  "int Integer i32 i64 u32 u64 usize long": "Int",
  "float Float double Double f32 f64 number Number": "Real",
  "str Str string char Char": "String",
  "bool Bool boolean": "Boolean",
  "None void Void": "Unit",
  "list Array Vec": "List",
  "dict Map HashMap": "Dict",
  Optional: "Maybe",
  "object Object": "Any",
  Callable: "Write a function type as `fn(Int) -> Int`.",
  Ord: "`Ord` is a bound, not a type: write `def f[T: Ord](x: T)`.",
  Show: "`Show` is not a type. Any value can be printed, so take an `Any` or a type parameter.",
  Generator: "Iterator",
  Parse: "`Parse` is a bound, not a type: write `def f[T: Parse](text: String) -> T`.",
});

/** Named arguments of Python's built-in functions. */
export const ARGUMENT_HABITS = table({
  "print.end print_line.end": "`print` adds no line end, and `print_line` adds one; neither takes `end`.",
  "split.maxsplit": 'That is called `limit`, and needs a separator: `split(s, "=", limit = 1)`.',
});

export const MODULE_HABITS = table({
  "math string functools": "The library needs no import: call its functions by name, as in `sqrt(2)`.",
  random: "The library needs no import: call `random()`, `random_int`, `choice`, `shuffle` or `seed`.",
  sys: "The library needs no import: call `args()`, `exit`, `read_line`, `read_all` or `print_error`.",
  json: "The library needs no import: call `to_json(value)` or `parse_json[T](text)`.",
  typing: "Types such as `List[Int]`, `Maybe[Int]` and `Any` need no import.",
  "heapq queue": "Write `from collections import Heap` for a priority queue, or `Deque` for a plain one.",
  bisect: "Write `from collections import bisect_left, bisect_right`.",
  "os.path pathlib shutil glob": "Write `import os`, which has `join`, `basename`, `listdir`, `walk` and more.",
  asyncio: "`async` and `await` need no import. `sleep` and `timeout` are in the module `time`.",
  datetime: 'Dates come from JavaScript: write `from js import Date`, or use a package such as `"date-fns"`.',
});

/** What Python's standard modules have and ours do not. */
export const MEMBER_HABITS = table({
  "re.match": "Use `search` with a pattern that begins with `^`, or `fullmatch` for the whole text.",
  "re.findall re.finditer": "Use `find_all`, which gives matches: `[m.text for m in re.find_all(pattern, text)]`.",
  "re.I re.IGNORECASE re.M re.MULTILINE re.S re.DOTALL re.X re.VERBOSE re.A re.ASCII":
    "Flags go at the start of the pattern: `(?i)`, `(?m)`, `(?s)`, `(?x)` or `(?a)`.",
  "os.path":
    "Its functions are in `os` itself: `os.join`, `os.basename`, `os.dirname`, `os.is_dir`. `file_exists` needs no import.",
  "os.environ": 'Read a variable with `os.getenv("NAME")`.',
  "os.mkdir": "makedirs",
  "time.time": "now",
  "time.perf_counter time.monotonic": "Use the library's `clock()`.",
  "collections.deque": "Deque",
  "collections.Counter": "Count with `tally(xs)`, which gives a dict, and rank that with `most_common`.",
  "collections.defaultdict": "Use a dict with `get(d, key, fallback)`, or `group_by`.",
  "collections.OrderedDict": "Every dict keeps the order of insertion.",
  "collections.namedtuple": "Use a record, as in `{x = 1, y = 2}`.",
  "itertools.islice": "Use the library's `take` and `drop`, which keep an iterator lazy.",
  "itertools.accumulate": "Use the library's `scan`.",
  "itertools.groupby": "Use the library's `group_by`.",
  "itertools.takewhile itertools.dropwhile": "Use the library's `take_while` and `drop_while`.",
});

export function isReplacement(advice: string): boolean {
  return !advice.includes(" ");
}
