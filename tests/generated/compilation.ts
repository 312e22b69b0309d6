import { parse } from "acorn";
import { compileProgram } from "../../src/compile.ts";
import { renderDiagnostic } from "../../src/diagnostics/render.ts";
import { memoryHost } from "../../src/modules/memory-host.ts";

export const RUNTIME = "runtime";

const layout = {
  sourceOf: (path) => path,
  outputOf: (path) => path.replace(/\.rpy$/, ".js"),
  runtimeSpecifier: () => RUNTIME,
};

/** Compiles main.rpy and what it imports. Each output comes after those that it imports. */
export const compileFiles = (files) => compileProgram(["main.rpy"], memoryHost(files), { layout });

/** Throws if the output is not valid JavaScript. */
export const parseOutput = ({ code }) => parse(code, { ecmaVersion: "latest", sourceType: "module" });

export function renderErrors(modules) {
  const errorsOf = ({ file, diagnostics }) =>
    diagnostics.filter(({ severity }) => severity === "error").map((error) => renderDiagnostic(file, error));
  return modules.flatMap(errorsOf).join("");
}
