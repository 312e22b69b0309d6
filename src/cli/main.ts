import { existsSync, readFileSync } from "node:fs";
import { closestName } from "../diagnostics/suggest.ts";
import { libFile } from "../node/package-files.ts";
import { COMMANDS, type Command } from "./commands.ts";
import { commandHelp, generalHelp } from "./help.ts";
import { STDERR, STDOUT, write } from "./terminal.ts";
import { UsageError } from "./usage.ts";

const WRONG_USAGE = 2;

function commandNamed(name: string): Command | undefined {
  return Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
}

function answer(text: string): number {
  write(STDOUT, text);
  return 0;
}

async function dispatch(args: string[]): Promise<number> {
  const [name, ...rest] = args;
  if (name === undefined) {
    write(STDERR, generalHelp());
    return WRONG_USAGE;
  }
  if (name === "--version" || name === "-v") {
    return answer(`${JSON.parse(readFileSync(libFile("../package.json"), "utf8")).version}\n`);
  }
  if (name === "--help" || name === "-h" || name === "help") {
    return commandNamed(rest[0] ?? "") ? dispatch([...rest, "--help"]) : answer(generalHelp());
  }
  const command = commandNamed(name);
  if (command === undefined) {
    if (/^-|[./\\]/.test(name) || existsSync(name) || existsSync(`${name}.rpy`)) return dispatch(["run", ...args]);
    const similar = closestName(name, Object.keys(COMMANDS));
    throw new UsageError(`unknown command "${name}"; ${similar ? `did you mean ${similar}?` : "see rpy --help"}`);
  }
  const own = rest.includes("--") ? rest.slice(0, rest.indexOf("--")) : rest;
  if (own.includes("--help") || own.includes("-h")) return answer(commandHelp(name, command));
  return (await command.load()).main(rest);
}

/** Runs `rpy` with these arguments, and gives its exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    write(STDERR, `error: ${error instanceof Error ? error.message : error}\n`);
    return error instanceof UsageError ? WRONG_USAGE : 1;
  }
}
