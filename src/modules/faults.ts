import type { Diagnostic } from "../diagnostics/diagnostic.ts";

/**
 * Stands for an exception inside the compiler. No program is meant to get this code, so it has no example and no page.
 */
export function faultDiagnostic(error: unknown): Diagnostic {
  const reason = error instanceof Error ? error.message : String(error);
  const wording = /call stack size|too much recursion/.test(reason)
    ? {
        message: "this file is nested too deeply to compile",
        hint: "Split its longest expression or its deepest block, using variables and functions.",
      }
    : {
        message: `the compiler failed on this file: ${reason}`,
        hint: "This is a fault in rpy, not in your program. Please report it, with this file.",
      };
  return { code: "E5000", severity: "error", span: { start: 0, end: 0 }, ...wording };
}
