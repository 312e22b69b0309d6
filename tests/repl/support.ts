import { expect } from "vitest";
import { COMMAND, execute, project } from "../support/command.ts";

/** Pipes text to `rpy repl`, and gives both of its streams in the order in which they were written. */
export function session(input: string, files: Record<string, string> = {}) {
  const script = '"$0" "$1" repl 2>&1';
  return execute("sh", ["-c", script, process.execPath, COMMAND], { cwd: project(files), input }).stdout;
}

const TYPED = /^(>>>|\.\.\.)( |$)/;

/** Only the first line of each diagnostic, from its code on. */
function withoutDetails(output: string) {
  return output.replace(/^\S.*?:\d+:\d+: ((?:error|warning)\[.*\n)(?:(?: .*)?\n)*/gm, "$1");
}

/** Types the lines that follow `>>>` and `...`, and expects all the others as the answer. */
export function expectTranscript(transcript: string, files?: Record<string, string>) {
  const lines = transcript.replace(/^\n/, "").trimEnd().split("\n");
  const typed = lines.filter((line) => TYPED.test(line)).map((line) => `${line.slice(4)}\n`);
  const answers = lines.filter((line) => !TYPED.test(line)).map((line) => `${line}\n`);
  expect(withoutDetails(session(typed.join(""), files))).toBe(answers.join(""));
}
