// Before it serves a page, Vite scans the sources for the packages that they import, and bundles those. Neither step
// uses the project's plugins.

import { dirname, isAbsolute, join, resolve } from "node:path";
import type { Rollup } from "vite";
import { isFile, realPath } from "../../node/file-host.ts";
import type { CompiledFile } from "../file-compiler.ts";

/** A plugin for both steps. */
export function dependencyPlugin(compile: (path: string) => CompiledFile, rootOf: () => string): Rollup.Plugin {
  return {
    name: "rpy-dependencies",
    resolveId: {
      filter: { id: /\.rpy$/ },
      handler(specifier, importer) {
        if (importer === undefined) return undefined;
        const isPath = specifier.startsWith(".") || isAbsolute(specifier);
        // A page's script is named from the root, or from the page with no dot.
        const candidates = isPath || importer.endsWith(".html") ? [resolve(dirname(importer), specifier)] : [];
        const path = [...(specifier.startsWith("/") ? [join(rootOf(), specifier)] : []), ...candidates].find(isFile);
        if (path === undefined) return undefined;
        // A copy inside the package's bundle would be a second one, beside that which RPython imports.
        const isInBundle = /[\\/]node_modules[\\/]/.test(importer) && !importer.endsWith(".rpy");
        return { id: realPath(path), external: isInBundle && "absolute" };
      },
    },
    load: {
      filter: { id: /^[^\0]*\.rpy$/ },
      // Errors are reported when the page asks for the file.
      handler: (path) => ({ code: compile(path).output?.code ?? "", moduleType: "js" }),
    },
  };
}
