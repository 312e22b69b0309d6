// Turns TypeScript and CSS, which not every host can import, into JavaScript.

import { dirname, relative, resolve } from "node:path";
import type { BuildOptions, Message, OutputFile, Plugin } from "esbuild";
import type { SourceMap } from "../../emit/source-map.ts";
import type { ModuleHost } from "../../modules/host.ts";
import { codeAndMap, typeScriptOptions } from "../../node/typescript-files.ts";
import { BundleError } from "./bundle-error.ts";

const OLDEST_NODE = "20.19";

function explain({ text, location }: Message, path: string): string {
  if (location === null) return `${relative("", path)}: error: ${text}`;
  const file = relative("", resolve(dirname(path), location.file));
  return `${file}:${location.line}:${location.column + 1}: error: ${text}`;
}

async function convert(path: string, options: BuildOptions): Promise<OutputFile[]> {
  const esbuild = await import("esbuild");
  const { outputFiles } = await esbuild
    .build({
      ...options,
      entryPoints: [path],
      absWorkingDir: dirname(path),
      charset: "utf8",
      logLevel: "silent",
      write: false,
    })
    .catch((failure: { errors?: Message[] }): never => {
      if (failure.errors === undefined) throw failure;
      throw new BundleError(failure.errors.map((error) => explain(error, path)).join("\n"));
    });
  return outputFiles;
}

export async function compileTypeScript(path: string): Promise<{ code: string; map: SourceMap }> {
  return codeAndMap(await convert(path, typeScriptOptions(path, OLDEST_NODE)));
}

/** Images and fonts become part of the sheet, since its URLs would otherwise be read from the page's folder. */
function embedding(host: ModuleHost): Plugin {
  return {
    name: "rpy-styles",
    setup(build): void {
      build.onResolve({ filter: /^\// }, ({ kind }) => (kind === "entry-point" ? undefined : { external: true }));
      build.onLoad({ filter: /^/, namespace: "file" }, ({ path }) => ({
        contents: host.read(path),
        loader: path.endsWith(".css") ? "css" : "dataurl",
      }));
    },
  };
}

/** A module that adds a style sheet to the page, and does nothing where there is no page. */
export async function styleModule(path: string, host: ModuleHost): Promise<string> {
  const [sheet] = await convert(path, { bundle: true, minifyWhitespace: true, plugins: [embedding(host)] });
  const style = `Object.assign(document.createElement("style"), { textContent: ${JSON.stringify(sheet?.text ?? "")} })`;
  return `globalThis.document?.head.append(${style});\n`;
}
