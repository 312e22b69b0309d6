import { findExplanation } from "../../src/diagnostics/catalog.ts";
import { renderDiagnostic } from "../../src/diagnostics/render.ts";
import { codeOf } from "./agreement.ts";
import { compileFiles, parseOutput } from "./compilation.ts";
import { runProgram } from "./sandbox.ts";
import { countingSteps } from "./steps.ts";

/** One step of a mutant may take very long, as in `range(10 ** 8)`. Being stopped is no failure. */
const MILLISECONDS = 200;
const LEAKED_VALUE = /\[object Object\]|\bundefined\b|\bNaN\b/;

/** Throws unless the files get proper diagnostics, or become JavaScript that fails only by a panic. */
export function checkRobustness({ files }) {
  const { modules, outputs } = compileFiles(files);
  for (const { file, diagnostics } of modules) {
    for (const diagnostic of diagnostics) {
      const { code, span, message, hint } = diagnostic;
      const rendered = renderDiagnostic(file, diagnostic);
      const leak = LEAKED_VALUE.exec(`${message} ${hint}`)?.[0];
      // The code of a fault in the compiler has no page.
      if (!findExplanation(code) || !hint || (leak && !file.text.includes(leak))) throw new Error(rendered);
      if (!(span.start >= 0 && span.start <= span.end && span.end <= file.text.length)) {
        throw new Error(`The span ${span.start}-${span.end} is not in the file:\n${rendered}`);
      }
    }
  }
  if (outputs.length === 0) return "refused";
  if (Object.values(files).some((text) => text.includes("extern"))) {
    outputs.forEach(parseOutput);
    return "compiled";
  }
  const outcome = runProgram(outputs.map(countingSteps), MILLISECONDS);
  if (!outcome) return "stopped";
  if (outcome.crash) throw new Error(`The program fails without a panic: ${outcome.crash}\n${codeOf(outputs)}`);
  return outcome.panics.length === 0 ? "finished" : "panicked";
}
