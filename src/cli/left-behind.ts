import { existsSync } from "node:fs";
import { relative } from "node:path";
import type { SourceMap } from "../emit/source-map.ts";
import { pathBeside } from "../modules/paths.ts";
import { realPath, textOf } from "../node/file-host.ts";
import { type Destination, isGeneratedText, shownPath } from "./destination.ts";

/** The sources of a built file, or nothing if it has no map to tell them. */
function sourcesOf(path: string, code: string): string[] | undefined {
  const [, inline] = /MappingURL=data:.*;base64,(.*)\s*$/.exec(code) ?? [];
  try {
    const map: SourceMap = JSON.parse(inline ? `${Buffer.from(inline, "base64")}` : (textOf(`${path}.map`) ?? ""));
    return map.sources.map((url) => realPath(pathBeside(path, decodeURIComponent(url))));
  } catch {
    return undefined;
  }
}

/**
 * The output folder mirrors a folder that moves when an import reaches further up, or no longer does. This warns of
 * what an entry was built to before. That is not removed, since another build into the same folder may import it.
 */
export function findLeftBehind(
  source: string,
  entry: string,
  destination: Destination,
  written: ReadonlySet<string>,
): string[] {
  const parts = source.replace(/\.rpy$/, "").split("/");
  const candidates = parts.map((_, index) => pathBeside(destination.runtime, parts.slice(index).join("/")));
  return [...new Set(candidates)].flatMap((stem) => {
    const path = [`${stem}.mjs`, `${stem}.js`].find((it) => existsSync(it));
    const code = path === undefined || written.has(path) ? undefined : textOf(path);
    if (path === undefined || code === undefined || !isGeneratedText(code)) return [];
    const isOld = sourcesOf(path, code)?.includes(realPath(source));
    if (isOld === false) return [];
    const verdict = `${isOld ? "is" : "may be"} an old build of ${relative("", source)}`;
    const [old, current] = [path, entry].map((it) => shownPath(it, destination));
    return `${old} ${verdict}, which is now built to ${current}; delete the old one`;
  });
}
