import { basename } from "node:path";
import { ignoredMap, withInlineMap, withLinkedMap } from "../../emit/source-map.ts";
import type { ModuleHost } from "../../modules/host.ts";
import type { OutputFile } from "../write-files.ts";
import { bundle, minify } from "./bundle.ts";
import { renderPage } from "./page.ts";
import { prefixNames } from "./prefix-names.ts";
import type { Script } from "./script.ts";

export const SHEBANG = "#!/usr/bin/env node\n";

export interface BuiltModule extends Script {
  readonly isEntry: boolean;
  readonly isExecutable: boolean;
}

export interface OutputOptions {
  readonly bundle: boolean;
  readonly minify: boolean;
  readonly html: boolean;
  readonly sourceMap: "file" | "inline" | "none";
}

export interface Parts {
  /** To be written one by one. */
  readonly modules: readonly BuiltModule[];
  /** The same modules, generated to be joined. */
  readonly forBundles: readonly BuiltModule[];
  /** Of the user's own scripts, which are not minified, as they may depend on their names. */
  readonly copies: readonly Script[];
  readonly runtime: { readonly path: string; readonly code: string };
}

function withShebang({ path, code, map }: Script): Script {
  return { path, code: SHEBANG + code, map: { ...map, mappings: `;${map.mappings}` } };
}

function filesOf(script: Script, isExecutable: boolean, sourceMap: OutputOptions["sourceMap"]): OutputFile[] {
  const { path, code, map } = isExecutable ? withShebang(script) : script;
  if (sourceMap === "none") return [{ path, text: code, isExecutable }];
  if (sourceMap === "inline") return [{ path, text: withInlineMap(code, map), isExecutable }];
  return [
    { path, text: withLinkedMap(code, `${basename(path)}.map`), isExecutable },
    { path: `${path}.map`, text: `${JSON.stringify(map)}\n` },
  ];
}

/** Every script, source map and page that a build writes. */
export async function finishOutput(
  { modules, forBundles, copies, runtime }: Parts,
  options: OutputOptions,
  host: ModuleHost,
): Promise<OutputFile[]> {
  const runtimeAs = (code: string): Script => ({ ...runtime, code, map: ignoredMap(code, basename(runtime.path)) });
  const parts = forBundles.length > 0 ? [...forBundles, runtimeAs(prefixNames(runtime.code))] : [];
  const platform = options.html ? "browser" : "node";
  const entries = forBundles.filter((module) => module.isEntry);
  const bundles = await Promise.all(
    entries.map((entry) => bundle(entry, parts, { platform, minify: options.minify, host })),
  );

  let scripts = options.bundle ? bundles : [...modules, runtimeAs(runtime.code)];
  if (options.minify && !options.bundle) scripts = await Promise.all(scripts.map(minify));
  const executables = new Set([...modules, ...entries].flatMap(({ path, isExecutable }) => (isExecutable ? path : [])));
  const files = [...scripts, ...copies].flatMap((it) => filesOf(it, executables.has(it.path), options.sourceMap));
  for (const script of options.html ? bundles : []) {
    files.push({
      path: script.path.replace(/\.m?js$/, ".html"),
      text: renderPage(script, options.sourceMap !== "none"),
    });
  }
  return files;
}
