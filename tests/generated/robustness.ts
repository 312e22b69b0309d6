import { findExplanation } from "../../src/diagnostics/catalog.ts";
import { renderDiagnostic } from "../../src/diagnostics/render.ts";
import { compileFiles, runModule } from "./sandbox.ts";

/** One step of a mutant may take very long, as in `range(10 ** 8)`. Being stopped is no failure. */
const MILLISECONDS = 200;
const LEAKED_VALUE = /\[object Object\]|\bundefined\b|\bNaN\b/;

/** Throws unless the files get proper diagnostics, or become JavaScript that fails only by a panic. */
export function checkRobustness({ text, files }) {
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
  if (outputs.length > 1 || text.includes("extern")) return "compiled";
  const outcome = runModule(outputs[0], MILLISECONDS);
  if (!outcome) return "stopped";
  const crash = outcome.crash ?? /^panic: \w*Error: .*/m.exec(outcome.stderr)?.[0];
  if (crash) throw new Error(`The program fails without a panic: ${crash}\n${outputs[0].code}`);
  return outcome.panic === undefined ? "finished" : "panicked";
}
