import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ownEditor, sharedEditor } from "./client.ts";

const editor = sharedEditor();

const OVEN = `// Café ☕, so that offsets and bytes differ.
/** Bakes things. */
export declare class Oven<Dish = string> {
  /** @param watts - How strong it is. */
  constructor(watts?: number);
  /** In degrees; see {@link Oven.bake}. */
  readonly heat: number;
  door: Door | null;
  tray: Tray;
  /** @deprecated Use \`bake\`. */
  roast(): void;
  /**
   * Bakes one dish.
   * @param dish What goes in.
   * @example
   * oven.bake("pie")
   */
  bake(dish: Dish): Promise<Dish>;
  /** Bakes for a time. */
  bake(dish: Dish, minutes: number, ...sides: string[]): Dish[];
  onDone(listener: (tray: Tray) => void): void;
  private fuse;
  protected wiring: string;
}
export interface Door { open(): void }
export interface Tray { slots: number; inner: Tray }
/** Cleans an oven. */
export declare function clean(oven: Oven, depth: "light" | "deep"): boolean;
export declare namespace parts {
  /** Holds a tray. */
  interface Rack<T> { held: T }
}
`;

const FILES = {
  "package.json": '{ "dependencies": { "oven": "1" }, "devDependencies": { "@types/acme__pans": "1" } }',
  "node_modules/oven/package.json": JSON.stringify({
    type: "module",
    exports: { ".": "./index.js", "./timer": "./timer.js", "./hidden": null, "./package.json": "./package.json" },
  }),
  "node_modules/oven/index.js": "",
  "node_modules/oven/index.d.ts": OVEN,
  "lib/units.ts": "export const grams = 1;\n",
  "lib/notes.txt": "",
};
const START = 'from "oven" import Oven, Tray, clean\nval oven = Oven()\n';

// One folder for all, since TypeScript starts again when the files that it rests on go.
beforeAll(() => editor.load(FILES));

async function ask(method: string, text: string, more = {}) {
  await editor.closeAll();
  await editor.open("main.rpy", text);
  return editor.request(`textDocument/${method}`, { ...editor.cursor, ...more });
}

const labels = async (text: string, more = {}) => (await ask("completion", text, more)).map(({ label }) => label);

describe("completion", () => {
  test("after a dot has the public members, the deprecated last, and then the functions that fit", async () => {
    const own = "def rest(it: Oven): end\ndef wipe(it: Tray): end\n";
    const items = await ask("completion", `${START}${own}oven.‸`);
    const names = items.map(({ label }) => label);
    expect(names.slice(0, 7)).toEqual(["heat", "door", "tray", "bake", "onDone", "roast", "rest"]);
    expect(names).toContain("to_string");
    expect(names).not.toContain("wipe");
    expect(items[5]).toMatchObject({ kind: 2, tags: [1] });
    expect(await editor.request("completionItem/resolve", items[0])).toMatchObject({
      detail: "heat: Real",
      documentation: { value: "In degrees; see `Oven.bake`." },
    });
  });

  test.each([
    ["in a chain", `${START}print_line(oven.tray.inner.sl‸ots)`, ["slots", "inner"]],
    ["in a lambda of an unfinished call", `${START}oven.onDone(lambda it: it.‸`, ["slots", "inner"]],
    ["in a record pattern", `${START}match oven.tray:\n    case {s‸}: ()\nend`, ["slots", "inner"]],
    ["of an import's names", 'from "oven" import ‸', ["Oven", "clean", "Door", "Tray", "parts"]],
    ["of a whole module's values", 'import "oven" as kitchen\nkitchen.‸', ["Oven", "clean"]],
    ["of a namespace's types", 'import "oven" as kitchen\ndef f(it: kitchen.parts.‸', ["Rack"]],
    ["of the imported types", `${START}def f(it: ‸`, ["Oven", "Tray", "Int"]],
    ["of packages", 'from "‸"', ["oven", "@acme/pans", "node:assert"]],
    ["of a package's entries", 'import "oven/‸', ["oven", "oven/timer", "@acme/pans"]],
    ["of folders", 'from "./‸', ["lib"]],
  ])("%s", async (_, text, first) => {
    expect((await labels(text)).slice(0, first.length).sort()).toEqual(first.toSorted());
  });

  test("of the globals, and of their module", async () => {
    expect(await labels("from js import ‸")).toEqual(expect.arrayContaining(["document", "process", "RequestInit"]));
    expect(await labels("import j‸")).toContain("js");
  });

  test("of a file replaces only its name", async () => {
    const [item, ...others] = await ask("completion", 'from "./lib/un‸" import grams');
    expect(others).toEqual([]);
    expect(editor.apply({ changes: { [editor.uri("main.rpy")]: [item.textEdit] } })).toEqual({
      "main.rpy": 'from "./lib/units.ts" import grams',
    });
  });

  test("is not started by a quote or a slash elsewhere, nor in a string that looks like an import", async () => {
    expect(await labels("val half = 1 /‸", { context: { triggerKind: 2, triggerCharacter: "/" } })).toEqual([]);
    expect(await labels('val text = """\nfrom "‸\n"""')).toEqual([]);
  });
});

