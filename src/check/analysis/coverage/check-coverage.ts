import type { Fix, Report } from "../../../diagnostics/diagnostic.ts";
import {
  certainPattern,
  matchTooComplex,
  missingCase,
  refutablePattern,
  unreachablePattern,
} from "../../../diagnostics/messages/coverage.ts";
import type { SourceFile } from "../../../source/source-file.ts";
import { MAYBE, RESULT } from "../../builtins.ts";
import { isForeign } from "../../foreign/types.ts";
import { showType } from "../../show-type.ts";
import type { Match, Pattern } from "../../tree.ts";
import { kindOf, resolve } from "../../types.ts";
import { subpatternsOf } from "../../walk.ts";
import { casesBesides, hasValues, isPossible } from "./cases.ts";
import { examplesOf } from "./examples.ts";
import { Place } from "./rows.ts";
import { type Coverage, MOST_GAPS, searchCoverage } from "./search.ts";
import { shapeOf } from "./shape.ts";

const MOST_IN_MESSAGE = 3;
const WRAPPERS = new Map<unknown, string>([
  [MAYBE, "Just"],
  [RESULT, "Ok"],
]);

export function checkMatch(match: Match, file: SourceFile, report: Report): void {
  if (kindOf(match.subject.type) === "invalid" || match.arms.some((arm) => hasError(arm.pattern))) return;
  if (match.keyword) {
    checkConditionalPattern(match, report);
    return;
  }
  const header = { start: match.start, end: Math.max(match.subject.end, match.start + "match".length) };
  const coverage = match.arms.length > 0 ? searchCoverage(match.arms) : coverageOfNoArms(match);
  const catchAll = match.arms.find((arm) => !arm.guard && !shapeOf(arm.pattern))?.pattern;
  if (coverage.gaps.length > 0 && hasValues(match.subject.type)) {
    const examples = examplesOf(coverage);
    const isAll = coverage.isComplete && examples.length <= MOST_GAPS;
    const patterns = new Set(examples.slice(0, MOST_GAPS).map((example) => example.pattern));
    if (!isAll) patterns.add("_");
    const shown = [...new Set(examples.slice(0, MOST_IN_MESSAGE).map((example) => example.value))];
    const hasGuard = match.arms.some((arm) => arm.guard);
    const fix = addArms(match, [...patterns], file);
    const missing = missingCase(header, shown, examples.length > MOST_IN_MESSAGE, [...patterns], hasGuard, fix);
    // The alternatives of a foreign union have no examples.
    const message = `this \`match\` does not cover all of \`${showType(match.subject.type)}\``;
    report(isForeign(match.subject.type) && shown.includes("_") ? { ...missing, message } : missing);
  } else if (!coverage.isComplete && !catchAll) {
    report(matchTooComplex(header));
  }
  if (!coverage.isComplete) return;
  for (const { pattern } of match.arms) {
    const hiddenBy = catchAll?.kind === "binding" && catchAll.end <= pattern.start ? catchAll.variable.name : undefined;
    if (coverage.reached.has(pattern)) reportAlternatives(pattern, coverage, report);
    else report(unreachablePattern(pattern, "arm", hiddenBy));
  }
}

/** Its last arm is the checker's own, and is reached unless the pattern fits everything. */
function checkConditionalPattern({ arms, subject }: Match, report: Report): void {
  const [tested, rest] = arms.map(({ pattern }) => pattern);
  const coverage = searchCoverage(arms);
  if (!tested || !rest || !coverage.isComplete || !coverage.reached.has(tested)) return;
  reportAlternatives(tested, coverage, report);
  if (coverage.reached.has(rest)) return;
  const type = resolve(subject.type);
  const wrapper = type.kind === "nominal" ? WRAPPERS.get(type.symbol) : undefined;
  const name = tested.kind === "binding" && !tested.pattern ? tested.variable.name : undefined;
  report(certainPattern(tested, wrapper && name && `${wrapper}(${name})`));
}

/** For the pattern of a `val`, a `var` or a `for`. */
export function checkIrrefutable(pattern: Pattern, report: Report): void {
  if (!shapeOf(pattern) || hasError(pattern)) return;
  const coverage = searchCoverage([{ pattern }]);
  const [example] = examplesOf(coverage);
  if (example) report(refutablePattern(pattern, example.value));
  else if (!coverage.isComplete) report(matchTooComplex(pattern));
}

function hasError(pattern: Pattern): boolean {
  return (
    pattern.kind === "invalidPattern" || kindOf(pattern.type) === "invalid" || subpatternsOf(pattern).some(hasError)
  );
}

function coverageOfNoArms({ subject }: Match): Coverage {
  const root = new Place();
  const cases = [...casesBesides(subject.type, new Map())].filter(isPossible);
  return { root, gaps: [{ item: { place: root, cases }, next: undefined }], reached: new Set(), isComplete: true };
}

function reportAlternatives(pattern: Pattern, coverage: Coverage, report: Report): void {
  for (const part of subpatternsOf(pattern)) {
    if (pattern.kind !== "alternatives" || coverage.reached.has(part)) reportAlternatives(part, coverage, report);
    else report(unreachablePattern(part, "alternative", undefined));
  }
}

/** Inserts arms before the `end`, laid out like the ones that are there. */
function addArms(match: Match, patterns: readonly string[], file: SourceFile): Fix {
  const end = file.text.endsWith("end", match.end) ? match.end - "end".length : match.end;
  const endIndent = indentBefore(end, file);
  const firstArm = match.arms[0];
  const armIndent = (firstArm && indentBefore(firstArm.start, file)) ?? `${endIndent}    `;
  const lineEnd = file.text.endsWith("\r\n", end - (endIndent?.length ?? 0)) ? "\r\n" : "\n";
  const [before, after] = endIndent === undefined ? ["", " "] : [armIndent, lineEnd];
  const start = end - (endIndent?.length ?? 0);
  return {
    title: patterns.length > 1 ? "Add the missing arms" : "Add the missing arm",
    span: { start, end: start },
    replacement: patterns.map((pattern) => `${before}case ${pattern}: todo${after}`).join(""),
  };
}

/** The blanks before an offset, if nothing else stands before it on its line. */
function indentBefore(offset: number, file: SourceFile): string | undefined {
  const before = file.text.slice(offset - file.positionAt(offset).column, offset);
  return /\S/.test(before) ? undefined : before;
}
