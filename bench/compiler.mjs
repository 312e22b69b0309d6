// How long the compiler takes to start, to build and to answer an editor, and how it grows.
import { mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { measureEditor, measureForeignEditor } from "./editor.mjs";
import { FOREIGN_PROGRAM, FOREIGN_TWIN } from "./foreign-program.mjs";
import { largeProgram, manyModules } from "./large-program.mjs";
import { milliseconds, node, printHeader, printRow, ROOT, race, ratio, rpy, run, SCRATCH } from "./measure.mjs";
import { bsc } from "./rescript.mjs";

function write(name, text) {
  writeFileSync(join(SCRATCH, name), text);
  return name;
}

function compared(title, ours, rival, theirs) {
  printRow(title, milliseconds(ours), `${rival}: ${milliseconds(theirs)}`, ratio(ours / theirs));
}

const tsc = (...args) =>
  node(join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--skipLibCheck", "--target", "es2023", ...args);
const EMITTING = ["--sourceMap", "--declaration", "--lib", "es2023"];

/** What a first run meets. */
function forget() {
  rmSync(process.env.RPY_CACHE_DIR, { recursive: true, force: true });
}

function measureBuild({ rounds, hasPeers }) {
  const commands = {
    rpy: rpy("build", write("large.rpy", largeProgram("rpy", 10_000)), "-o", "large"),
    tsc: tsc(...EMITTING, write("large.mts", largeProgram("ts", 10_000))),
    ...(hasPeers && { bsc: bsc(write("large.res", largeProgram("res", 10_000))) }),
  };
  const times = race(commands, { rounds, compare: false, beforeRound: forget });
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

function measureRebuild({ rounds }) {
  mkdirSync(join(SCRATCH, "modules"));
  const [ours, theirs] = [
    ["rpy", "rpy"],
    ["ts", "mts"],
  ].map(([language, extension]) =>
    manyModules(language, 100, 100).map(([name, text]) => [write(`modules/${name}.${extension}`, text), text]),
  );
  const commands = {
    rpy: rpy("build", "modules/main.rpy", "-o", "ours"),
    tsc: tsc(
      ...EMITTING,
      "--incremental",
      "--tsBuildInfoFile",
      "theirs/info",
      "--outDir",
      "theirs",
      "modules/main.mts",
    ),
  };
  const beforeRound = (round) => {
    for (const [name, text] of [ours[40], theirs[40]]) write(name, text.replace(/1000(?= \+ m)/, `${round}`));
  };
  const times = race(commands, { rounds: rounds * 3, compare: false, beforeRound });
  race({ rpy: node("ours/main.js"), tsc: node("theirs/main.mjs") }, { rounds: 0 });
  compared("Build after editing a function in one of 100 modules", times.rpy, "`tsc --incremental`", times.tsc);
}

function measureForeignCheck({ rounds }) {
  mkdirSync(join(SCRATCH, "service"));
  symlinkSync(join(ROOT, "node_modules"), join(SCRATCH, "service/node_modules"), "junction");
  const flags = ["--noEmit", "--module", "nodenext", "--types", "node", "--typeRoots", "service/node_modules/@types"];
  const commands = {
    rpy: rpy("check", write("service/main.rpy", FOREIGN_PROGRAM)),
    tsc: tsc(...flags, write("service/main.mts", FOREIGN_TWIN)),
  };
  const cold = race(commands, { rounds, compare: false, beforeRound: forget });
  compared("Cold check of 100 JavaScript calls", cold.rpy, "`tsc`", cold.tsc);
  const again = race(commands, { rounds, compare: false });
  compared("… checked before", again.rpy, "`tsc`", again.tsc);
}

function measureImports({ rounds }) {
  const modules = readdirSync(join(ROOT, "std")).map((file) => basename(file, ".rpy"));
  const commandOf = (name) =>
    rpy("run", write(`with-${name}.rpy`, `${name === "none" ? "" : `import ${name} as _module\n`}print_line([1])\n`));
  const commands = Object.fromEntries(["none", ...modules].map((name) => [name, commandOf(name)]));
  for (const [title, beforeRound] of [["First `rpy run`", forget], ["Later `rpy run`"]]) {
    const times = race(commands, { rounds: rounds * 3, beforeRound });
    const [slowest] = modules.toSorted((a, b) => times[b] - times[a]);
    compared(`${title} with the dearest standard module, \`${slowest}\``, times[slowest], "with none", times.none);
  }
}

function measureGrowth({ rounds }) {
  const build = (lines) => rpy("build", write(`lines${lines}.rpy`, largeProgram("rpy", lines)), "-o", "growth");
  const commands = { small: build(10_000), large: build(100_000) };
  const times = race(commands, { rounds, compare: false, beforeRound: forget });
  compared("Cold build of 100,000 lines", times.large, "10,000 lines", times.small);
  const probe = write("peak.cjs", 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');
  forget();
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
    compared(`\`rpy run\` of ${title}, run before`, times.rpy, "`node -e 0`", times.node);
  }
}

export async function measureCompiler(options) {
  printHeader("Measure", "Result", "Against", "Ratio");
  measureBuild(options);
  measureRebuild(options);
  measureGrowth(options);
  measureStart(options);
  measureImports(options);
  measureForeignCheck(options);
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
