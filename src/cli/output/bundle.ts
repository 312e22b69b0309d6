import { isBuiltin } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { BuildOptions, Message, Plugin } from "esbuild";
import { BANNER } from "../../emit/banner.ts";
import { encodePath, type SourceMap, withInlineMap } from "../../emit/source-map.ts";
import type { ModuleHost } from "../../modules/host.ts";
import { isInstalled } from "../../modules/packages.ts";
import { BundleError } from "./bundle-error.ts";
import { captureCallees } from "./capture-callees.ts";
import { styleModule } from "./convert.ts";
import { pinStops } from "./pin-stops.ts";
import { restoreLeads } from "./restore-leads.ts";
import type { Script } from "./script.ts";
import { withoutArrows } from "./without-arrows.ts";

interface BundleOptions {
  readonly platform: "node" | "browser";
  readonly minify: boolean;
  readonly host: ModuleHost;
}

/** Syntax is left alone, since merged statements cannot be stepped through. */
const MINIFIED: BuildOptions = { minifyWhitespace: true, minifyIdentifiers: true };

/** A CommonJS package loads Node's own modules through `require`, which an ES module lacks. */
const REQUIRE = 'const require = globalThis.process?.getBuiltinModule("node:module").createRequire(import.meta.url);';

/** One file with everything that `entry` needs of `scripts`, of JavaScript files and of packages. */
export function bundle(entry: Script, scripts: readonly Script[], options: BundleOptions): Promise<Script> {
  const { platform, host } = options;
  return build(entry, scripts, {
    bundle: true,
    platform,
    plugins: [styles(host)],
    ...(options.minify ? MINIFIED : {}),
  });
}

export function minify(script: Script): Promise<Script> {
  return build(script, [script], MINIFIED);
}

async function build(entry: Script, scripts: readonly Script[], options: BuildOptions): Promise<Script> {
  const esbuild = await import("esbuild");
  const result = await esbuild
    .build({
      ...options,
      entryPoints: [entry.path],
      outfile: `${entry.path}.out.js`,
      absWorkingDir: dirname(entry.path),
      plugins: [inMemory(scripts, options), ...(options.plugins ?? [])],
      format: "esm",
      charset: "utf8",
      sourcemap: "external",
      tsconfigRaw: {},
      logLevel: "silent",
      metafile: true,
      write: false,
    })
    .catch((failure: { errors?: Message[] }): never => {
      if (failure.errors === undefined) throw failure;
      const own = failure.errors.find(({ detail }) => detail instanceof BundleError);
      throw own?.detail ?? new BundleError(failure.errors.map((error) => explain(error, entry)).join("\n"));
    });
  const absent = result.warnings.filter((warning) => isAbsentExtern(warning, entry, scripts));
  if (absent.length > 0) throw new BundleError(absent.map((warning) => explainAbsent(warning, entry)).join("\n"));
  const textOf = (ending: string): string => result.outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
  const code = textOf(".js");
  const { sources: urls, sourcesContent, names, mappings }: SourceMap = JSON.parse(textOf(".js.map"));
  // esbuild leaves spaces unencoded.
  const sources = urls.map((url) => encodePath(decodeURIComponent(url)));
  const ignoreList = ignoredAmong(sources, entry, scripts);
  const imports = Object.values(result.metafile.outputs).flatMap((output) => output.imports);
  const header = imports.some(({ kind }) => kind === "require-call") ? [BANNER, REQUIRE] : [BANNER];
  const joined = located({ ...entry, map: { ...entry.map, sources, mappings: pinStops(code, mappings, sources) } });
  const shifted = ";".repeat(header.length) + restoreLeads(joined, scripts.map(located));
  const map: SourceMap = { version: 3, sources, sourcesContent, names, mappings: shifted };
  if (ignoreList.length > 0) map.ignoreList = ignoreList;
  return {
    path: entry.path,
    code: `${header.join("\n")}\n${options.bundle ? captureCallees(code, mappings, sources) : code}`,
    map,
  };
}

function pathOfSource(url: string, script: Script): string {
  return url.startsWith("file://") ? fileURLToPath(url) : resolve(dirname(script.path), decodeURIComponent(url));
}

