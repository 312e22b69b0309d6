import { effect, later } from "./declare.ts";
import type { LibraryArea } from "./entry.ts";

export const OUTPUT: LibraryArea = {
  title: "Output",
  entries: [
    effect("print", "Writes the values, joined by spaces, with no line end.", { "(*values: Any)": "print" }),
    later(effect("print", "The same, joined by `sep`.", { "(*values: Any, sep: String)": "printJoined" })),
    effect("print_line", "Writes the values, joined by spaces, and a line end.", { "(*values: Any)": "printLine" }),
    later(effect("print_line", "The same, joined by `sep`.", { "(*values: Any, sep: String)": "printLineJoined" })),
    effect("print_error", "Writes the values, joined by spaces, and a line end to standard error.", {
      "(*values: Any)": "printError",
    }),
    later(effect("print_error", "The same, joined by `sep`.", { "(*values: Any, sep: String)": "printErrorJoined" })),
  ].flat(),
};

export const INPUT: LibraryArea = {
  title: "Input",
  entries: [
    effect("input", 'Writes the prompt and reads the rest of the line; `""` at the end of input.', {
      '(prompt: String = "") -> String': "input",
    }),
    effect(
      "input_int",
      "Reads the next word as a whole number, and the line end too if only blanks are left. Panics on bad text or at the end of input.",
      { '(prompt: String = "") -> Int': "inputInt" },
    ),
    effect(
      "input_real",
      "Reads the next word as a number, and the line end too if only blanks are left. Panics on bad text or at the end of input.",
      { '(prompt: String = "") -> Real': "inputReal" },
    ),
    effect("read_line", "The rest of the line, or `Nothing` at the end of input.", {
      "() -> Maybe[String]": "readLine",
    }),
    effect("read_all", "All the input that is left.", { "() -> String": "readAll" }),
  ].flat(),
};

export const FILES: LibraryArea = {
  title: "Files",
  entries: [
    effect("open", 'The text of a file; the mode must be `"r"`. Panics on failure.', {
      '(path: String, mode: String = "r") -> String': "openRead",
    }),
    effect(
      "open",
      'Replaces a file\'s text (mode `"w"`), or adds the text and a line end (mode `"a"`). Panics on failure.',
      { "(path: String, mode: String, text: String)": "openWrite" },
    ),
    effect("read_file", "The text of a file, or why it could not be read.", {
      "(path: String) -> Result[String, String]": "readFile",
    }),
    effect("write_file", "Creates a file or replaces its text.", {
      "(path: String, text: String) -> Result[Unit, String]": "writeFile",
    }),
    effect("append_file", "Adds the text, as it is, to the end of a file, which is created if needed.", {
      "(path: String, text: String) -> Result[Unit, String]": "appendFile",
    }),
    effect("file_exists", "Whether something exists at the path.", { "(path: String) -> Boolean": "fileExists" }),
  ].flat(),
};

export const PROCESS: LibraryArea = {
  title: "Process",
  entries: [
    effect("args", "The program's arguments, without its own name.", { "() -> List[String]": "args" }),
    effect("exit", "Ends the program with the given status.", { "(code: Int = 0) -> Never": "exit" }),
    effect("clock", "Seconds since some fixed moment, for measuring how long things take.", { "() -> Real": "clock" }),
    effect("random", "A random number from 0 up to, but not including, 1. Not for secrets.", {
      "() -> Real": "random",
    }),
    effect("random_int", "A random whole number from `low` to `high`, both included. Panics if `low > high`.", {
      "(low: Int, high: Int) -> Int": "randomInt",
    }),
    later(
      effect("choice", "A random element or character. Panics if there are none.", {
        "[T](xs: List[T]) -> T": "choice",
        "(s: String) -> String": "choiceOfText",
      }),
    ),
    later(effect("shuffle", "Puts the list itself in a random order.", { "[T](xs: List[T])": "shuffle" })),
    later(
      effect(
        "seed",
        "Makes the four functions above give the same results in every run: those that Python gives after `random.seed(n)`.",
        { "(n: Int)": "seed" },
      ),
    ),
  ].flat(),
};
