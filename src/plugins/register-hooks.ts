import { writeSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { renderDiagnostic } from "../diagnostics/render.ts";
import { withInlineMap } from "../emit/source-map.ts";
import type { ModuleHooks } from "../node/module-hooks.ts";
import { createFileCompiler, type Problem } from "./file-compiler.ts";

const compile = createFileCompiler();

function render(problems: readonly Problem[]): string {
  return problems.map(({ file, diagnostic }) => renderDiagnostic(file, diagnostic)).join("\n");
}

/** Node calls this, perhaps on a thread of its own, for every module that is imported. */
export const load: ModuleHooks["load"] = (url, context, nextLoad) => {
  if (!url.startsWith("file:") || !new URL(url).pathname.endsWith(".rpy")) return nextLoad(url, context);
  const { output, errors, warnings } = compile(fileURLToPath(url));
  // Such a thread's `process.stderr` goes through the main thread, which may end before it has written anything.
  if (warnings.length > 0) writeSync(2, render(warnings));
  if (output === undefined) {
    const error = new SyntaxError(render(errors).trimEnd());
    error.stack = `SyntaxError: ${error.message}`;
    throw error;
  }
  return { format: "module", source: withInlineMap(output.code, output.map), shortCircuit: true };
};
