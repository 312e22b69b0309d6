import { COMPILED, effect, later, pure } from "./declare.ts";
import type { LibraryArea } from "./entry.ts";

export const VALIDATION: LibraryArea = {
  title: "Checking",
  entries: [
    pure("validate.not_empty", "Whether it holds at least one character, element or key. A blank is a character.", {
      "(s: String) -> Boolean": "isNotEmpty",
      "[T](xs: List[T]) -> Boolean": "isNotEmpty",
      "[K, V](d: Dict[K, V]) -> Boolean": "isNotEmpty",
      "[T](s: Set[T]) -> Boolean": "isNotEmpty",
    }),
    pure("validate.range", "Whether `low <= x <= high`.", {
      "(x: Int, low: Int, high: Int) -> Boolean": "isInRange",
      "(x: Real, low: Real, high: Real) -> Boolean": "isInRange",
      "(x: BigInt, low: BigInt, high: BigInt) -> Boolean": "isInRange",
      "[T: Ord](x: T, low: T, high: T) -> Boolean": "isInRange",
    }),
    pure("validate.email", "Whether the text has the form `name@domain.ending`, without blanks or empty parts.", {
      "(s: String) -> Boolean": "isEmail",
    }),
  ].flat(),
};

export const ASSERTIONS: LibraryArea = {
  title: "Assertions and panics",
  entries: [
    effect(
      "assert",
      "Panics, showing the condition's source, unless it holds.",
      { '(condition: Boolean, message: String = "")': "assert" },
      { context: "source" },
    ),
    effect(
      "asserttrue",
      "The same as `assert`.",
      { '(condition: Boolean, message: String = "")': "assert" },
      { context: "source" },
    ),
    effect(
      "assertfalse",
      "Panics, showing the condition's source, if it holds.",
      { '(condition: Boolean, message: String = "")': "assertFalse" },
      { context: "source" },
    ),
    effect(
      "asserteq",
      "Panics unless the values are equal, showing both and where they first differ.",
      { '[T: Eq](a: T, b: T, message: String = "")': "assertEqual" },
      { context: "source" },
    ),
    effect(
      "assertneq",
      "Panics if the values are equal.",
      { '[T: Eq](a: T, b: T, message: String = "")': "assertNotEqual" },
      { context: "source" },
    ),
    effect(
      "assertfails",
      "Calls `f`, and panics unless that does.",
      { '[T](f: fn() -> T, message: String = "")': "assertFails" },
      { context: "source" },
    ),
    later(
      effect(
        "isolate",
        "Calls `f`. A panic in it runs its `defer`s, is reported on standard error, and becomes an `Err` with the message.",
        {
          "[T](f: fn() -> Promise[T]) -> Promise[Result[T, String]]": "isolateAsync",
          "[T](f: fn() -> T) -> Result[T, String]": "isolate",
        },
      ),
    ),
    effect("panic", "Ends the program as a bug, with the message and the calls that led here.", {
      "(message: String) -> Never": "panic",
    }),
    effect(
      "todo",
      "Stands for code not yet written: a warning when compiled, a panic when reached. Needs no parentheses.",
      { '(message: String = "") -> Never': "todo" },
    ),
    effect("unreachable", "Marks a place that cannot be reached, and panics if it is. Needs no parentheses.", {
      '(message: String = "") -> Never': "unreachable",
    }),
  ].flat(),
};

export const DEBUGGING: LibraryArea = {
  title: "Debugging",
  entries: [
    effect(
      "debug.print",
      "Writes its own place, the label and the value to standard error, and gives the value back.",
      { "[T](label: String, x: T) -> T": "debugPrint" },
      { context: "place" },
    ),
    later(
      effect("debug.print", "The same with no label.", { "[T](x: T) -> T": "debugPrintValue" }, { context: "place" }),
    ),
    pure("debug.inspect", "As `to_string`, but a string is quoted.", { "(x: Any) -> String": "inspect" }),
    effect("debug.breakpoint", "Stops here if a debugger is attached.", { "()": COMPILED }),
  ].flat(),
};
