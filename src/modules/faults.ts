import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { compilerFault } from "../diagnostics/messages/modules.ts";

/** Stands for an exception inside the compiler. */
export function faultDiagnostic(error: unknown): Diagnostic {
  return compilerFault({ start: 0, end: 0 }, error instanceof Error ? error.message : String(error));
}
