// Compiles std/ with the compiler that is being built, into lib/parts, from where the bundles take it.
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { ROOT, writeToLib } from "./lib-folder.mjs";

function sourcesModule(sources, interfaces) {
  const declared = (name, entries) => `export const STANDARD_${name} = new Map(${JSON.stringify(entries)});\n`;
  return declared("SOURCES", sources) + declared("INTERFACES", interfaces);
}

export async function buildStandardModules(runEsbuild) {
  const sources = readdirSync(`${ROOT}std`)
    .filter((file) => file.endsWith(".rpy"))
    .sort()
    .map((file) => [basename(file, ".rpy"), readFileSync(`${ROOT}std/${file}`, "utf8").replaceAll("\r\n", "\n")]);
  // The compiler that makes the interfaces has no need of them.
  writeToLib("parts/bare-sources.js", sourcesModule(sources, []));

  const { outputFiles } = await runEsbuild({
    entryPoints: ["src/compile-standard.ts"],
    alias: { "#standard-sources": "./lib/parts/bare-sources.js" },
  });
  writeToLib("parts/compile-standard.js", outputFiles[0].text);
  const { compileStandardModules, interfaceOfStandard } = await import("../lib/parts/compile-standard.js");
  const { parts, declarations } = compileStandardModules();
  for (const [name, code] of parts) writeToLib(`parts/${name}`, code);
  const interfaces = sources.map(([name, text]) => [name, interfaceOfStandard(text)]);
  writeToLib("parts/standard-sources.js", sourcesModule(sources, interfaces));
  writeToLib("runtime.d.ts", declarations);
}