function located(script: Script): SourceMap {
  return { ...script.map, sources: script.map.sources.map((url) => pathOfSource(url, script)) };
}

function sourcePathOf(script: Script): string {
  return pathOfSource(script.map.sources.find((url) => url.endsWith(".rpy")) ?? basename(script.path), script);
}

/** esbuild drops the ignore lists of the maps that it joins. */
function ignoredAmong(sources: readonly string[], entry: Script, scripts: readonly Script[]): number[] {
  const ignored = new Set(
    scripts.flatMap((script) => {
      const { sources, ignoreList = [] } = script.map;
      return sources.filter((_, index) => ignoreList.includes(index)).map((url) => pathOfSource(url, script));
    }),
  );
  // A panic in an RPython package names the package's own lines.
  const isIgnored = (url: string): boolean =>
    (isInstalled(url) && !url.endsWith(".rpy")) || ignored.has(pathOfSource(url, entry));
  return sources.flatMap((url, index) => (isIgnored(url) ? [index] : []));
}

function explain({ text, location }: Message, entry: Script): string {
  const place = location === null || text.includes(".rpy ") ? "" : ` (${location.file}:${location.line})`;
  return `cannot bundle ${basename(sourcePathOf(entry))}: ${text}${place}`;
}

function isAbsentExtern({ id, location }: Message, entry: Script, scripts: readonly Script[]): boolean {
  if (id !== "import-is-undefined" || location === null) return false;
  const importer = resolve(dirname(entry.path), location.file);
  return scripts.some(({ path }) => resolve(path) === importer);
}

function explainAbsent({ text }: Message, entry: Script): string {
  const [, name, module = ""] = /"(.*?)".*"(.*)"/.exec(text) ?? [];
  const shown = module.replace(/^(\.\.\/)+/, "");
  return `cannot bundle ${basename(sourcePathOf(entry))}: ${name ? `"${shown}" has no export named ${name}` : text}`;
}

/** Serves the scripts, which are not on disk, and finds what their externs name. */
function inMemory(scripts: readonly Script[], { platform, minifyWhitespace }: BuildOptions): Plugin {
  const byPath = new Map(scripts.map((script) => [resolve(script.path), script]));
  return {
    name: "rpy",
    setup(build): void {
      build.onResolve({ filter: /^/ }, async ({ path, importer, kind }) => {
        if (kind === "entry-point") return { path: resolve(path) };
        const script = byPath.get(importer);
        if (script === undefined) return undefined;
        const isRelative = /^(\.|file:\/\/)/.test(path);
        const target = isRelative ? pathOfSource(path, script) : path;
        if (byPath.has(target)) return { path: target };

        const source = sourcePathOf(script);
        const refusal = (reason: string): { errors: { text: string }[] } => ({
          errors: [{ text: `${basename(source)} imports "${isRelative ? basename(target) : path}", ${reason}` }],
        });
        if (platform === "browser" && isBuiltin(path)) return refusal("which only Node has. Build it without --html.");
        const found = await build.resolve(target, { kind, resolveDir: dirname(source) });
        if (found.errors.length === 0) return found;
        return refusal(isRelative ? "and there is no such file." : "which cannot be found. Install it with npm.");
      });
      build.onLoad({ filter: /\.m?js$/ }, async ({ path }) => {
        const script = byPath.get(path);
        if (script === undefined) return undefined;
        const code = withInlineMap(script.code, script.map);
        const isProgram = script.map.sources.some((url) => url.endsWith(".rpy"));
        return { contents: minifyWhitespace && isProgram ? await withoutArrows(code, build) : code, loader: "js" };
      });
    },
  };
}

/** A bundle is one file, so a style sheet goes into it as a module. A CSS module's names are left to esbuild. */
function styles(host: ModuleHost): Plugin {
  return {
    name: "rpy-styles",
    setup(build): void {
      build.onLoad({ filter: /\.css$/, namespace: "file" }, async ({ path }) =>
        path.endsWith(".module.css") ? undefined : { contents: await styleModule(path, host), loader: "js" },
      );
    },
  };
}
