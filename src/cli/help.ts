import { COMMANDS, type Command } from "./commands.ts";

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}

export function generalHelp(): string {
  const commands = table(Object.entries(COMMANDS).map(([name, { usage, summary }]) => [`${name} ${usage}`, summary]));
  const options = table([
    ["-h, --help", "Show this help, or the options of a command"],
    ["-v, --version", "Show the version"],
  ]);
  return `rpy compiles RPython to JavaScript.\n\nUsage: rpy COMMAND [OPTIONS]\n\nCommands:\n${commands}\nOptions:\n${options}`;
}

export function commandHelp(name: string, { usage, summary, options }: Command): string {
  const list = options === undefined ? "" : `\nOptions:\n${table(Object.entries(options))}`;
  return `${`Usage: rpy ${name} ${usage}`.trimEnd()}\n\n${summary}.\n${list}`;
}
