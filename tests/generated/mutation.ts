import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findFixtures } from "../support/fixtures.ts";
import { rolls, shownAsText } from "./cases.ts";
import { Dice } from "./dice.ts";

const TOKEN = /f?"(?:[^"\\\n{]|\\.)*"|[\p{L}_][\p{L}\p{N}_]*|\d[\w.]*|[ \t]+|[-+*/%<>=!|]+|./gsu;
const STRAYS = [
  ..."end if else: elif match case def return val var lambda try: collect: defer await async break continue".split(" "),
  ...'( ) [ ] { } , : ; . ? _ @ = |> " \' f"{ """ \\ # * () [] {} Nothing todo 1e999 0n \0 \ud800 😀 \r \n'.split(" "),
];

/** Tokens that can often stand in for each other, so that many mutants get past the parser and the checker. */
const FAMILIES = [
  "+ - * / % **",
  "== != < <= > >= in",
  "= += -= *=",
  "and or",
  "val var",
  "break continue return",
  "try collect defer",
  "True False",
  "Int Real BigInt String Any Never Unit Boolean",
  "Just Ok Err",
].map((family) => family.split(" "));
const NUMBERS = ["0", "1", "-1", "2.5", "3n", "9007199254740991"];

function filesOf({ folder, stem }) {
  const read = (path) => readFileSync(join(folder, path), "utf8");
  const others =
    stem === "main" ? readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".rpy")) : [];
  return { ...Object.fromEntries(others.map((path) => [path, read(path)])), "main.rpy": read(`${stem}.rpy`) };
}

function changeTokens(text, dice) {
  const tokens = text.match(TOKEN) ?? [""];
  const solid = [...tokens.keys()].filter((index) => tokens[index].trim());
  const at = dice.pick(solid) ?? 0;
  const token = tokens[at];
  const isAlike = (other) => /^[a-z]/.test(other) === /^[a-z]/.test(token) && /^\w/.test(other) === /^\w/.test(token);
  const family = /^\d/.test(token) ? NUMBERS : FAMILIES.find((members) => members.includes(token));
  const nearby = tokens.slice(Math.max(0, at - 60), at + 60).filter((other) => other.trim());
  tokens[at] = dice.weighted([
    [family ? 12 : 0, () => dice.pick(family)],
    [6, () => dice.pick(nearby.filter(isAlike)) ?? ""],
    [2, () => ""],
    [1, () => `${token} ${dice.pick(STRAYS)}`],
    [1, () => dice.pick(STRAYS)],
    [1, () => token.slice(0, dice.below(token.length + 1))],
  ]);
  return tokens.join("");
}

function changeLines(text, dice, donor) {
  const lines = text.split("\n");
  const at = dice.below(lines.length);
  const place = () => dice.below(lines.length + 1);
  const wrap = (header) => lines.splice(at, 1, header, lines[at], "end");
  dice.weighted([
    [4, () => lines.splice(at, 1)],
    [4, () => lines.splice(place(), 0, ...lines.splice(at, 1))],
    [4, () => lines.splice(place(), 0, lines[at])],
    [
      3,
      () =>
        wrap(dice.pick(["if len(args()) > 0:", "for _ in range(2):", "defer:", "def later():", "val _ = collect:"])),
    ],
    [1, () => lines.splice(place(), 0, dice.pick(donor.split("\n")))],
    [1, () => lines.splice(at)],
  ]);
  return lines.join("\n");
}

/** Longer fixtures would make each case slow, and show no more. */
const LONGEST_FIXTURE = 4000;

const corpus = findFixtures()
  .map(filesOf)
  .filter((files) => files["main.rpy"].length <= LONGEST_FIXTURE);

/** A fixture whose entry has been changed in one to three places. */
export const mutants = rolls(24, 24).map((list) => {
  const dice = new Dice(list);
  const files = dice.pick(corpus);
  let text = files["main.rpy"];
  for (let changes = dice.pick([1, 1, 2, 3]); changes > 0; changes--) {
    text = dice.oneIn(2) ? changeLines(text, dice, dice.pick(corpus)["main.rpy"]) : changeTokens(text, dice);
  }
  return shownAsText({ text, files: { ...files, "main.rpy": text } });
});
