// TypeScript files that a program imports. Not every Node can strip their types, and none compiles an `enum`.

import { readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { TransformResult } from "esbuild";
import type { SourceMap } from "../../emit/source-map.ts";

export function isTypeScript(url: string): boolean {
  return /^file:[^?#]*\.m?ts([?#]|$)/.test(url);
}

function transform(url: string, sourcemap: "inline" | "external"): TransformResult {
  const { transformSync }: typeof import("esbuild") = createRequire(import.meta.url)("esbuild");
  const target = `node${process.versions.node}`;
  return transformSync(readFileSync(fileURLToPath(url), "utf8"), { loader: "ts", target, sourcemap, sourcefile: url });
}

export function compileTypeScript(url: string): string {
  try {
    return transform(url, "inline").code;
  } catch (error) {
    const [first]: TransformResult["warnings"] = Object(error).errors ?? [];
    if (!first?.location) throw error;
    throw new SyntaxError(`${fileURLToPath(url)}:${first.location.line}:${first.location.column + 1}: ${first.text}`);
  }
}

export function mapOfTypeScript(url: string): SourceMap | undefined {
  try {
    return JSON.parse(transform(url, "external").map);
  } catch {
    // The file has changed since it was loaded.
    return undefined;
  }
}

function isFile(url: URL): boolean {
  return statSync(url, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** One TypeScript file may name another by `.js`, or with no extension, as under a bundler. */
export function resolveFromTypeScript(specifier: string, importer: string): string | undefined {
  if (!specifier.startsWith(".") || !isTypeScript(importer) || isFile(new URL(specifier, importer))) return undefined;
  const guesses = [specifier.replace(/\.(m?)js$/, ".$1ts"), `${specifier}.ts`, `${specifier}/index.ts`];
  const found = guesses.map((guess) => new URL(guess, importer)).find(isFile);
  return found && pathToFileURL(realpathSync(found)).href;
}
