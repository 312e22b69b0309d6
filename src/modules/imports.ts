import { MODULE_HABITS } from "../check/foreign-habits.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { missingModule, wrongLetterCase } from "../diagnostics/messages/modules.ts";
import { type Advice, changeTo, didYouMean } from "../diagnostics/messages/names.ts";
import { quotedModuleFile } from "../diagnostics/messages/packages.ts";
import { closestName } from "../diagnostics/suggest.ts";
import { STANDARD_SOURCES } from "../library/standard.ts";
import type { ModulePath, SyntaxModule } from "../syntax/tree.ts";
import type { ModuleHost } from "./host.ts";
import { fileNameOf, pathBeside } from "./paths.ts";

const EXTENSION = ".rpy";

/** Leaves out those that the parser could not read. */
export function importsOf(syntax: SyntaxModule): ModulePath[] {
  return syntax.body.statements
    .flatMap((statement) => (statement.kind === "import" || statement.kind === "importNames" ? [statement.path] : []))
    .filter(({ quoted, parts }) => quoted || (parts.length > 0 && parts.every((part) => part.text !== "")));
}

export function fileOfImport(importer: string, path: ModulePath): string {
  const up = "../".repeat(Math.max(0, path.dots - 1));
  return pathBeside(importer, up + path.parts.map((part) => part.text).join("/") + EXTENSION);
}

/** The file and the import as the disk spells them, if that differs in letter case. */
export function storedSpelling(
  path: ModulePath,
  file: string,
  namesIn: (folder: string) => readonly string[],
): { file: string; name: string } | undefined {
  const parts = file.split("/");
  const first = parts.length - path.parts.length;
  for (const [index, part] of parts.entries()) {
    if (index < first) continue;
    const names = namesIn(pathBeside(parts.slice(0, index + 1).join("/"), "."));
    if (!names.includes(part)) parts[index] = names.find((name) => name.toLowerCase() === part.toLowerCase()) ?? part;
  }
  const stored = parts.join("/");
  if (stored === file) return undefined;
  const name = ".".repeat(path.dots) + parts.slice(first).join(".").slice(0, -EXTENSION.length);
  return { file: stored, name };
}

export function caseWarning(path: ModulePath, { file, name }: { file: string; name: string }): Diagnostic {
  return { ...wrongLetterCase(path, name, file), fix: changeTo(path, name) };
}

/** The error for a quoted path that leads to an RPython file, as someone used to JavaScript would write it. */
export function quotedFileFailure(path: ModulePath, specifier: string): Diagnostic | undefined {
  const [, ups = "", rest] = /^(?=\.\.?\/)(?:\.\/)?((?:\.\.\/)*)(.*)\.rpy$/.exec(specifier) ?? [];
  if (rest === undefined) return undefined;
  const parts = rest.split("/");
  if (!parts.every((part) => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(part)))
    return quotedModuleFile(path, specifier, undefined);
  const name = (ups && ".".repeat(ups.length / "../".length + 1)) + parts.join(".");
  return { ...quotedModuleFile(path, specifier, name), fix: changeTo(path, name) };
}

function modulesIn(folder: string, host: ModuleHost): string[] {
  const files = (host.list?.(folder) ?? []).filter((name) => name.endsWith(EXTENSION));
  return files.map((name) => name.slice(0, -EXTENSION.length)).sort();
}

function adviceOn(name: string, file: string, host: ModuleHost): Advice | undefined {
  const [inside] = modulesIn(file.slice(0, -EXTENSION.length), host);
  if (inside !== undefined) return { hint: `That is a folder. Import a module in it, such as \`${name}.${inside}\`.` };
  const last = fileNameOf(file).slice(0, -EXTENSION.length);
  const standard = name === last ? STANDARD_SOURCES.keys() : [];
  const similar = closestName(last, [...modulesIn(pathBeside(file, "."), host), ...standard]);
  if (similar !== undefined) return didYouMean(name.slice(0, -last.length) + similar);
  const hint = MODULE_HABITS.get(name);
  return hint === undefined ? undefined : { hint };
}

/** `reason` is given for a file that exists. */
export function importFailure(path: ModulePath, file: string, host: ModuleHost, reason?: string): Diagnostic {
  const name = path.quoted?.value ?? ".".repeat(path.dots) + path.parts.map((part) => part.text).join(".");
  if (reason === undefined) {
    const stored = storedSpelling(path, file, (folder) => host.list?.(folder) ?? []);
    const isMiscased =
      stored !== undefined && host.list?.(pathBeside(stored.file, ".")).includes(fileNameOf(stored.file));
    const { hint, replacement } = (isMiscased ? didYouMean(stored.name) : adviceOn(name, file, host)) ?? {};
    const missing = missingModule(path, name, file, hint);
    return replacement === undefined ? missing : { ...missing, fix: changeTo(path, replacement) };
  }
  const failure = missingModule(path, name, file, "Check that it is a file, and that you are allowed to read it.");
  return { ...failure, message: `cannot read the module \`${name}\`: ${reason}` };
}
