import { writeSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { renderDiagnostic } from "../diagnostics/render.ts";
import { withInlineMap } from "../emit/source-map.ts";
import { closeReaders } from "../node/declarations.ts";
import type { ModuleHooks } from "../node/module-hooks.ts";
import { compileTypeScript, isTypeScript, realUrl, resolveFromTypeScript } from "../node/typescript-files.ts";
import { createFileCompiler, type Problem } from "./file-compiler.ts";

const compile = createFileCompiler();

function render(problems: readonly Problem[]): string {
  return problems.map(({ file, diagnostic }) => renderDiagnostic(file, diagnostic)).join("\n");
}

function isRPython(url: string): boolean {
  return /^file:[^?#]*\.rpy([?#]|$)/.test(url);
}

/** The TypeScript files that RPython reaches. All others are left to Node, or to the user's own loader. */
const typeScript = new Set<string>();

/** A server should not keep TypeScript's process for all its life. A later import starts another. */
const IDLE_MILLISECONDS = 1000;
let idleTimer: NodeJS.Timeout | undefined;

export const resolve: Required<ModuleHooks>["resolve"] = (specifier, context, next) => {
  const importer = context.parentURL ?? "";
  const isOurs = isRPython(importer) || typeScript.has(importer);
  if (!isOurs || !specifier.startsWith(".")) return next(specifier, context);
  const url = resolveFromTypeScript(specifier, importer) ?? realUrl(new URL(specifier, importer));
  if (url === undefined || !isTypeScript(url)) return next(specifier, context);
  typeScript.add(url);
  return { url, shortCircuit: true };
};

/** Node calls this, perhaps on a thread of its own, for every module that is imported. */
export const load: ModuleHooks["load"] = (url, context, nextLoad) => {
  if (typeScript.has(url)) return { format: "module", source: compileTypeScript(url), shortCircuit: true };
  if (!isRPython(url)) return nextLoad(url, context);
  const { output, errors, warnings } = compile(fileURLToPath(url));
  clearTimeout(idleTimer);
  idleTimer = setTimeout(closeReaders, IDLE_MILLISECONDS).unref();
  // Such a thread's `process.stderr` goes through the main thread, which may end before it has written anything.
  if (warnings.length > 0) writeSync(2, render(warnings));
  if (output === undefined) {
    const error = new SyntaxError(render(errors).trimEnd());
    error.stack = `SyntaxError: ${error.message}`;
    throw error;
  }
  return { format: "module", source: withInlineMap(output.code, output.map), shortCircuit: true };
};
