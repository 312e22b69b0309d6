import { later, pure } from "./declare.ts";
import type { LibraryArea } from "./entry.ts";

export const STRINGS: LibraryArea = {
  title: "Strings",
  entries: [
    pure("len", "The number of characters, that is, of code points.", { "(s: String) -> Int": "textLength" }),
    pure("str_concat", "Any two values as `print` writes them, with nothing between.", {
      "(a: Any, b: Any) -> String": "strConcat",
    }),
    pure("join", 'The parts with `sep` between them; `""` if there are none.', {
      '(parts: List[String], sep: String = "") -> String': "join",
      '(parts: Set[String], sep: String = "") -> String': "joinSet",
      "(sep: String, parts: List[String]) -> String": "joinWith",
    }),
    pure("split", "The words between runs of white space; `[]` if there are none.", {
      "(s: String) -> List[String]": "words",
    }),
    pure("split", "The pieces between the occurrences of `sep`, empty ones too. Panics if `sep` is empty.", {
      "(s: String, sep: String) -> List[String]": "split",
    }),
    later(
      pure("split", "The same, but cut at the first `limit` occurrences only; a negative `limit` means all.", {
        "(s: String, sep: String, limit: Int) -> List[String]": "splitAtMost",
      }),
    ),
    pure("lines", 'The lines without their ends. A last line end starts no new line, so `""` gives `[]`.', {
      "(s: String) -> List[String]": "lines",
    }),
    pure("chars", "Each character as a string of its own.", { "(s: String) -> List[String]": "chars" }),
    pure("upper", "The text in upper case.", { "(s: String) -> String": "upper" }),
    pure("lower", "The text in lower case.", { "(s: String) -> String": "lower" }),
    pure("trim", "The text without white space at either end.", { "(s: String) -> String": "trim" }),
    pure("trim_start", "The text without white space at its start.", { "(s: String) -> String": "trimStart" }),
    pure("trim_end", "The text without white space at its end.", { "(s: String) -> String": "trimEnd" }),
    pure("is_digit", 'Whether every character is a digit, of any script or raised as in `"²"`; `False` for `""`.', {
      "(s: String) -> Boolean": "isDigit",
    }),
    pure("is_alpha", 'Whether every character is a letter, of any script; `False` for `""`.', {
      "(s: String) -> Boolean": "isAlpha",
    }),
    pure("is_space", 'Whether every character is white space; `False` for `""`.', {
      "(s: String) -> Boolean": "isSpace",
    }),
    pure("is_upper", "Whether some character has a case, and all of those are in upper case.", {
      "(s: String) -> Boolean": "isUpper",
    }),
    pure("is_lower", "Whether some character has a case, and all of those are in lower case.", {
      "(s: String) -> Boolean": "isLower",
    }),
    pure("contains", 'Whether `part` occurs in the text; `""` always does.', {
      "(s: String, part: String) -> Boolean": "textHas",
    }),
    pure("starts_with", "Whether the text begins with `prefix`.", {
      "(s: String, prefix: String) -> Boolean": "startsWith",
    }),
    pure("ends_with", "Whether the text ends with `suffix`.", { "(s: String, suffix: String) -> Boolean": "endsWith" }),
    pure("replace", "The text with every `old` changed to `new`. An empty `old` is found around each character.", {
      "(s: String, old: String, new: String) -> String": "replace",
    }),
    pure("reversed", "The characters in the opposite order.", { "(s: String) -> String": "reversedText" }),
    pure(
      "pad_left",
      "The text with `fill` before it, up to `width` characters; never cut. Panics unless `fill` is one character.",
      { '(s: String, width: Int, fill: String = " ") -> String': "padLeft" },
    ),
    pure(
      "pad_right",
      "The text with `fill` after it, up to `width` characters; never cut. Panics unless `fill` is one character.",
      { '(s: String, width: Int, fill: String = " ") -> String': "padRight" },
    ),
    pure("ord", "The code point of a character. Panics unless the string is one character long.", {
      "(c: String) -> Int": "ord",
    }),
    pure("chr", "The character with this code point. Panics outside 0 to `0x10FFFF`, and on a surrogate.", {
      "(code: Int) -> String": "chr",
    }),
    pure("index_of", "The position at which `part` first occurs, or `Nothing`.", {
      "(s: String, part: String) -> Maybe[Int]": "textIndexOf",
    }),
    pure("take", "The first `n` characters: all if there are fewer, none if `n` is negative.", {
      "(s: String, n: Int) -> String": "takeText",
    }),
    pure("drop", "All but the first `n` characters: none if there are fewer, all if `n` is negative.", {
      "(s: String, n: Int) -> String": "dropText",
    }),
    pure("sorted", "The characters in order of code point.", { "(s: String) -> List[String]": "sorted" }),
    pure("min", 'The character with the lowest code point. Panics on `""`.', { "(s: String) -> String": "smallest" }),
    pure("max", 'The character with the highest code point. Panics on `""`.', { "(s: String) -> String": "largest" }),
    pure("enumerate", "Each character after its position.", { "(s: String) -> List[(Int, String)]": "enumerate" }),
    pure("zip", "The characters paired by position, as far as the shorter string goes.", {
      "(a: String, b: String) -> List[(String, String)]": "zipTexts",
    }),
    pure("map", "The result of `f` for each character.", {
      "[U](s: String, f: fn(String) -> U) -> List[U]": "mapElements",
    }),
    pure("any", 'Whether `f` holds for some character; `False` for `""`.', {
      "(s: String, f: fn(String) -> Boolean) -> Boolean": "any",
    }),
    pure("all", 'Whether `f` holds for every character; `True` for `""`.', {
      "(s: String, f: fn(String) -> Boolean) -> Boolean": "all",
    }),
    pure("count", "For how many characters `f` holds.", { "(s: String, f: fn(String) -> Boolean) -> Int": "count" }),
    later(
      pure("count", 'How often `part` occurs without overlapping. `""` is found around each character.', {
        "(s: String, part: String) -> Int": "countPart",
      }),
    ),
  ].flat(),
};
