import { COMMAND_NAMES, codeOf } from "./commands.ts";
import type { EntryCompiler } from "./compiler.ts";

const INDENT = "    ";

/** What Tab offers at the end of `line`, which follows the lines `before` of its entry; and the text that it replaces. */
export function complete(compiler: EntryCompiler, before: string, line: string): [string[], string] {
  if (line.trim() === "") return [[line + INDENT], line];
  const starting = (words: readonly string[], typed: string): [string[], string] => [
    [...new Set(words)].filter((word) => word.startsWith(typed)).sort(),
    typed,
  ];
  if (before === "" && /^:\w*$/.test(line))
    return starting(
      COMMAND_NAMES.map((name) => `:${name} `),
      line,
    );
  const code = codeOf(before + line);
  const { suggestions, span } = compiler.completions(code);
  const names = suggestions.map(({ name }) => name);
  return starting(names, code.slice(span.start));
}
