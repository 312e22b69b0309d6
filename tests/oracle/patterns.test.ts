import fc from "fast-check";
import { expect, test } from "vitest";
import { askPython, askRPython, describeWithPython, expectAsPython } from "../support/python.ts";

const SEED = Number(process.env.RPY_SEED ?? 17);
const RUNS = Number(process.env.RPY_CASES ?? 2500);

const sample = (parts, numRuns = RUNS) => fc.sample(fc.tuple(...parts), { seed: SEED, numRuns });
const joined = (unit, maxLength: number) => fc.string({ unit, maxLength, size: "max" });
const among = (words: string) => fc.constantFrom(...words.split(" "));

const atom = fc.oneof(
  { weight: 5, arbitrary: among("a a b b c") },
  {
    weight: 3,
    arbitrary: among(String.raw`. \w \W \d \D \s \S \n é 🌍 K ſ σ [ab] [^a] [^\W\d] [\Wa] [a-zÀ-ü] [\S\n] []a-]`),
  },
  { weight: 2, arbitrary: among(String.raw`(?:^) (?:$) (?:\b) (?:\B) (?:\A) (?:\Z) (?:\1) (?:\2)`) },
);
const repeat = fc.oneof(fc.constant(""), among("* + ? *? +? ?? {2} {,2} {1,} {1,2}? {0} *+ ++ ?+"));
const opening = among("( ( ( ( (?: (?: (?: (?= (?! (?<= (?<! (?> (?i: (?s: (?m: (?-i:");

function wellFormed(depth: number) {
  const group = () => fc.tuple(opening, wellFormed(depth - 1)).map(([open, body]) => `${open}${body})`);
  const piece = fc.tuple(depth === 0 ? atom : fc.oneof(atom, group()), repeat).map((parts) => parts.join(""));
  const sequence = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(""));
  return fc.oneof(
    sequence,
    sequence,
    fc.tuple(sequence, sequence).map((parts) => parts.join("|")),
  );
}

const flagged = fc
  .tuple(fc.oneof(fc.constant(""), among("(?i) (?m) (?s) (?a) (?ai) (?ms)")), wellFormed(2))
  .map((parts) => parts.join(""));
const soup = joined(
  fc.constantFrom(..."ab1208-,^$.*+?{}[]()|\\# \nxuZ:<>=!", "(?", "(?P<n>", "(?P=n)", "(?x)", "(?#", "\\x4", "\\1"),
  7,
);
const texts = fc.array(
  fc.oneof(
    joined(fc.constantFrom(..."aabbc\n 1"), 6),
    joined(fc.constantFrom(..."abAB\n _٣éÉ🌍kKKsſςΣİ\u00a0\x1c"), 6),
  ),
  { minLength: 4, maxLength: 4 },
);

// Python 3.14 began to match `\B` in an empty text, which 3.11 does not.
const PYTHON = `
import re
def shown(m): return m and [m.start(), m.end(), [m.group(0), *m.groups()]]
def answer(pattern, texts):
    try: p = re.compile(pattern)
    except Exception: return "bad"
    try: return [[shown(p.search(t)), shown(p.fullmatch(t)), [shown(m) for m in p.finditer(t)], p.sub(r"<\\g<0>$&>", t)]
        for t in texts if t or "\\\\B" not in pattern]
    except SystemError: return "undecided"`;

const RPY = String.raw`
import re
def shown(m: re.Match) -> (Int, Int, List[Maybe[String]]): (m.start, m.end, [Just(m.text), *m.groups()]) end
def answer(pattern: String, texts: List[String]) -> Any:
    match re.compile(pattern):
        case Err(reason): reason
        case Ok(p):
            [(p.search(t).map(shown), p.fullmatch(t).map(shown), map(p.find_all(t), shown), p.sub(r"<\g<0>$&>", t))
                for t in texts if t != "" or "\\B" not in pattern]
    end
end`;

