import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

async function bundled(contents: string) {
  const resolveDir = fileURLToPath(new URL("../../runtime", import.meta.url));
  const options = { bundle: true, minify: true, write: false, format: "esm", legalComments: "none" } as const;
  const { outputFiles } = await build({ stdin: { contents, resolveDir }, ...options });
  return outputFiles[0].text;
}

test("nothing of the runtime stays in a bundle that uses none of it", async () => {
  expect(await bundled('import "./index.ts"')).toBe("");
  expect(await bundled('export { int } from "./index.ts"')).toContain("overflow");
});
