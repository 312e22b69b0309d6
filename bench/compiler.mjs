// How long the compiler takes to start, to build and to answer an editor, and how it grows.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { measureEditor, measureForeignEditor } from "./editor.mjs";
import { largeProgram } from "./large-program.mjs";
import { milliseconds, node, printHeader, printRow, ROOT, race, ratio, rpy, run, SCRATCH } from "./measure.mjs";
import { bsc } from "./rescript.mjs";

function write(name, text) {
  writeFileSync(join(SCRATCH, name), text);
  return name;
}

function compared(title, ours, rival, theirs) {
  printRow(title, milliseconds(ours), `${rival}: ${milliseconds(theirs)}`, ratio(ours / theirs));
}

function measureBuild({ rounds, hasPeers }) {
  const flags = ["--strict", "--sourceMap", "--declaration", "--skipLibCheck", "--lib", "es2023", "--target", "es2023"];
  const commands = {
    rpy: rpy("build", write("large.rpy", largeProgram("rpy", 10_000)), "-o", "large"),
    tsc: node(join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, write("large.mts", largeProgram("ts", 10_000))),
    ...(hasPeers && { bsc: bsc(write("large.res", largeProgram("res", 10_000))) }),
  };
  const times = race(commands, { rounds, compare: false });
  const built = {
    rpy: node("large/large.js"),
    tsc: node("large.mjs"),
    ...(hasPeers && { bsc: node("large.res.mjs") }),
  };
  race(built, { rounds: 0 });
  for (const rival of ["tsc", "bsc"]) {
    if (times[rival]) compared("Cold build of 10,000 lines", times.rpy, `\`${rival}\``, times[rival]);
  }
}

function measureGrowth({ rounds }) {
  const build = (lines) => rpy("build", write(`lines${lines}.rpy`, largeProgram("rpy", lines)), "-o", "growth");
  const commands = { small: build(10_000), large: build(100_000) };
  const times = race(commands, { rounds, compare: false });
  compared("Cold build of 100,000 lines", times.large, "10,000 lines", times.small);
  const probe = write("peak.cjs", 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');
  const kilobytes = Number(
    run(node("--require", `./${probe}`, ...commands.large.slice(1)))
      .stderr.trim()
      .split("\n")
      .at(-1),
  );
  printRow("Peak memory for 100,000 lines", `${Math.round(kilobytes / 1024)} MB`, "", "");
}

function measureStart({ rounds }) {
  const programs = {
    "hello world": 'print_line("Hello, world!")\n',
    "a small recursive program": "def f(n: Int) -> Int: if n == 0: 1 else: n * f(n - 1) end end\nprint_line(f(10))\n",
  };
  for (const [title, text] of Object.entries(programs)) {
    const commands = { rpy: rpy("run", write("start.rpy", text)), node: node("-e", "0") };
    const times = race(commands, { rounds: rounds * 5, compare: false });
    compared(`\`rpy run\` of ${title}`, times.rpy, "`node -e 0`", times.node);
  }
}

export async function measureCompiler(options) {
  printHeader("Measure", "Result", "Against", "Ratio");
  measureBuild(options);
  measureGrowth(options);
  measureStart(options);
  const editor = await measureEditor();
  printRow("Diagnostics after an edit in 2,000 lines", `${Math.round(editor.diagnosticsMs)} ms`, "", "");
  printRow("Completion after an edit in 2,000 lines", `${Math.round(editor.completionMs)} ms`, "", "");
  const foreign = await measureForeignEditor();
  for (const [title, time] of [
    ["Diagnostics after an edit among 100 JavaScript calls", foreign.plainMs],
    ["… that makes a new call", foreign.callMs],
    ["… that adds a route with its handler", foreign.routeMs],
    ["Completion of a foreign value's members", foreign.completionMs],
  ]) {
    printRow(title, `${Math.round(time)} ms`, "", "");
  }
}
