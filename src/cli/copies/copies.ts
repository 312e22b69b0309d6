// Makes the output stand alone, with copies of the files that it imports by relative paths.

import { existsSync } from "node:fs";
import { relative } from "node:path";
import { encodePath } from "../../emit/source-map.ts";
import type { ModuleHost } from "../../modules/host.ts";
import { specifierOf } from "../../modules/layout.ts";
import { asInnerPath } from "../../modules/mirror.ts";
import { pathBeside, pathFrom, pathWithin } from "../../modules/paths.ts";
import { COPIES_FOLDER, type Destination, isOutputPath } from "../destination.ts";
import type { Script } from "../output/script.ts";
import type { PackagePlaces } from "../package-places.ts";
import type { OutputFile } from "../write-files.ts";
import { type ImportedFile, readImportedFiles, resolveFile } from "./imported-files.ts";
import { findStaying, OWN_PATH } from "./staying.ts";

export interface Copies {
  /** Where the output is to import each of the files that it names. */
  readonly places: ReadonlyMap<string, string>;
  readonly scripts: readonly Script[];
  /** Those that have no source map. */
  readonly others: readonly OutputFile[];
  /** What the output still needs from outside its folder. */
  readonly warnings: readonly string[];
}

/** It depends on no other file, so that several builds can share an output folder. */
function placeOf(path: string, { format }: ImportedFile, destination: Destination, packages: PackagePlaces): string {
  const { folder, extension, runtime } = destination;
  const inside = packages.nameOf(path) ?? asInnerPath(folder, path);
  const place = pathBeside(runtime, `${COPIES_FOLDER}/${inside}`);
  if (format === "json" || /\.[cm]js$/.test(path)) return place;
  if (format === "styles") return place + extension;
  // The copy is in another package, whose type may not be that of the original.
  const ending = format === "commonjs" ? ".cjs" : extension;
  const renamed = (it: string): string => it.replace(/\.\w+$/, ending);
  return renamed(path) !== path && existsSync(renamed(path)) ? place + ending : renamed(place);
}

function withSpecifiers({ code, references }: ImportedFile, place: string, places: Copies["places"]): string {
  let result = "";
  let copied = 0;
  for (const { start, end, file, kind, specifier } of references) {
    if (file === undefined) continue;
    const url = specifierOf(place, places.get(file) ?? file);
    const wanted = kind === "require" ? decodeURIComponent(url) : url;
    if (wanted === specifier) continue;
    result += code.slice(copied, start) + JSON.stringify(wanted);
    copied = end;
  }
  return result + code.slice(copied);
}

/** One line that makes `import.meta` speak of the original. */
function pointingAt(original: string, place: string): string {
  const url = `import.meta.url = new URL(${JSON.stringify(specifierOf(place, original))}, import.meta.url).href;`;
  const toPath = 'process.getBuiltinModule("node:url").fileURLToPath';
  const filename = `import.meta.filename &&= ${toPath}(import.meta.url);`;
  const dirname = 'import.meta.dirname &&= process.getBuiltinModule("node:path").dirname(import.meta.filename);';
  return `${url} ${filename} ${dirname}\n`;
}

/** `named` are the files that the generated modules import. */
export async function copyImportedFiles(
  named: readonly string[],
  destination: Destination,
  host: ModuleHost,
  packages: PackagePlaces,
): Promise<Copies> {
  const files = await readImportedFiles(named, host, (path) => !isOutputPath(path, destination));
  const staying = findStaying(files, destination, packages);
  const moving = [...files].flatMap(([path, file]) =>
    typeof file === "string" || staying.has(path)
      ? []
      : { path, file, place: placeOf(path, file, destination, packages) },
  );
  const places = new Map(moving.map(({ path, place }) => [path, place]));
  const scripts: Script[] = [];
  const others: OutputFile[] = [];
  const warnings = [...staying].flatMap(([path, reason]) =>
    reason === undefined ? [] : `${relative("", path)} is imported where it is, and not copied: ${reason}`,
  );
  for (const { path, file, place } of moving) {
    const anchor = [...file.anchors].find((it) => OWN_PATH.test(it));
    if (anchor !== undefined && pathWithin(destination.folder, path) === undefined) {
      warnings.push(`the copy of ${relative("", path)} may need the files beside the original: it uses ${anchor}`);
    }
    const text = withSpecifiers(file, place, places);
    const code = anchor === undefined ? text : pointingAt(path, place) + text.replace(/^#!/, "//");
    if (file.map === undefined) others.push({ path: place, text: code });
    else {
      const mappings = (anchor === undefined ? "" : ";") + file.map.mappings;
      const map = { ...file.map, sources: [encodePath(pathFrom(place, path))], mappings };
      scripts.push({ path: place, code: code.replace(/\n?$/, "\n"), map });
    }
  }
  for (const path of named) places.set(path, places.get(resolveFile(path)) ?? path);
  return { places, scripts, others, warnings };
}
