import { fileURLToPath } from "node:url";
import type { Location, PartialMessage, Plugin } from "esbuild";
import { withInlineMap } from "../emit/source-map.ts";
import { closeReaders } from "../node/declarations.ts";
import { isFolder } from "../node/file-host.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import { createFileCompiler, type Problem } from "./file-compiler.ts";

/** esbuild counts lines from 1, and columns from 0 in bytes. */
function locationOf(file: SourceFile, { start, end }: Span): Partial<Location> {
  const { line } = file.positionAt(start);
  const whole = file.lineSpan(line);
  return {
    file: file.path,
    line: line + 1,
    column: Buffer.byteLength(file.slice({ start: whole.start, end: start })),
    length: Buffer.byteLength(file.slice({ start, end: Math.min(end, whole.end) })),
    lineText: file.slice(whole),
  };
}

function messageOf({ file, diagnostic }: Problem): PartialMessage {
  const { code, message, span, hint, notes = [] } = diagnostic;
  return {
    text: `${code}: ${message}`,
    location: locationOf(file, span),
    notes: [...notes.map((note) => ({ text: note.message, location: locationOf(file, note.span) })), { text: hint }],
  };
}

/** An esbuild plugin with which JavaScript can import `.rpy` files. */
export default function rpy(): Plugin {
  return {
    name: "rpy",
    setup(build): void {
      const compile = createFileCompiler({ isBundled: true, keepsStyles: true });
      build.onDispose(closeReaders);
      // The runtime is named by a URL if it is on another drive.
      build.onResolve({ filter: /^file:\/\// }, ({ path, importer }) =>
        importer.endsWith(".rpy") ? { path: fileURLToPath(path) } : undefined,
      );
      build.onLoad({ filter: /\.rpy$/, namespace: "file" }, ({ path }) => {
        const { output, errors, warnings, dependencies } = compile(path);
        return {
          contents: output && withInlineMap(output.code, output.map),
          loader: "js",
          errors: errors.map(messageOf),
          warnings: warnings.map(messageOf),
          watchFiles: dependencies.filter((it) => !isFolder(it)),
          watchDirs: dependencies.filter(isFolder),
        };
      });
    },
  };
}
