import { join } from "node:path";
import { diagnosticToJson } from "../../src/diagnostics/render.ts";
import { loadProgram } from "../../src/modules/load.ts";
import { fileHost } from "../../src/node/file-host.ts";
import { project } from "./command.ts";

/** For a program that imports JavaScript, whose declarations TypeScript reads from real files. */
export function diagnoseOnDisk(files: Record<string, string | Uint8Array>) {
  const modules = loadProgram([join(project(files), "main.rpy")], fileHost());
  return modules.flatMap(({ file, diagnostics }) => diagnostics.map((it) => diagnosticToJson(file, it)));
}
