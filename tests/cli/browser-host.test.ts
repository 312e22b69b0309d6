// The runtime in a realm that has a console and a prompt, and nothing of Node.
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { libFile } from "../../src/node/package-files.ts";
import { javascriptOf } from "../support/programs.ts";

async function consoleOf(source: string, globals = {}) {
  const [{ text }] = buildSync({
    stdin: { contents: javascriptOf(source), resolveDir: "." },
    alias: { "rpy-lang/runtime": libFile("runtime.js") },
    bundle: true,
    write: false,
  }).outputFiles;
  const lines: string[] = [];
  const console = { log: (line) => lines.push(line), error: (line) => lines.push(`error: ${line}`) };
  runInNewContext(text, { console, setTimeout, ...globals });
  await new Promise((resolve) => setTimeout(resolve, 5));
  return lines;
}

test("output reaches the console line by line, the last unfinished one too", async () => {
  const lines = await consoleOf('print("a")\nprint_line("b\\n\\nc")\nprint_error("d")\nprint("e")');
  expect(lines).toEqual(["ab", "", "c", "error: d", "e"]);
});

test("input asks with prompt, and Cancel is the end of input", async () => {
  const answers = ["4 5", null];
  const questions: string[] = [];
  const prompt = (question: string) => questions.push(question) && answers.shift();
  const source = 'print_line(input_int("sum? ") + input_int())\nprint_line(read_line())';
  expect(await consoleOf(source, { prompt })).toEqual(["sum? 4 5", "9", "Nothing"]);
  expect(questions).toEqual(["sum? ", ""]);
});

test("file functions say why they fail", async () => {
  expect(await consoleOf('print(read_file("a"))')).toEqual([expect.stringMatching(/^Err.*browser has no file system/)]);
});

test("a page can supply input and output", async () => {
  const input = ["one", "two\r\nthree", "four"];
  const written: string[] = [];
  const rpyHost = { read: () => input.shift(), write: (text, stream) => written.push(`${stream} ${text}`) };
  expect(await consoleOf("print(input())\nprint_error(read_all())", { rpyHost })).toEqual([]);
  expect(written).toEqual(["stdout one", "stderr two\nthree\nfour\n"]);
});
