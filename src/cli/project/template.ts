import { readFileSync } from "node:fs";
import { join } from "node:path";
import { filesUnder } from "../../node/file-host.ts";
import { libFile } from "../../node/package-files.ts";
import type { OutputFile } from "../write-files.ts";

/** The folders of `templates`. */
export const TEMPLATES = ["command", "server", "web", "library"] as const;

/** The files of a new project. `compiler` is how its package.json asks for `rpy-lang`. */
export function templateFiles(template: (typeof TEMPLATES)[number], name: string, compiler: string): OutputFile[] {
  const folder = libFile(`../templates/${template}`);
  const fillings = new Map([
    ["my-project", name],
    ["my-command", name.replace(/^@.*\//, "")],
    ["file:rpy-lang.tgz", compiler],
  ]);
  const blanks = new RegExp([...fillings.keys()].join("|"), "g");
  const files = filesUnder(folder).map((path) => ({
    path,
    text: readFileSync(join(folder, path), "utf8").replace(blanks, (blank) => fillings.get(blank) ?? blank),
  }));
  // npm would leave this file out of our own package.
  return [...files, { path: ".gitignore", text: "node_modules/\ndist/\ncoverage/\n" }];
}
