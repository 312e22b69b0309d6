import type { Plugin, Rollup } from "vite";
import { renderDiagnostic } from "../diagnostics/render.ts";
import { createFileCompiler, type Problem } from "./file-compiler.ts";

/** A query such as `?raw` asks for something other than the module. */
const RPYTHON = /^[^\0]*\.rpy$/;

/** Vite shows one problem at a time, so any others follow in the frame of the first. */
function logOf({ file, diagnostic }: Problem, others: readonly Problem[]): Rollup.RollupLog {
  const { line, column } = file.positionAt(diagnostic.span.start);
  const belowHeader = renderDiagnostic(file, diagnostic).replace(/.*\n/, "");
  return {
    message: `${diagnostic.code}: ${diagnostic.message}`,
    pluginCode: diagnostic.code,
    id: file.path,
    loc: { file: file.path, line: line + 1, column },
    frame: [belowHeader, ...others.map((other) => renderDiagnostic(other.file, other.diagnostic))].join("\n"),
  };
}

/** A Vite plugin with which JavaScript can import `.rpy` files. */
export default function rpy(): Plugin {
  const compile = createFileCompiler();
  return {
    name: "rpy",
    enforce: "pre",
    load(id) {
      if (!RPYTHON.test(id)) return undefined;
      const { output, errors, warnings, dependencies } = compile(id);
      for (const path of dependencies) if (path !== id) this.addWatchFile(path);
      // A build prints only a warning's message, so that must hold the place.
      for (const { file, diagnostic } of warnings) this.warn(renderDiagnostic(file, diagnostic));
      const [first, ...others] = errors;
      if (first !== undefined) this.error(logOf(first, others));
      // Vite reads sources as paths, not as URLs.
      return (
        output && { code: output.code, map: { ...output.map, sources: output.map.sources.map(decodeURIComponent) } }
      );
    },
  };
}
