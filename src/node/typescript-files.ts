// TypeScript files that a program imports. Not every Node can strip their types, and none compiles an `enum`.

import { realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { BuildOptions, Message } from "esbuild";
import { type SourceMap, withInlineMap } from "../emit/source-map.ts";

export function isTypeScript(url: string): boolean {
  return /^file:[^?#]*\.(m?ts|[jt]sx)([?#]|$)/.test(url);
}

/** With these esbuild compiles the one file, as the nearest `tsconfig.json` says, and checks no types. */
export function typeScriptOptions(path: string, node: string): BuildOptions & { write: false } {
  return {
    entryPoints: [path],
    absWorkingDir: dirname(path),
    outfile: `${path}.js`,
    format: path.endsWith(".cts") ? "cjs" : undefined,
    platform: "node",
    target: `node${node}`,
    sourcemap: "external",
    charset: "utf8",
    logLevel: "silent",
    write: false,
  };
}

export function codeAndMap(files: readonly { path: string; text: string }[]): { code: string; map: SourceMap } {
  const textOf = (ending: string): string => files.find((file) => file.path.endsWith(ending))?.text ?? "";
  return { code: textOf(".js"), map: JSON.parse(textOf(".map")) };
}

function transform(url: string): { code: string; map: SourceMap } {
  const { buildSync }: typeof import("esbuild") = createRequire(import.meta.url)("esbuild");
  const { code, map } = codeAndMap(buildSync(typeScriptOptions(fileURLToPath(url), process.versions.node)).outputFiles);
  return { code, map: { ...map, sources: [url] } };
}

export function compileTypeScript(url: string): string {
  try {
    const { code, map } = transform(url);
    return withInlineMap(code, map);
  } catch (error) {
    const [first]: Message[] = Object(error).errors ?? [];
    if (!first?.location) throw error;
    const { file, line, column } = first.location;
    throw new SyntaxError(`${resolve(dirname(fileURLToPath(url)), file)}:${line}:${column + 1}: ${first.text}`);
  }
}

export function mapOfTypeScript(url: string): SourceMap | undefined {
  try {
    return transform(url).map;
  } catch {
    // The file has changed since it was loaded.
    return undefined;
  }
}

/** How Node knows the file, if there is one. */
export function realUrl(url: URL): string | undefined {
  return statSync(url, { throwIfNoEntry: false })?.isFile() ? pathToFileURL(realpathSync(url)).href : undefined;
}

/** One TypeScript file may name another by `.js`, or with no extension, as under a bundler. */
export function resolveFromTypeScript(specifier: string, importer: string): string | undefined {
  if (!specifier.startsWith(".") || !isTypeScript(importer) || realUrl(new URL(specifier, importer))) return undefined;
  const guesses = [specifier.replace(/\.(m?)js$/, ".$1ts"), specifier.replace(/\.jsx?$/, ".tsx")].concat(
    [".ts", ".tsx", ".js"].flatMap((ending) => [specifier + ending, `${specifier}/index${ending}`]),
  );
  return guesses.map((guess) => realUrl(new URL(guess, importer))).find((url) => url !== undefined);
}
