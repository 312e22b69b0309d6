import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** Each row may import those above it. */
const CORE = [
  ["src/source", "src/diagnostics"],
  ["src/syntax"],
  ["src/library"],
  ["src/check"],
  ["src/lower"],
  ["src/emit"],
  ["src/modules"],
  ["src/compile.ts", "src/compile-standard.ts", "src/generate.ts"],
  ["src/format"],
  ["src/editor"],
  ["src/index.ts"],
];
/** These may do I/O. The folders of one row do not import each other. */
const EDGE = [["src/typescript"], ["src/node", "src/page"], ["src/lsp", "src/playground", "src/plugins"], ["src/cli"]];
const LAYERS = [...CORE, ...EDGE];

const folderOf = (path: string) => LAYERS.flat().find((it) => `${path}/`.startsWith(`${it}/`));
const rankOf = (path: string) => LAYERS.findIndex((row) => row.includes(folderOf(path)));

function mayImport(from: string, to: string) {
  const isEdge = rankOf(from) >= CORE.length;
  if (to.startsWith("node:")) return isEdge;
  if (from.startsWith("runtime/")) return to.startsWith("runtime/");
  // The checker refuses the very patterns that the runtime would.
  if (to.startsWith("runtime/")) return isEdge || to.startsWith("runtime/patterns/");
  if (!to.startsWith("src/")) return true;
  if (from.startsWith("src/format/")) return to.startsWith("src/format/") || rankOf(to) <= rankOf("src/syntax");
  if (isEdge && rankOf(to) === rankOf(from)) return folderOf(to) === folderOf(from);
  return rankOf(to) <= rankOf(from);
}

const files = ["src", "runtime"].flatMap((root) =>
  readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `${root}/${name.replaceAll("\\", "/")}`),
);

function importsOf(file: string) {
  const text = readFileSync(file, "utf8");
  const found = [
    ...text.matchAll(/^(?:import|export) (type )?(?:[^;"=(]* from )?"([^"]+)";/gm),
    ...text.matchAll(/\b(typeof )?import\("(\.[^"]+\.ts)"\)/g),
  ];
  return found.flatMap(([, isType, specifier]) => {
    if (specifier.startsWith(".")) return [posix.join(posix.dirname(file), specifier)];
    return isType ? [] : [specifier];
  });
}

test("every source file belongs to a layer", () => {
  expect(files.filter((file) => file.startsWith("src/") && rankOf(file) < 0)).toEqual([]);
});

test("imports go one way, only the edge does I/O, and the runtime stands alone", () => {
  expect(importsOf("src/cli/commands.ts")).toContain("src/cli/commands/build.ts");
  expect(importsOf("src/generate.ts")).toContain("src/lower/lower.ts");
  const wrong = files.flatMap((file) =>
    importsOf(file)
      .filter((to) => !mayImport(file, to))
      .map((to) => `${file} -> ${to}`),
  );
  expect(wrong).toEqual([]);
});

test.each([
  ["src/playground/site.ts", "src/cli/usage.ts"],
  ["src/plugins/vite.ts", "src/lsp/server.ts"],
  ["src/node/file-host.ts", "src/plugins/vite.ts"],
  ["src/typescript/session.ts", "src/node/file-host.ts"],
  ["src/modules/load.ts", "node:fs"],
])("%s could not import %s", (from, to) => {
  expect(mayImport(from, to)).toBe(false);
});
