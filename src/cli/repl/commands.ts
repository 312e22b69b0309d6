import { closestName } from "../../diagnostics/suggest.ts";

const COMMANDS = {
  type: { usage: "CODE", summary: "Show the type of an expression, or what a name stands for, without running it" },
  js: { usage: "CODE", summary: "Show the JavaScript for some code, without running it" },
  help: { usage: "[NAME]", summary: "Show this help, or describe a function or a type" },
  quit: { usage: "", summary: "Leave; so does Ctrl-D" },
} as const;

export type CommandName = keyof typeof COMMANDS;

const isCommandName = (name: string): name is CommandName => Object.hasOwn(COMMANDS, name);

export const COMMAND_NAMES = Object.keys(COMMANDS).filter(isCommandName);

const COMMAND = /^\s*:(\S*)\s*/;

export const HELP = `Type RPython, and see each value with its type. An entry goes on until its blocks and brackets are closed.

${Object.entries(COMMANDS)
  .map(([name, { usage, summary }]) => `  ${`:${name} ${usage}`.padEnd(14)}${summary}\n`)
  .join("")}
  Tab           Complete a name, or indent
  Up, Down      Go through the history
  Ctrl-C        Stop the running code, or drop the entry being typed; earlier definitions stay
`;

/** The word after the colon, if the entry is a command. */
export function commandWordOf(entry: string): string | undefined {
  return COMMAND.exec(entry)?.[1];
}

/** The entry without its command. */
export function codeOf(entry: string): string {
  return entry.replace(COMMAND, "");
}

/** Any start of a name will do, as in `:t`. */
export function findCommand(word: string): CommandName | undefined {
  return COMMAND_NAMES.find((name) => word !== "" && name.startsWith(word));
}

export function unknownCommand(word: string): string {
  const similar = closestName(word, COMMAND_NAMES);
  return `there is no command :${word}; ${similar ? `did you mean :${similar}?` : "see :help"}`;
}
