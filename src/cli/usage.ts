import { type ParseArgsConfig, parseArgs } from "node:util";
import { closestName } from "../diagnostics/suggest.ts";

/** Wrong usage, or a file that cannot be read or written: printed without a stack, and the status is 2. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Known extends Options> = ReturnType<
  typeof parseArgs<{ args: string[]; options: Known; allowPositionals: true }>
>;

/** Node's parser, with messages of our own. `advice` is for an unknown option that resembles no known one. */
export function parseOptions<const Known extends Options>(args: string[], options: Known, advice = ""): Parsed<Known> {
  const loose: ParseArgsConfig & { tokens: true } = { args, options, strict: false, tokens: true };
  for (const token of parseArgs(loose).tokens) {
    if (token.kind !== "option") continue;
    const type = Object.hasOwn(options, token.name) ? options[token.name]?.type : undefined;
    if (type === undefined) {
      const similar = closestName(token.name, Object.keys(options));
      const hint = similar ? `did you mean --${similar}?` : advice;
      throw new UsageError(`unknown option ${token.rawName}${hint && `; ${hint}`}`);
    }
    if (type === "boolean" && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value`);
    const isMissing = !token.value || (!token.inlineValue && /^-./.test(token.value));
    if (type === "string" && isMissing) throw new UsageError(`${token.rawName} needs a value`);
  }
  return parseArgs({ args, options, allowPositionals: true });
}

export function oneOf<const Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((it) => it === value);
  if (choice === undefined) throw new UsageError(`${flag} must be one of ${choices.join(", ")}, not "${value}"`);
  return choice;
}
