import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { diagnosticToJson } from "../../src/diagnostics/render.ts";
import { loadProgram } from "../../src/modules/load.ts";
import { fileHost } from "../../src/node/file-host.ts";
import { project } from "./command.ts";

/** For a program that imports JavaScript, whose declarations TypeScript reads from real files. */
export function diagnoseOnDisk(files: Record<string, string | Uint8Array>) {
  const modules = loadProgram([join(project(files), "main.rpy")], fileHost());
  return modules.flatMap(({ file, diagnostics }) => diagnostics.map((it) => diagnosticToJson(file, it)));
}

/** A project in which this repository's packages are installed. */
export function projectWithPackages(files: Record<string, string>) {
  const folder = project(files);
  if (existsSync(join(folder, "node_modules"))) return folder;
  symlinkSync(fileURLToPath(new URL("../../node_modules", import.meta.url)), join(folder, "node_modules"), "junction");
  return folder;
}
