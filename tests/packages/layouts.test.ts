import { cpSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { build as buildWithVite } from "vite";
import { describe, expect, test } from "vitest";
import { libFile } from "../../src/node/package-files.ts";
import esbuildPlugin from "../../src/plugins/esbuild.ts";
import vitePlugin from "../../src/plugins/vite.ts";
import { node, project, rpy } from "../support/command.ts";
import { APP, link, MONEY, rpyPackage, SHOP } from "./support.ts";

const BASE = { "package.json": '{ "type": "module" }', "main.rpy": APP, "client.js": 'import "./main.rpy";' };
const RIGHT = { stdout: "300 4\n", stderr: "", status: 0 };

function withPackages(money: string, shop: string, links: [string, string][] = [], more = {}) {
  const packages = {
    ...rpyPackage(money, "@acme/money", "1.0.0", MONEY),
    ...rpyPackage(shop, "the-shop", "2.0.0", SHOP),
  };
  const cwd = project({ ...BASE, ...packages, ...more });
  for (const [path, target] of links) link(cwd, path, target);
  return cwd;
}

const asNpm = (more = {}) => withPackages("node_modules/@acme/money", "node_modules/the-shop", [], more);

const STORED = {
  money: "node_modules/.pnpm/@acme+money@1.0.0/node_modules/@acme/money",
  shop: "node_modules/.pnpm/the-shop@2.0.0/node_modules/the-shop",
};

const LAYOUTS = {
  npm: asNpm,
  pnpm: () =>
    withPackages(STORED.money, STORED.shop, [
      ["node_modules/@acme/money", STORED.money],
      ["node_modules/the-shop", STORED.shop],
      [`${STORED.shop}/../@acme/money`, STORED.money],
    ]),
  "a workspace": () =>
    withPackages("packages/money", "packages/shop", [
      ["node_modules/@acme/money", "packages/money"],
      ["node_modules/the-shop", "packages/shop"],
    ]),
};

describe.each(Object.keys(LAYOUTS))("installed by %s, two packages share the types of a third", (layout) => {
  const cwd = LAYOUTS[layout]();

  test("in run, test and the prompt, with no warning from a package", () => {
    expect(rpy(["run", "main.rpy"], { cwd })).toEqual(RIGHT);
    expect(rpy(["test", "main.rpy", "--coverage"], { cwd }).stdout).toMatch(
      /1 passed, 0 failed\n\nFile.*\nmain.rpy .*\nAll/,
    );
    expect(rpy(["repl"], { cwd, input: APP.replace(/\ntest.*/, "") })).toEqual({
      ...RIGHT,
      stdout: expect.stringMatching(/\n300 4\n$/),
    });
  });

  test.each([[[]], [["--bundle"]]])("in a build %j that is moved away", (flags) => {
    rmSync(join(cwd, "dist"), { recursive: true, force: true });
    expect(rpy(["build", "main.rpy", ...flags], { cwd })).toMatchObject({ stderr: "", status: 0 });
    const elsewhere = project({ "package.json": BASE["package.json"] });
    cpSync(join(cwd, "dist"), elsewhere, { recursive: true });
    expect(readdirSync(elsewhere, { recursive: true }).filter((path) => path.includes("node_modules"))).toEqual([]);
    expect(node(["main.js"], { cwd: elsewhere })).toEqual(RIGHT);
  });

  test("through the three plugins", async () => {
    expect(node(["--import", pathToFileURL(libFile("register.js")).href, "client.js"], { cwd })).toMatchObject({
      stdout: RIGHT.stdout,
    });
    const options = { absWorkingDir: cwd, entryPoints: ["client.js"], bundle: true, format: "esm", logLevel: "silent" };
    await build({ ...options, outfile: "out/esbuild.js", plugins: [esbuildPlugin()] });
    const lib = { entry: "client.js", formats: ["es"], fileName: "vite" };
    await buildWithVite({ root: cwd, logLevel: "silent", plugins: [vitePlugin()], build: { lib, outDir: "out/vite" } });
    for (const file of ["out/esbuild.js", "out/vite/vite.js"]) expect(node([file], { cwd })).toEqual(RIGHT);
  });
});

test("a panic in a package names its file and line, run or built", () => {
  const cwd = asNpm({ "main.rpy": 'from "@acme/money" import Money, share\nprint(share(Cents(1), 0))' });
  rpy(["build", "main.rpy"], { cwd });
  rpy(["build", "main.rpy", "--bundle", "-o", "one"], { cwd });
  const runs = [rpy(["main.rpy"], { cwd }), node(["dist/main.js"], { cwd }), node(["one/main.js"], { cwd })];
  for (const { stderr } of runs) {
    expect(stderr).toMatch(
      /cents \/ people[\s\S]*at share \(node_modules\/@acme\/money\/src\/money.rpy:7:34\)\n.*main.rpy:2/,
    );
  }
});

describe("two versions of one package", () => {
  const old = rpyPackage("node_modules/the-shop/node_modules/@acme/money", "@acme/money", "0.9.0", {
    ...MONEY,
    "src/rates.rpy": "val rate = 2",
  });
  const shop = {
    "node_modules/the-shop/src/index.rpy": 'from "@acme/money" export Purse as Old, usual_rate as old_rate',
  };

  test("run side by side", () => {
    const main = 'from "@acme/money" import usual_rate\nfrom "the-shop" import old_rate\nprint(usual_rate, old_rate)';
    const cwd = asNpm({ ...old, ...shop, "main.rpy": main });
    rpy(["build", "main.rpy"], { cwd });
    expect([rpy(["main.rpy"], { cwd }).stdout, node(["dist/main.js"], { cwd }).stdout]).toEqual(["3 2", "3 2"]);
  });

  test("have types of their own, which the message tells apart", () => {
    const main = 'from "@acme/money" import Purse\nfrom "the-shop" import Old\nval purse: Purse = Old()\nprint(purse)';
    const { stderr } = rpy(["check", "main.rpy"], { cwd: asNpm({ ...old, ...shop, "main.rpy": main }) });
    expect(stderr).toMatch(/error\[E3001\][\s\S]*the-shop\/node_modules\/@acme\/money/);
  });
});

test("subpaths and patterns lead to modules, and what is not exported is refused", () => {
  const exports = { ".": "./a.rpy", "./b": "./lib/b.rpy", "./parts/*": "./lib/*.rpy", "./lost": "./lost.rpy" };
  const files = { "a.rpy": "val a = 1", "lib/b.rpy": "val b = 2", "lib/c.rpy": "val c = 3" };
  const cwd = project({
    ...rpyPackage("node_modules/kit", "kit", "1.0.0", files, exports),
    "main.rpy": 'import "kit" as kit\nfrom "kit/b" import b\nfrom "kit/parts/c" import c\nprint(kit.a, b, c)',
    "wrong.rpy":
      'from "kit/lib/b" import b\nfrom "kit/lost" import c\nfrom "kit" import z\nimport kit\nprint(b, c, z, kit.a)',
  });
  expect(rpy(["main.rpy"], { cwd }).stdout).toBe("1 2 3");
  const { stderr } = rpy(["check", "wrong.rpy"], { cwd });
  expect(stderr.match(/(?<=error\[)\w+/g)).toEqual(["E5010", "E5011", "E2004", "E5001"]);
  expect(stderr).toContain('A package is named in quotes: `"kit"`');
});

test("a quoted path to an RPython file is told its spelling, and an extern of a package names no made-up file", () => {
  const cwd = project({
    ...rpyPackage("node_modules/kit", "kit", "1.0.0", { "a.rpy": "" }, { ".": "./a.rpy" }),
    "main.rpy": 'from "../../a/b.rpy" import c\nimport "./d.rpy" as d\nimport "./e-f.rpy" as e\nprint(c, d.x, e.x)',
    "extern.rpy": 'extern def f() from "kit"\nf()',
  });
  expect(rpy(["check", "main.rpy"], { cwd }).stderr.match(/E\d{4}|Write .*|spelt as names/g)).toEqual([
    ...["E5013", "Write `...a.b`."],
    ...["E5013", "Write `d`."],
    ...["E5013", "spelt as names"],
  ]);
  expect(rpy(["extern.rpy"], { cwd }).stderr).toMatch(
    /^extern.rpy:1:1: error: cannot import "kit": Cannot find module '[^']*'\n$/,
  );
});

test("a package may import JavaScript, from its own files and its own dependencies", () => {
  const files = {
    "src/index.rpy":
      'from "./half.js" import half\nfrom "greet" import greet\ndef both() -> String: greet(f"{half(5)}") end',
    "src/half.js": "/** @param {number} n */\nexport const half = (n) => n / 2;",
  };
  const cwd = project({
    ...rpyPackage("node_modules/kit", "kit", "1.0.0", files),
    "package.json": BASE["package.json"],
    "node_modules/greet/package.json": '{ "type": "module", "exports": "./index.js" }',
    "node_modules/greet/index.js": 'export const greet = (name) => "hi " + name;',
    "node_modules/greet/index.d.ts": "export declare function greet(name: string): string;",
    "main.rpy": 'from "kit" import both\nprint(both())',
  });
  expect(rpy(["main.rpy"], { cwd })).toEqual({ stdout: "hi 2.5", stderr: "", status: 0 });
  expect(rpy(["build", "main.rpy"], { cwd })).toMatchObject({ stderr: "", status: 0 });
  rmSync(join(cwd, "node_modules/kit"), { recursive: true });
  expect(node(["dist/main.js"], { cwd }).stdout).toBe("hi 2.5");
});

test("TypeScript takes one build's tuples and classes for another's", () => {
  const sources = {
    money: { "src/index.rpy": "class Purse: var coins: Int = 0 end\ndef pair() -> (Int, Purse): (1, Purse(2)) end" },
    shop: {
      "src/index.rpy": 'from "money" import Purse\ndef count(pair: (Int, Purse)) -> Int: pair[0] + pair[1].coins end',
    },
  };
  const cwd = project({
    ...rpyPackage("money", "money", "1.0.0", sources.money),
    ...rpyPackage("shop", "shop", "1.0.0", sources.shop),
    "client.mts": `import { pair } from "./money/dist/index.js";
      import { count } from "./shop/dist/index.js";
      import { tuple } from "./shop/dist/rpy-runtime.js";
      console.log(count(pair()));
      // @ts-expect-error
      () => count(tuple([1, { coins: 2 }]));`,
  });
  link(cwd, "node_modules/money", "money");
  for (const name of ["money", "shop"]) rpy(["build", "src/index.rpy"], { cwd: join(cwd, name) });
  const tsc = [resolve("node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "client.mts"];
  expect(node(tsc, { cwd })).toMatchObject({ stdout: "", status: 0 });
  expect(node(["client.mjs"], { cwd }).stdout).toBe("3\n");
});