/** Gives the share of Python's good patterns that are answered. */
async function compare(cases) {
  const wanted = askPython(PYTHON, cases);
  const given = await askRPython(RPY, cases);
  const rows = cases.map((input, index) => ({ input, python: wanted[index], rpy: given[index] }));
  const isRefused = ({ python, rpy }) =>
    typeof rpy === "string" && (python === "bad" || /not supported|can ignore case only/.test(rpy));
  const wrong = rows.filter(
    (row) => !isRefused(row) && row.python !== "undecided" && JSON.stringify(row.python) !== JSON.stringify(row.rpy),
  );
  const shortest = wrong.sort((a, b) => a.input[0].length - b.input[0].length).slice(0, 8);
  expect(
    shortest.map((row) => JSON.stringify(row)),
    `${wrong.length} differ`,
  ).toEqual([]);
  const good = rows.filter(({ python }) => python !== "bad");
  return good.filter((row) => !isRefused(row)).length / good.length;
}

describeWithPython("`re` answers as Python does, or refuses", () => {
  test("well-formed patterns", async () => {
    expect(await compare(sample([flagged, texts]))).toBeGreaterThan(0.7);
  });

  test("any text as a pattern", async () => {
    const subjects = fc.array(joined(fc.constantFrom(..."ab12-,{}] \n#\x01"), 5), { minLength: 3, maxLength: 3 });
    expect(await compare(sample([soup, subjects]))).toBeGreaterThan(0.95);
  });

  test("patterns that people write are not refused", async () => {
    const subjects = [
      "The the cat sat\n",
      "🌍 ana@mail.com.br, 3.14e-2",
      "'a' \"b\" <i>x</i> 2026-12-24",
      "",
      "ΟΔΟΣ οδοσ",
    ];
    const patterns = String.raw`(?i)\b(\w+)\s\1\b
[\w.+-]+@[\w-]+(\.[\w-]+)+
[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?
(['"])(.*?)\1
<(?P<tag>\w+)>.*?</(?P=tag)>
(?x) (\d{4}) - (\d{,2}) # a date
\w+$
\w*\Z
(?<=(@))\w+|\s*
(?:\s*,?)*`.split("\n");
    expect(await compare(patterns.map((pattern) => [pattern, subjects]))).toBe(1);
  });

  test("splitting, counts, replacements and escaping", () =>
    expectAsPython(
      {
        python: `
import re
def answer(pattern, repl, text, n):
    return [re.split(pattern, text, maxsplit=n), re.sub("(?P<n>a)|(b)", repl, text, count=n),
        re.sub(pattern, lambda m: str(m.start()), text, count=n), re.escape(repl + text)]`,
        rpy: `
import re
def answer(pattern: String, repl: String, text: String, n: Int) -> Any:
    (re.split(pattern, text, n), re.sub("(?P<n>a)|(b)", repl, text, n),
        re.sub(pattern, lambda m: to_string(m.start), text, count = n), re.escape(repl + text))
end`,
      },
      sample(
        [
          among(String.raw`a* ,\s* \b (,) (a*)(b?) $ |a 🌍 (?=b)`),
          joined(among(String.raw`x $1 $& $$ \1 \2 \g<n> \g<0> \g<2> \n \\ \- \0 \101 \é 🌍`), 4),
          joined(fc.constantFrom(..."ab, \n🌍.#~\v"), 8),
          fc.integer({ min: -1, max: 3 }),
        ],
        500,
      ),
    ));

  test("letter case and classes, on the characters that Python knows", () => {
    const [known] = askPython(
      `
from unicodedata import category
def answer():
    return "".join(c for c in map(chr, range(0x1f000)) if category(c) not in ("Cn", "Cs", "Co", "Lo", "So"))`,
      [[]],
    );
    const ranges = ["a-z", "À-ÿ", "Ā-ſ", "ƀ-ɏ", "Ά-ώ", "А-я", "ẞ", "ǅ", "µ", "ἀ-ᾯ", "Ⅰ-Ⅻ", "𐐀-𐐧"];
    const patterns = [...ranges.map((range) => `(?i)[${range}]`), ...[..."wWdDsS"].map((letter) => `\\${letter}`)];
    return expectAsPython(
      {
        python: "import re\ndef answer(pattern, text): return re.sub(pattern, '', text)",
        rpy: 'import re\ndef answer(pattern: String, text: String) -> String: re.sub(pattern, "", text) end',
      },
      patterns.map((pattern) => [pattern, known]),
    );
  });
});
