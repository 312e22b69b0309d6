import { basename } from "node:path";
import { ignoredMap, withInlineMap, withLinkedMap } from "../../emit/source-map.ts";
import { bundle, minify } from "./bundle.ts";
import { renderPage } from "./page.ts";
import { prefixNames } from "./prefix-names.ts";
import type { Script } from "./script.ts";

export interface BuiltModule extends Script {
  readonly isEntry: boolean;
}

export interface OutputOptions {
  readonly bundle: boolean;
  readonly minify: boolean;
  readonly html: boolean;
  readonly sourceMap: "file" | "inline" | "none";
}

interface TextFile {
  path: string;
  text: string;
}

function filesOf({ path, code, map }: Script, sourceMap: OutputOptions["sourceMap"]): TextFile[] {
  if (sourceMap === "none") return [{ path, text: code }];
  if (sourceMap === "inline") return [{ path, text: withInlineMap(code, map) }];
  return [
    { path, text: withLinkedMap(code, `${basename(path)}.map`) },
    { path: `${path}.map`, text: `${JSON.stringify(map)}\n` },
  ];
}

/** Every script, source map and page that a build writes. */
export async function finishOutput(
  modules: readonly BuiltModule[],
  runtime: { readonly path: string; readonly code: string },
  options: OutputOptions,
): Promise<TextFile[]> {
  const withRuntime = (code: string): Script[] => [
    ...modules,
    { path: runtime.path, code, map: ignoredMap(code, basename(runtime.path)) },
  ];
  // A page opened from disk may not import modules, so it carries a bundle in any case.
  const parts = options.bundle || options.html ? withRuntime(prefixNames(runtime.code)) : [];
  const platform = options.html ? "browser" : "node";
  const entries = parts.length > 0 ? modules.filter((module) => module.isEntry) : [];
  const bundles = await Promise.all(entries.map((entry) => bundle(entry, parts, { platform, minify: options.minify })));

  let scripts = options.bundle ? bundles : withRuntime(runtime.code);
  if (options.minify && !options.bundle) scripts = await Promise.all(scripts.map(minify));
  const files = scripts.flatMap((script) => filesOf(script, options.sourceMap));
  for (const script of options.html ? bundles : []) {
    files.push({
      path: script.path.replace(/\.m?js$/, ".html"),
      text: renderPage(script, options.sourceMap !== "none"),
    });
  }
  return files;
}
