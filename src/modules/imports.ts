import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { missingModule } from "../diagnostics/messages/modules.ts";
import { type Advice, changeTo } from "../diagnostics/messages/names.ts";
import { closestName } from "../diagnostics/suggest.ts";
import type { ModulePath, SyntaxModule } from "../syntax/tree.ts";
import type { ModuleHost } from "./host.ts";
import { fileNameOf, pathBeside } from "./paths.ts";

const EXTENSION = ".rpy";

/** What Python programmers import out of habit, and the library has already. */
const BUILT_IN = new Set(["math", "random", "sys", "os", "time", "json", "string", "typing", "functools", "itertools"]);

/** Leaves out those that the parser could not read. */
export function importsOf(syntax: SyntaxModule): ModulePath[] {
  return syntax.body.statements
    .flatMap((statement) => (statement.kind === "import" || statement.kind === "importNames" ? [statement.path] : []))
    .filter(({ parts }) => parts.length > 0 && parts.every((part) => part.text !== ""));
}

export function fileOfImport(importer: string, path: ModulePath): string {
  const up = "../".repeat(Math.max(0, path.dots - 1));
  return pathBeside(importer, up + path.parts.map((part) => part.text).join("/") + EXTENSION);
}

function modulesIn(folder: string, host: ModuleHost): string[] {
  const files = (host.list?.(folder) ?? []).filter((name) => name.endsWith(EXTENSION));
  return files.map((name) => name.slice(0, -EXTENSION.length)).sort();
}

function adviceOn(name: string, file: string, host: ModuleHost): Advice | undefined {
  const [inside] = modulesIn(file.slice(0, -EXTENSION.length), host);
  if (inside !== undefined) return { hint: `That is a folder. Import a module in it, such as \`${name}.${inside}\`.` };
  const last = fileNameOf(file).slice(0, -EXTENSION.length);
  const similar = closestName(last, modulesIn(pathBeside(file, "."), host));
  if (similar !== undefined) {
    const replacement = name.slice(0, -last.length) + similar;
    return { hint: `Did you mean \`${replacement}\`?`, replacement };
  }
  const hint = "The library needs no import: call its functions by name, as in `sqrt(2)`.";
  return BUILT_IN.has(name) ? { hint } : undefined;
}

/** `reason` is given for a file that exists. */
export function importFailure(path: ModulePath, file: string, host: ModuleHost, reason?: string): Diagnostic {
  const name = ".".repeat(path.dots) + path.parts.map((part) => part.text).join(".");
  if (reason === undefined) {
    const { hint, replacement } = adviceOn(name, file, host) ?? {};
    const missing = missingModule(path, name, file, hint);
    return replacement === undefined ? missing : { ...missing, fix: changeTo(path, replacement) };
  }
  const failure = missingModule(path, name, file, "Check that it is a file, and that you are allowed to read it.");
  return { ...failure, message: `cannot read the module \`${name}\`: ${reason}` };
}
