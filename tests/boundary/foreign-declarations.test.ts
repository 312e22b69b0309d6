import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { execute, project, rpy } from "../support/command.ts";

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const cwd = project({
  "package.json": '{ "type": "module" }',
  "node_modules/post/package.json": '{ "type": "module", "exports": { ".": "./index.js", "./stamps": "./stamps.js" } }',
  "node_modules/post/index.js": "",
  "node_modules/post/stamps.d.ts": "export interface Stamp { cents: number }",
  "node_modules/post/inner.d.ts": "export declare class Depot { #secret; }",
  "node_modules/post/index.d.ts": `import type { Stamp } from "./stamps.js";
import type { Depot } from "./inner.js";
export declare class Box<T> { constructor(held: T); held: T }
export interface Café { open: boolean }
export declare function stamp(): Stamp;
export declare function depot(): Depot;
export declare function boxedDepot(): Box<Depot>;
export declare function café(): Café;
export declare function either(): string | Stamp;
export declare function label(): { to: Box<string>; copy<Event>(it: Event): Event };`,
  "node_modules/@types/.keep": "",
  "src/scales.ts": "export class Scale {\n  grams = 0;\n}\n",
  "src/sorting.rpy": 'from "post" import stamp\nval first = stamp()\n',
  "src/main.rpy": `from "post" import Box, boxedDepot, café, depot, either, label
from "node:http" import Server
from "./scales.ts" import Scale
import js
import sorting

data Parcel: | Letter | Crate Int end
data Speed: | Slow = "slow" | Fast = "fast" end
class URL:
    val text: String
end

val pack = lambda (parcel: Parcel): Box(parcel) end
def speed(it: Speed) -> Box[Speed]: Box(it) end
def count(n: Int) -> Box[Int]: Box(n) end
def wrap[T](held: T) -> Box[T]: Box(held) end
def address(own: URL) -> js.URL: js.URL(own.text) end
def page(element: js.HTMLElement, bytes: js.Buffer) -> Maybe[js.Map[String, Int]]: Nothing end
def serve(server: Server, scale: Scale = Scale()): end
val mixed = [either()]
val stamped = sorting.first
val shop = café()
val tag = label()
val maker = Box
val hidden = depot()
val half_hidden = boxedDepot()
`,
  "client.ts": `import type { Server } from "node:http";
import type { Box, Café } from "post";
import type { Stamp } from "post/stamps";
import type * as main from "./dist/main.js";
import type { Maybe } from "./dist/rpy-runtime.js";
import type { Scale } from "./src/scales.js";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Holds<_ extends true> = never;
export type Checks = [
  Holds<Same<ReturnType<typeof main.pack>, Box<main.Parcel>>>,
  Holds<Same<ReturnType<typeof main.speed>, Box<"slow" | "fast">>>,
  Holds<Same<ReturnType<typeof main.count>, Box<number>>>,
  Holds<Same<ReturnType<typeof main.wrap<Date>>, Box<Date>>>,
  Holds<Same<typeof main.address, (own: main.URL) => URL>>,
  Holds<Same<typeof main.page, (element: HTMLElement, bytes: Buffer) => Maybe<Map<string, number>>>>,
  Holds<Same<typeof main.serve, (server: Server, scale?: Scale) => void>>,
  Holds<Same<typeof main.mixed, (string | Stamp)[]>>,
  Holds<Same<typeof main.stamped, Stamp>>,
  Holds<Same<typeof main.shop, Café>>,
  Holds<Same<typeof main.tag.to, Box<string>>>,
  Holds<Same<ReturnType<typeof main.tag.copy<1>>, 1>>,
  Holds<Same<typeof main.maker, typeof Box>>,
  Holds<Same<typeof main.hidden, unknown>>,
  Holds<Same<typeof main.half_hidden, Box<any>>>,
];
`,
});

beforeAll(() => {
  symlinkSync(inRepository("node_modules/@types/node"), join(cwd, "node_modules/@types/node"), "junction");
  expect(rpy(["build", "src/main.rpy"], { cwd })).toMatchObject({ status: 0 });
});

test("TypeScript finds its own types in the declarations, with neither the DOM nor Node in its settings", () => {
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--lib", "es2022"];
  const result = execute(inRepository("node_modules/.bin/tsc"), [...options, "client.ts"], { cwd });
  expect(result).toEqual({ stdout: "", stderr: "", status: 0 });
});

test("they are written by name, with no path of this machine", () => {
  const text = readFileSync(join(cwd, "dist/main.d.ts"), "utf8");
  expect(text).toContain('function wrap<T>(held: T): import("post").Box<T>;');
  expect(text).toContain('const shop: import("post").Café;');
  expect(text).not.toContain(cwd);
  expect(text).not.toContain("node_modules");
});
