import { asPanic, placeOf } from "../panic.ts";
import { brief } from "../show.ts";
import { type Frame, type MapFinder, Tracer } from "./frames.ts";

const DEEPEST_STACK = 5000;
/** As many as the engine would show. */
const STACK_LINES = 10;
const LONGEST_CYCLE = 8;
const MOST_LINES = 40;
/** How much of a long line is shown on each side of the place. */
const WINDOW = 80;

const sitesOf = /* @__PURE__ */ new WeakMap<object, NodeJS.CallSite[]>();
let tracer: Tracer | undefined;

/** Makes stacks name RPython lines. It costs nothing until the stack of an error is read. */
export function traceErrors(findMap: MapFinder): void {
  const own = new Tracer(findMap);
  tracer = own;
  Error.stackTraceLimit = DEEPEST_STACK;
  Error.prepareStackTrace = (error, sites) => {
    sitesOf.set(error, sites);
    return [Error.prototype.toString.call(error), ...own.stackOf(sites, STACK_LINES)].join("\n    at ");
  };
}

function excerptOf({ source, line, column }: Frame): string {
  const text = source.split(/\r\n?|\n/)[line] ?? "";
  const before = (column > WINDOW ? "..." : "") + text.slice(Math.max(0, column - WINDOW), column);
  const after = text.slice(column, column + WINDOW) + (text.length > column + WINDOW ? "..." : "");
  const margin = ` ${line + 1}`;
  const blank = (shown: string): string => shown.replace(/\p{M}/gu, "").replace(/[^\t]/gu, " ");
  return `${margin} | ${before}${after}\n${blank(margin)} | ${blank(before)}^\n`;
}

/** Shows a frame, or a cycle of frames, once where it comes at least three times running. */
function folded(labels: readonly string[]): string[] {
  const lines: string[] = [];
  for (let start = 0; start < labels.length; ) {
    let size = 0;
    let repeats = 0;
    while (repeats < 2 && size++ < LONGEST_CYCLE) {
      let end = start + size;
      while (end < labels.length && labels[end] === labels[end - size]) end += 1;
      repeats = Math.floor((end - start) / size) - 1;
    }
    if (repeats < 2) lines.push(labels[start++] ?? "");
    else {
      const subject = size > 1 ? `these ${size} calls` : "this call";
      lines.push(...labels.slice(start, start + size), `... ${subject} ${repeats} more times`);
      start += size * (repeats + 1);
    }
  }
  return lines;
}

/** The message, the source line, and the frames from the innermost outwards; `isCut` if there were more of them. */
export function formatPanic(message: string, frames: readonly Frame[], isCut: boolean): string {
  const lines = folded(frames.map((frame) => frame.label));
  if (isCut || lines.length > MOST_LINES) lines.splice(MOST_LINES, Infinity, "... and further calls, not shown");
  return `panic: ${message}\n${frames[0]?.source ? excerptOf(frames[0]) : ""}${lines.map((line) => `    ${line}\n`).join("")}`;
}

export function describePanic(error: unknown): string {
  // Reading the stack is what hands over its call sites.
  const sitesIn = (it: unknown): NodeJS.CallSite[] => (it instanceof Error && it.stack && sitesOf.get(it)) || [];
  const own = sitesIn(error);
  const place = placeOf(error);
  const sites = place && !tracer?.framesOf(own.filter((site) => !site.isAsync())).length ? sitesIn(place) : own;
  const frames = tracer?.framesOf(sites) ?? [];
  return formatPanic(asPanic(error)?.message ?? exceptionText(error), frames, sites.length === DEEPEST_STACK);
}

/** Some errors have a `toString` that leaves out what they are. */
function exceptionText(thrown: unknown): string {
  if (thrown instanceof Error) return Error.prototype.toString.call(thrown);
  return `JavaScript threw ${brief(thrown)}, which is no Error and so tells no line`;
}
