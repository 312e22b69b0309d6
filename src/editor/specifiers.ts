import type { ModuleHost } from "../modules/host.ts";
import { pathBeside } from "../modules/paths.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Completions } from "./completion.ts";
import { dependenciesOf, entriesOfPackage } from "./packages.ts";
import type { Suggestion } from "./suggestions.ts";
import { surroundingsOf } from "./tokens.ts";

const IMPORTABLE = /(?<!\.d)\.([cm]?[jt]s|[jt]sx|css)$/;

/** For a cursor in the quotes of an import. `ofNode` are the names of Node's modules. */
export function specifiersAt(
  host: ModuleHost,
  file: SourceFile,
  offset: number,
  ofNode: readonly string[],
): Completions | undefined {
  const line = file.lineSpan(file.positionAt(offset).line);
  const typed = /^(?:from|import)\s+["']([^"']*)$/.exec(file.text.slice(line.start, offset))?.[1];
  if (typed === undefined || surroundingsOf(file.text.slice(0, line.start)).open.some(isString)) return undefined;
  const span = { start: offset - typed.length, end: offset };
  if (/^\.\.?\//.test(typed)) {
    const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
    return {
      span: { ...span, start: span.start + folder.length },
      suggestions: filesIn(host, pathBeside(file.path, folder)),
    };
  }
  const packages = dependenciesOf(host, file.path).flatMap((name) =>
    typed.startsWith(`${name}/`) ? entriesOfPackage(host, file.path, name) : name,
  );
  return { span, suggestions: [...packages, ...ofNode].map((name) => ({ name, kind: "module" })) };
}

function isString({ closer }: { readonly closer: string }): boolean {
  return /["']$/.test(closer);
}

function filesIn(host: ModuleHost, folder: string): Suggestion[] {
  return (host.list?.(folder) ?? []).flatMap((name): Suggestion[] => {
    if (name.startsWith(".") || name === "node_modules") return [];
    if (IMPORTABLE.test(name)) return [{ name, kind: "file" }];
    return host.list?.(`${folder}/${name}`).length ? [{ name, kind: "folder" }] : [];
  });
}
