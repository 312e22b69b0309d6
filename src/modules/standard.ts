import { checkModule } from "../check/check-module.ts";
import type { CheckedModule } from "../check/tree.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../diagnostics/render.ts";
import { STANDARD_INTERFACES, STANDARD_SOURCES } from "../library/standard.ts";
import { StandardFile } from "../source/standard-file.ts";
import { parse } from "../syntax/parse.ts";
import type { ModulePath } from "../syntax/tree.ts";

const checked = new Map<string, CheckedModule>();

/** Throws if the module has any diagnostic, which the build rules out. */
export function standardModule(name: string): CheckedModule | undefined {
  const text = STANDARD_SOURCES.get(name);
  if (text === undefined || checked.has(name)) return checked.get(name);
  const file = new StandardFile(name, text);
  const faults: string[] = [];
  const report: Report = (diagnostic) => void faults.push(renderDiagnostic(file, diagnostic));
  const module = checkModule(file, parse(file, report), standardModuleAt, report);
  if (faults.length > 0) throw new Error(faults.join("\n"));
  checked.set(name, module);
  return module;
}

function nameAt({ dots, parts }: ModulePath): string {
  return (dots === 0 && parts.length === 1 && parts[0]?.text) || "";
}

export function isStandard(path: ModulePath): boolean {
  return STANDARD_SOURCES.has(nameAt(path));
}

export function standardModuleAt(path: ModulePath): CheckedModule | undefined {
  return standardModule(nameAt(path));
}

const interfaces = new Map<string, CheckedModule>();

/** Much quicker to check, and as good for compiling a program that reads no imported bodies. */
export function standardInterfaceAt(path: ModulePath): CheckedModule | undefined {
  const name = nameAt(path);
  const text = STANDARD_INTERFACES.get(name);
  if (text === undefined || interfaces.has(name)) return interfaces.get(name);
  const file = new StandardFile(name, text);
  const ignore = (): void => {};
  interfaces.set(name, checkModule(file, parse(file, ignore), standardInterfaceAt, ignore));
  return interfaces.get(name);
}
