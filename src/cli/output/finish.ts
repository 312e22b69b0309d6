import { basename } from "node:path";
import { ignoredMap, withInlineMap, withLinkedMap } from "../../emit/source-map.ts";
import { bundle, minify } from "./bundle.ts";
import { renderPage } from "./page.ts";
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
  const plain: Script[] = [...modules, { ...runtime, map: ignoredMap(runtime.code, basename(runtime.path)) }];
  const entries = modules.filter((module) => module.isEntry);
  let scripts = plain;
  if (options.bundle) {
    const platform = options.html ? "browser" : "node";
    scripts = await Promise.all(entries.map((entry) => bundle(entry, plain, { platform, minify: options.minify })));
  } else if (options.minify) {
    scripts = await Promise.all(plain.map(minify));
  }
  const files = scripts.flatMap((script) => filesOf(script, options.sourceMap));
  if (!options.html) return files;

  // A page opened from disk may not import modules, so it carries a bundle in any case.
  const bundles = options.bundle
    ? scripts
    : await Promise.all(entries.map((entry) => bundle(entry, plain, { platform: "browser", minify: options.minify })));
  for (const script of bundles) {
    files.push({
      path: script.path.replace(/\.m?js$/, ".html"),
      text: renderPage(script, options.sourceMap !== "none"),
    });
  }
  return files;
}
