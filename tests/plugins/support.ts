import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { project } from "../support/command.ts";

const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));

export const APP = {
  "package.json": '{ "type": "module" }',
  "main.js": 'import { describe } from "./geo metria/formas.rpy";\nconsole.log(describe(3));\ndescribe(0);\n',
  "geo metria/formas.rpy": [
    "from cálculo import share",
    'extern def unit() -> String from "./unit.js"',
    "def describe(n: Int) -> String:",
    '    f"{share(n)} {unit()}"',
    "end",
  ].join("\n"),
  "geo metria/cálculo.rpy": "def share(n: Int) -> Int:\n    12 / n\nend\n",
  "geo metria/unit.js": 'export const unit = () => "cm";',
};

/** A project in which the package is installed, and one of its plugins, found through the package's exports. */
export function installed(files, tool) {
  const cwd = project(files);
  const home = join(cwd, "node_modules/rpy-lang");
  mkdirSync(home, { recursive: true });
  for (const part of ["lib", "package.json"]) cpSync(join(PACKAGE, part), join(home, part), { recursive: true });
  for (const name of ["esbuild", "typescript", "@types/node"]) {
    const link = join(home, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(PACKAGE, "node_modules", name), link, "junction");
  }
  const require = createRequire(join(cwd, "main.js"));
  return { cwd, plugin: tool && require(`rpy-lang/${tool}`).default };
}
