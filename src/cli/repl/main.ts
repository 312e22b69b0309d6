import { isatty } from "node:tty";
import { fileHost } from "../../node/file-host.ts";
import { paletteOf, STDOUT, write } from "../terminal.ts";
import { EntryCompiler } from "./compiler.ts";
import { complete } from "./completer.ts";
import { entriesOf } from "./entries.ts";
import { EntryReader } from "./entry-reader.ts";
import type { LineHandlers } from "./lines.ts";
import { PipeLines } from "./pipe-lines.ts";
import { Runner } from "./runner.ts";
import { Session } from "./session.ts";
import { TerminalLines } from "./terminal-lines.ts";

const STDIN = 0;
const ENDED_BY_CTRL_C = 130;

/** Gives whether every entry went well. */
async function converse(entries: AsyncIterable<string>, session: Session, runner: Runner): Promise<boolean> {
  let isClean = true;
  for await (const entry of entries) {
    const outcome = await session.enter(entry);
    runner.finishLine();
    if (outcome === "quit") break;
    if (outcome === "failed") isClean = false;
  }
  return isClean;
}

/** Reads entries until the input ends, and gives the exit status. */
export async function repl(): Promise<number> {
  const isTerminal = isatty(STDIN) && isatty(STDOUT);
  const compiler = new EntryCompiler(fileHost());
  const handlers: LineHandlers = {
    complete: (line) => complete(compiler, reader.textSoFar, line),
    onInterrupt: () => {
      if (runner.isRunning) runner.interrupt();
      else if (!isTerminal) process.exit(ENDED_BY_CTRL_C);
    },
  };
  const lines = isTerminal ? new TerminalLines(handlers) : new PipeLines(handlers);
  const reader = new EntryReader(lines);
  const runner = new Runner(lines);
  if (isTerminal) write(STDOUT, "RPython. Type :help for help, and Ctrl-D to leave.\n");
  const session = new Session(compiler, runner, await paletteOf(STDOUT));
  try {
    const entries = entriesOf(reader, (code) => compiler.check(code).entry !== undefined);
    const conversation = converse(entries, session, runner).then((isClean) => (isClean || isTerminal ? 0 : 1));
    return await Promise.race([conversation, runner.ended]);
  } finally {
    runner.finishLine();
    runner.stop();
    lines.close();
  }
}
