import { analysePattern } from "../../../runtime/patterns/translate.ts";
import { Refusal } from "../../../runtime/patterns/tree.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { badPattern } from "../../diagnostics/messages/calls.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { StandardFile } from "../../source/standard-file.ts";
import type { Call } from "../tree.ts";

/** Gives a regular expression that is written out in a call of `re` the check that it would get at run time. */
export function checkLiteralPattern({ callee, arguments: given }: Call, file: SourceFile, report: Report): void {
  if (callee.kind !== "function") return;
  const { file: home, signature } = callee;
  if (!(home instanceof StandardFile) || home.name !== "re" || home === file) return;
  const pattern = given.find(({ position }) => signature.parameters[position]?.name === "pattern")?.value;
  if (pattern?.kind !== "literal" || typeof pattern.value !== "string") return;
  const refusal = analysePattern(pattern.value);
  if (!(refusal instanceof Refusal)) return;
  // Escapes shift the offsets; then the whole string is underlined.
  const inside = file.slice(pattern).lastIndexOf(pattern.value);
  const start = pattern.start + inside + [...pattern.value].slice(0, refusal.at).join("").length;
  report(badPattern(inside < 0 ? pattern : { start, end: start + 1 }, refusal.reason));
}
