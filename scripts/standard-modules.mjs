// Compiles std/ with the compiler that is being built, into lib/parts, from where the bundles take it.
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { ROOT, writeToLib } from "./lib-folder.mjs";

export async function buildStandardModules(runEsbuild) {
  const sources = readdirSync(`${ROOT}std`)
    .filter((file) => file.endsWith(".rpy"))
    .sort()
    .map((file) => [basename(file, ".rpy"), readFileSync(`${ROOT}std/${file}`, "utf8").replaceAll("\r\n", "\n")]);
  writeToLib("parts/standard-sources.js", `export const STANDARD_SOURCES = new Map(${JSON.stringify(sources)});\n`);

  const { outputFiles } = await runEsbuild({ entryPoints: ["src/compile-standard.ts"] });
  writeToLib("parts/compile-standard.js", outputFiles[0].text);
  const { compileStandardModules } = await import("../lib/parts/compile-standard.js");
  const { parts, declarations } = compileStandardModules();
  for (const [name, code] of parts) writeToLib(`parts/${name}`, code);
  writeToLib("runtime.d.ts", declarations);
}