test.each([
  ["oven.do‸or", "door: Maybe[Door]", "", "index.d.ts:8:3 door"],
  ["oven.he‸at = 1", "heat: Real", "In degrees; see `Oven.bake`.", "index.d.ts:7:12 heat"],
  [
    'oven.ba‸ke("pie")',
    "def bake(dish: String) -> Promise[String]\n# and 1 more overload",
    'Bakes one dish.\n\n**Example:**\n```js\noven.bake("pie")\n```',
    "index.d.ts:18:3 bake",
  ],
  [
    'oven.ba‸ke("pie", 5)',
    "def bake(dish: String, minutes: Real, sides: String, …) -> List[String]\n# and 1 more overload",
    "Bakes for a time.",
    "index.d.ts:20:3 bake",
  ],
  ["oven.ro‸ast()", "def roast()", "**Deprecated.** Use `bake`.", "index.d.ts:11:3 roast"],
  [
    "oven.cl‸ean()",
    'def clean(oven: Oven<string>, depth: "deep" | "light") -> Boolean',
    "Cleans an oven.",
    "index.d.ts:28:25 clean",
  ],
  ["def f(it: Ov‸en): end", "type Oven[Dish]", "Bakes things.", "index.d.ts:3:22 Oven"],
  [
    'from "oven" import Oven as St‸ove',
    "def Stove[Dish](watts: Real = …) -> Oven<Dish>",
    "Bakes things.",
    "index.d.ts:3:22 Oven",
  ],
  ['import "oven" as k\ndef f(it: k.parts.Ra‸ck[Int]): end', "type Rack[T]", "Holds a tray.", "index.d.ts:31:13 Rack"],
  ['import "./lib/un‸its.ts" as units', 'import "./lib/units.ts"', "", "units.ts:1:1"],
])("hover and definition in %s", async (line, code, documentation, place) => {
  const { contents } = await ask("hover", `${START}${line}\n`);
  expect(contents.value).toBe(`\`\`\`rpy\n${code}\n\`\`\`\n${documentation}`.trim());
  const places = await editor.request("textDocument/definition", editor.cursor);
  expect(places.map((it) => editor.show(it))).toEqual([place]);
});

test.each([
  ["oven.bake(‸", "dish: String", "What goes in."],
  ['oven.bake("pie", ‸', "minutes: Real", undefined],
  ['oven.bake("pie", 1, "a", "b"‸)', "sides: String, …", undefined],
  ["Oven(‸)", "watts: Real = …", "How strong it is."],
  ["oven.clean(‸", 'depth: "deep" | "light"', undefined],
  ["oven |> clean(‸", 'depth: "deep" | "light"', undefined],
  ["val scrub = clean\nscrub(oven, ‸", 'depth: "deep" | "light"', undefined],
])("signature help in %s", async (line, parameter, documentation) => {
  const { signatures, activeSignature, activeParameter } = await ask("signatureHelp", START + line);
  const { label, parameters } = signatures[activeSignature];
  expect(label.slice(...parameters[activeParameter].label)).toBe(parameter);
  expect(parameters[activeParameter].documentation?.value).toBe(documentation);
});

test("of an import, only the name after `as` is renamed", async () => {
  const rename = (text: string) => ask("rename", text, { newName: "Stove" });
  await expect(rename('from "oven" import Ov‸en\n')).rejects.toThrow("named by JavaScript");
  const edit = await rename('from "oven" import Oven as Kiln\nprint_line(Ki‸ln().heat)\n');
  expect(editor.apply(edit)).toEqual({ "main.rpy": 'from "oven" import Oven as Stove\nprint_line(Stove().heat)\n' });
});

test("diagnostics follow a package as it is installed, typed, changed and removed", async () => {
  const write = (path: string, text: string) => writeFileSync(join(editor.folder, "node_modules", path), text);
  const messages = () =>
    expect.poll(async () => (await editor.diagnostics("main.rpy")).map(({ message }) => message).join(), {
      timeout: 30_000,
    });
  // Nothing that is done inside these shows in `node_modules` itself.
  for (const folder of ["@acme/pans", "@types/acme__pans"]) {
    mkdirSync(join(editor.folder, "node_modules", folder), { recursive: true });
  }
  await editor.open("main.rpy", 'from "@acme/pans" import size\nprint_line(upper(size))\n');
  await messages().toContain("npm install @acme/pans");
  write("@acme/pans/index.js", "");
  write("@acme/pans/package.json", "{}");
  await messages().toContain("@types/acme__pans");
  write("@types/acme__pans/index.d.ts", "export const size: string;");
  write("@types/acme__pans/package.json", "{}");
  await messages().toBe("");
  write("@types/acme__pans/index.d.ts", "export const size: boolean;");
  await messages().toContain("Boolean");
  for (const scope of ["@acme", "@types"]) rmSync(join(editor.folder, "node_modules", scope), { recursive: true });
  await messages().toContain("npm install @acme/pans");
});

describe.skipIf(process.platform === "win32")("no TypeScript process is left", () => {
  /** The fields of each living process. */
  const processes = () =>
    execFileSync("ps", ["-A", "-o", "pid=,ppid=,stat="], { encoding: "utf8" })
      .split("\n")
      .map((line) => line.trim().split(/\s+/))
      .filter(([, , state]) => !state?.startsWith("Z"));

  test.each([
    ["after `shutdown`", true, (own) => own.request("shutdown", undefined)],
    ["when the editor goes away", true, (own) => own.process.stdin.end()],
    ["when the server is terminated", true, (own) => own.process.kill()],
    ["when the server is killed", false, (own) => own.process.kill("SIGKILL")],
  ])("%s", async (_, isStuck, end) => {
    const own = ownEditor();
    await own.start();
    await own.open("untitled:globals", "from js import URL\nprint_line(URL)\n");
    expect(await own.diagnostics("untitled:globals")).toEqual([]);
    const children = processes().filter(([, parent]) => parent === String(own.process.pid));
    expect(children).toHaveLength(1);
    const [[pid]] = children;
    const isAlive = () => processes().some(([other]) => other === pid);
    onTestFinished(() => void (isAlive() && process.kill(Number(pid), "SIGKILL")));
    if (isStuck) process.kill(Number(pid), "SIGSTOP");
    await end(own);
    await expect.poll(isAlive, { timeout: 30_000 }).toBe(false);
  });
});
