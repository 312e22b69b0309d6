import { later, pure, reads } from "./declare.ts";
import type { LibraryArea } from "./entry.ts";

const JOINS = 'The parts with `sep` between them; `""` if there are none.';

export const STRINGS: LibraryArea = {
  title: "Strings",
  entries: [
    pure("len", "The number of characters, that is, of code points.", { "(s: String) -> Int": "textLength" }),
    pure("str_concat", "Any two values as `print` writes them, with nothing between.", {
      "(a: Any, b: Any) -> String": "strConcat",
    }),
    reads(
      "join",
      JOINS,
      { '(parts: Iterable[String], sep: String = "") -> String': "join" },
      { exactly: ["List", "Set"] },
    ),
    reads("join", JOINS, { "(sep: String, parts: Iterable[String]) -> String": "joinWith" }),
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
    later(pure("trim_start", "The text without white space at its start.", { "(s: String) -> String": "trimStart" })),
    later(pure("trim_end", "The text without white space at its end.", { "(s: String) -> String": "trimEnd" })),
    later(
      pure("is_digit", 'Whether every character is a digit, of any script or raised as in `"²"`; `False` for `""`.', {
        "(s: String) -> Boolean": "isDigit",
      }),
    ),
    later(
      pure("is_alpha", 'Whether every character is a letter, of any script; `False` for `""`.', {
        "(s: String) -> Boolean": "isAlpha",
      }),
    ),
    later(
      pure("is_space", 'Whether every character is white space; `False` for `""`.', {
        "(s: String) -> Boolean": "isSpace",
      }),
    ),
    later(
      pure("is_upper", "Whether some character has a case, and all of those are in upper case.", {
        "(s: String) -> Boolean": "isUpper",
      }),
    ),
    later(
      pure("is_lower", "Whether some character has a case, and all of those are in lower case.", {
        "(s: String) -> Boolean": "isLower",
      }),
    ),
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
    later(
      pure("count", 'How often `part` occurs without overlapping. `""` is found around each character.', {
        "(s: String, part: String) -> Int": "countPart",
      }),
    ),
  ].flat(),
};
