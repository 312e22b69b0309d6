import { COMPILED, forAny, later, pure } from "./declare.ts";
import type { LibraryArea } from "./entry.ts";

export const CONVERSION: LibraryArea = {
  title: "Conversion",
  entries: [
    pure("to_string", "The value as `print` writes it.", { "(value: Any) -> String": "show" }),
    pure(
      "to_string_fixed",
      "The exact value rounded to so many decimal places, ties to even. Panics if `places` is negative.",
      {
        "(x: Real, places: Int) -> String": "toFixed",
        "(x: BigInt, places: Int) -> String": "toFixed",
      },
    ),
    pure(
      "to_int",
      "The number without its fraction; 1 or 0 for a `Boolean`. Panics on `NaN` and outside the range of `Int`.",
      {
        "(x: Int) -> Int": "identity",
        "(x: Real) -> Int": "realToInt",
        "(x: BigInt) -> Int": "bigToInt",
        "(x: Boolean) -> Int": "booleanToInt",
      },
    ),
    pure(
      "to_int",
      "Reads decimal digits with an optional sign, ignoring blanks around them. Panics on other text and outside the range of `Int`.",
      { "(text: String) -> Int": "textToInt" },
    ),
    later(
      pure(
        "to_int",
        "The same in a `base` from 2 to 36, where `0b`, `0o` or `0x` may precede the digits of its base. With 0, that prefix tells the base.",
        { "(text: String, base: Int) -> Int": "textToIntInBase" },
      ),
    ),
    forAny("to_int", "Int", "anyToInt"),
    pure("to_real", "The nearest `Real`. Panics if a `BigInt` is too large for one.", {
      "(x: Int) -> Real": "identity",
      "(x: Real) -> Real": "identity",
      "(x: BigInt) -> Real": "toReal",
    }),
    pure(
      "to_real",
      "Reads a number such as `-2`, `3.14`, `1e-9`, `inf` or `NaN`, ignoring blanks around it. Panics on other text.",
      { "(text: String) -> Real": "textToReal" },
    ),
    forAny("to_real", "Real", "anyToReal"),
    pure("to_big", "The number without its fraction. Panics on `NaN` and the infinities.", {
      "(x: Int) -> BigInt": "toBig",
      "(x: Real) -> BigInt": "toBig",
      "(x: BigInt) -> BigInt": "identity",
    }),
    pure("to_big", "Reads decimal digits with an optional sign, ignoring blanks around them. Panics on other text.", {
      "(text: String) -> BigInt": "textToBig",
    }),
    forAny("to_big", "BigInt", "anyToBig"),
    pure("parse_int", "As `to_int`, but bad text gives an `Err` that says what is wrong.", {
      "(text: String) -> Result[Int, String]": "readInt",
    }),
    later(
      pure("parse_int", "The same in a `base`. Panics if `to_int` does not take that base.", {
        "(text: String, base: Int) -> Result[Int, String]": "readIntInBase",
      }),
    ),
    pure("parse_real", "As `to_real`, but bad text gives an `Err` that says what is wrong.", {
      "(text: String) -> Result[Real, String]": "readReal",
    }),
    pure(
      "parse",
      "Checks, all the way down, that the value is a `T`, and gives a copy. The error holds the path to the fault.",
      { "[T: Parse](value: Any) -> Result[T, String]": COMPILED },
    ),
    pure("parse_json", "Reads JSON as a `T`, dropping extra fields. The error holds the path to the fault.", {
      "[T: Parse](text: String) -> Result[T, String]": COMPILED,
    }),
    pure(
      "to_json",
      "JSON without spaces, which `parse_json` reads back. Panics on what would not come back, such as `NaN` or a function.",
      { "[T](value: T) -> String": "toJson" },
    ),
    later(
      pure("to_json", "The same with each element and field on a line of its own, `indent` spaces further in.", {
        "[T](value: T, *, indent: Int) -> String": "toJson",
      }),
    ),
  ].flat(),
};
