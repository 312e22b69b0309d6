import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { project } from "../support/command.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const exampleFolder = (name: string) => join(ROOT, "examples", name);

/** A project with a copy of an example's folder and these files, in which our development packages are installed. */
export function copyOfExample(name: string, files: Record<string, string> = {}) {
  const cwd = project({ "package.json": '{ "type": "module" }', ...files });
  cpSync(exampleFolder(name), cwd, { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"), "junction");
  return cwd;
}
