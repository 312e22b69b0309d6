// Runs in the page that `rpy build --html` writes.

import type { Stream } from "../../../runtime/host/platform.ts";
import { formatPanic } from "../../../runtime/host/report.ts";
import { asPanic } from "../../../runtime/panic.ts";
import { withInlineMap } from "../../emit/source-map.ts";
import { hostProgram } from "../../page/ending.ts";
import { traceBundle } from "../../page/frames.ts";
import type { PageData } from "./page-data.ts";

/** A page is not painted while its program runs, so a question repeats the last lines of output. */
const LINES_IN_QUESTION = 8;

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (found === null) throw new Error(`the page has no #${id}`);
  return found;
}

const { url, code, map }: PageData = JSON.parse(element("program").textContent ?? "");
const framesOf = map && traceBundle(url, map);
const waiting: { text: string; stream: Stream | "stdin" }[] = [];
let sinceLastAnswer = "";

function showWaiting(): void {
  for (const { text, stream } of waiting.splice(0)) {
    element("output").append(Object.assign(document.createElement("span"), { className: stream, textContent: text }));
  }
}

function write(text: string, stream: Stream | "stdin"): void {
  const last = waiting.at(-1);
  if (last === undefined) queueMicrotask(showWaiting);
  if (last?.stream === stream) last.text += text;
  else waiting.push({ text, stream });
  sinceLastAnswer = stream === "stdin" ? "" : sinceLastAnswer + text;
}

function read(): string | null {
  showWaiting();
  const answer = prompt(sinceLastAnswer.split("\n").slice(-LINES_IN_QUESTION).join("\n"));
  if (answer === null) return null;
  write(`${answer}\n`, "stdin");
  return `${answer}\n`;
}

function showStatus(text: string): void {
  element("status").textContent = text;
}

function describe(thrown: unknown): string {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  // The bundle has a runtime of its own, so its errors are known by name and not by class.
  const message = error.name === "Panic" ? error.message : (asPanic(error)?.message ?? String(error));
  return formatPanic(message, framesOf?.(error) ?? [], false);
}

let hasEnded = false;

function end(status: number, report: string): void {
  hasEnded = true;
  element("panic").append(report);
  showStatus(report ? "Stopped by a panic" : status === 0 ? "Finished" : `Finished with status ${status}`);
}

const fail = hostProgram({ write, read }, { describe, end, spoil: () => {} });
const text = `${map ? withInlineMap(code, map) : code}//# ${"sourceURL"}=${url}\n`;
import(URL.createObjectURL(new Blob([text], { type: "text/javascript" }))).then(
  () => hasEnded || showStatus("Finished"),
  fail,
);
