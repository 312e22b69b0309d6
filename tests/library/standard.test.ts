import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { describe as describeSymbol } from "../../src/editor/describe.ts";
import { format } from "../../src/index.ts";
import { descriptionOfStandard, STANDARD_SOURCES } from "../../src/library/standard.ts";
import { standardInterfaceAt, standardModule } from "../../src/modules/standard.ts";
import { node, project, rpy } from "../support/command.ts";
import { run } from "../support/programs.ts";

const PAGE = fileURLToPath(new URL("../../docs/standard-modules.md", import.meta.url));

const oneLine = (text = "") => text.replaceAll("\n", " ");

/** As the source has it, with its defaults, and without `self`. */
function headingOf({ file, span, isAsync }) {
  const [written] = /^\w+: .*|^\w+(?:\[.*?\])?\((?:[^()]|\([^()]*\))*\)[^:]*/.exec(file.text.slice(span.start));
  return (isAsync ? "async " : "") + written.replace(/\(self(, )?/, "(");
}

function table(symbols) {
  const rows = symbols.map((symbol) => {
    expect(symbol.documentation, `${symbol.name} needs a comment`).toBeTruthy();
    return `| \`${headingOf(symbol)}\` | ${oneLine(symbol.documentation)} |\n`;
  });
  return `\n| Signature | Description |\n|---|---|\n${rows.join("")}`;
}

function section([name, text]) {
  const { callables, types } = standardModule(name).exports;
  const functions = [...callables].filter(([own]) => !types.has(own)).flatMap(([, symbols]) => symbols);
  const classes = [...types].map(([own, { fields, methods, documentation }]) => {
    const members = [...(callables.get(own) ?? []), ...fields, ...methods].filter((it) => !it.name.startsWith("_"));
    return `\n### \`${own}\`\n\n${documentation}\n${table(members)}`;
  });
  return `\n## \`${name}\`\n\n${descriptionOfStandard(text)}\n${table(functions)}${classes.join("")}`;
}

test("the manual's page holds the modules' comments", async () => {
  const [introduction] = readFileSync(PAGE, "utf8").split(/(?<=-->\n)/);
  await expect(introduction + [...STANDARD_SOURCES].map(section).join("")).toMatchFileSnapshot(PAGE);
});

test.each([...STANDARD_SOURCES])("%s is formatted", (_, text) => {
  expect(format(text).text).toBe(text);
});

test.each([...STANDARD_SOURCES.keys()])("the interface of %s declares what the module does", (name) => {
  const declared = ({ exports: { callables, types } }) =>
    [...callables.values(), ...types.values()]
      .flat()
      .flatMap((it) => [it, ...(it.methods ?? [])])
      .map((it) => describeSymbol(it).code);
  expect(declared(standardInterfaceAt({ dots: 0, parts: [{ text: name }] }))).toEqual(declared(standardModule(name)));
});

test("a file of the same name wins, for those beside it", async () => {
  const files = {
    "main.rpy": "import re\nimport deep.inner\nprint_line(re.own, deep.inner.found)",
    "re.rpy": "val own = 1",
    "deep/inner.rpy": 'import re\nval found = re.escape(".")',
  };
  expect((await run(files)).stdout).toBe("1 \\.\n");
});

test("built output stands alone, and a bundle holds only what it uses", () => {
  const cwd = project({
    "main.rpy": 'import re\nfrom collections import Heap\nprint_line(Heap([2, 1]), re.escape("a."))',
  });
  for (const flags of [[], ["--bundle"], ["--bundle", "--minify"]]) {
    expect(rpy(["build", "main.rpy", ...flags], { cwd }).status).toBe(0);
    expect(node(["dist/main.js"], { cwd }).stdout).toBe("Heap([1, 2]) a\\.\n");
  }
  const bundle = readFileSync(join(cwd, "dist/main.js"), "utf8");
  expect(bundle).toContain("empty heap");
  expect(bundle).not.toMatch(/deque|never closed|cannot sleep|environment variables|cannot choose/);
});

test("a panic in a module names the caller's line, and only that", async () => {
  const { stderr } = await run("from collections import Deque\ndef f() -> Int: Deque[Int]().pop() end\nprint(f())");
  expect(stderr).toMatch(
    /^panic: cannot pop from an empty deque\n.*\n.*\n +at f \(main.rpy:2:30\)\n +at <top level> .*\n$/,
  );
});

test("a search far into a long text finds what one in a short text does", async () => {
  const shown = 're.search(r"\\b\\w+\\d\\b", " " * n + tail).map(lambda m: (m.text, m.start - n))';
  const loop = `for tail in ["a-b1 ", "🌍 é1é я٣"]:\n print_line([${shown} for n in [0, 5000]])\nend`;
  expect((await run(`import re\n${loop}`)).stdout).toBe(
    '[Just(("b1", 2)), Just(("b1", 2))]\n[Just(("я٣", 6)), Just(("я٣", 6))]\n',
  );
});

test("a match that fills the engine's stack is not blamed on recursion", async () => {
  const { stderr } = await run('import re\nprint_line(re.fullmatch("(?:(a)b?)*", "ab" * 10_000_000))');
  expect(stderr).toMatch(/^panic: a repeat in the pattern matches too much text.*\n 2 \|/);
});

test("a program that deletes a file is not run twice for a deeper stack", () => {
  const deep = "def depth(n: Int) -> Int: if n == 0: 0 else: 1 + depth(n - 1) end end";
  const cwd = project({ "a.txt": "", "main.rpy": `import os\n${deep}\nos.remove("a.txt")?\nprint(depth(40000))` });
  expect(rpy(["main.rpy"], { cwd })).toEqual({ stdout: "40000", stderr: "", status: 0 });
});

describe("os", () => {
  function answers(cwd: string, expressions: string[], env = {}) {
    writeFileSync(join(cwd, "main.rpy"), `import os\n${expressions.map((it) => `print_line(${it})\n`).join("")}`);
    const { stdout, stderr } = rpy(["main.rpy"], { cwd, env });
    expect(stderr).toBe("");
    return stdout.trimEnd().split("\n");
  }

  test("walks past a circle of links, and keeps names as they are stored", () => {
    const cwd = project({ "top/são joão/cafe\u0301.txt": "x", "top/b.txt": "" });
    symlinkSync("..", join(cwd, "top/são joão/up"));
    symlinkSync("b.txt", join(cwd, "top/link"));
    symlinkSync("self", join(cwd, "top/self"));
    expect(answers(cwd, ['os.walk("top/")', 'read_file(os.walk("top")?[-1])', 'os.is_dir("top/são joão/up")'])).toEqual(
      ['Ok(["top/b.txt", "top/link", "top/self", "top/são joão/cafe\u0301.txt"])', 'Ok("x")', "True"],
    );
  });

  test("a failure names the path and the cause", () => {
    const cwd = project({ "a/file": "" });
    const calls = ['listdir("none")', 'walk("a/file")', 'makedirs("a")', 'makedirs("a/file/b")', 'remove("a")'];
    calls.push('remove("none")', 'rename("none", "b")', 'listdir("\\0")');
    const shown = calls.map((call) => `match os.${call}: case Err(reason): reason; case _: "" end`);
    expect(answers(cwd, shown)).toEqual([
      'cannot list "none": no such file or folder',
      'cannot list "a/file": it is not a folder',
      'cannot make the folder "a": it exists already; pass `exist_ok = True` to allow that',
      'cannot make the folder "a/file/b": a part of the path is not a folder',
      'cannot remove "a": it is a folder',
      'cannot remove "none": no such file or folder',
      'cannot rename "none" to "b": no such file or folder',
      'cannot list "\0": a path cannot hold a null character',
    ]);
  });

  test.runIf(process.platform === "linux")("a name that is not UTF-8 is not passed off as another", () => {
    const cwd = project();
    mkdirSync(join(cwd, "a"));
    writeFileSync(Buffer.from(`${cwd}/a/caf\xe9`, "latin1"), "");
    expect(answers(cwd, ['os.listdir("a")'])).toEqual([expect.stringMatching(/^Err.*in it is not UTF-8/)]);
  });

  test("makes, moves and removes, and reads the environment", () => {
    const cwd = project();
    const calls = ['makedirs("a/b")', 'makedirs("a/b", exist_ok = True)', 'rename("main.rpy", "a/m")', 'listdir("a")'];
    calls.push('remove("a/m")', 'walk(".")', "getcwd()", 'getenv("SET")', 'getenv("toString", "-")', 'is_dir("x")');
    expect(
      answers(
        cwd,
        calls.map((call) => `os.${call}`),
        { SET: "" },
      ).join(" "),
    ).toBe(`Ok(()) Ok(()) Ok(()) Ok(["b", "m"]) Ok(()) Ok([]) ${cwd} Just("") - False`);
  });
});
