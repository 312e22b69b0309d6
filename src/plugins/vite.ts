import type { ErrorPayload, Plugin } from "vite";
import { renderDiagnostic } from "../diagnostics/render.ts";
import { closeReaders } from "../node/declarations.ts";
import { isFile } from "../node/file-host.ts";
import { createFileCompiler, type Problem } from "./file-compiler.ts";
import { dependencyPlugin } from "./vite/dependencies.ts";
import { Development } from "./vite/development.ts";

/** Vite adds this query to a worker's script. Others, such as `?raw`, ask for something else. */
const RPYTHON = /^([^\0]*\.rpy)(?:\?worker_file&type=\w+)?$/;

type Log = Pick<ErrorPayload["err"], "message" | "pluginCode" | "id" | "loc" | "frame">;

const CLASSIC_WORKER = 'RPython compiles to modules, so start this worker with `{ type: "module" }`.';

/** Vite shows one problem at a time, so any others follow in the frame of the first. */
function logOf({ file, diagnostic }: Problem, others: readonly Problem[]): Log {
  const { line, column } = file.positionAt(diagnostic.span.start);
  const belowHeader = renderDiagnostic(file, diagnostic).replace(/.*\n/, "");
  const frame = [belowHeader, ...others.map((other) => renderDiagnostic(other.file, other.diagnostic))].join("\n");
  return {
    message: `${diagnostic.code}: ${diagnostic.message}`,
    pluginCode: diagnostic.code,
    id: file.path,
    loc: { file: file.path, line: line + 1, column },
    // The overlay trims the frame, which would move only its first line.
    frame: frame.replace(/^ {2}/gm, ""),
  };
}

/** A Vite plugin with which JavaScript can import `.rpy` files. */
export default function rpy(): Plugin {
  const forServing = createFileCompiler({ keepsStyles: true });
  const forBuilding = createFileCompiler({ keepsStyles: true, isBundled: true });
  let compile = forServing;
  let root = "";
  let development: Development | undefined;

  const loader: Plugin = {
    name: "rpy",
    enforce: "pre",
    load(id) {
      const [, path] = RPYTHON.exec(id) ?? [];
      if (path === undefined) return undefined;
      if (id.endsWith("type=classic")) this.error({ message: CLASSIC_WORKER, id: path });
      const { output, errors, warnings, dependencies } = compile(path);
      for (const other of dependencies) if (other !== path && isFile(other)) this.addWatchFile(other);
      // A build prints only a warning's message, so that must hold the place.
      for (const { file, diagnostic } of warnings) this.warn(renderDiagnostic(file, diagnostic));
      const [first, ...others] = errors;
      const log = first && logOf(first, others);
      development?.note(id, dependencies, log && { ...log, plugin: "rpy", stack: "" });
      if (log) this.error(log);
      // Vite reads sources as paths, not as URLs.
      return (
        output && { code: output.code, map: { ...output.map, sources: output.map.sources.map(decodeURIComponent) } }
      );
    },
  };

  return {
    ...loader,
    config: () => ({
      worker: { plugins: () => [loader] },
      optimizeDeps: { rolldownOptions: { plugins: [dependencyPlugin(forServing, () => root)] } },
    }),
    configResolved(config): void {
      root = config.root;
      compile = config.command === "build" ? forBuilding : forServing;
    },
    configureServer(server): void {
      development = new Development(server);
    },
    closeBundle(): void {
      // A server calls this as it closes, and `build --watch` after each round.
      if (development || !this.meta.watchMode) closeReaders();
    },
    closeWatcher: closeReaders,
  };
}
