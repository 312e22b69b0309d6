import { readFileSync } from "node:fs";
import { type Debugger, url as inspectorUrl, open, Session, waitForDebugger } from "node:inspector";
import { decode } from "@jridgewell/sourcemap-codec";
import { ignoredMap, type SourceMap, withInlineMap } from "../../emit/source-map.ts";
import { RUNTIME_NAME } from "../../modules/layout.ts";
import { writeAll } from "../write-all.ts";
import { RUNTIME_URL } from "./data-url.ts";
import type { Job } from "./job.ts";
import { type Loader, loadRuntime, type Runtime } from "./loader.ts";

const WRONG_USAGE = 2;

/** Gives the job and the runtime with their source maps in them, once a debugger is there to read those. */
export async function prepareForDebugger(
  job: Job,
  port: number,
  loader: Loader,
): Promise<{ mapped: Job; runtime: Runtime }> {
  const name = `${RUNTIME_NAME}.js`;
  // DevTools skips the runtime by its map, and VS Code by its name, wherever the package is.
  const code = `${readFileSync(new URL(RUNTIME_URL), "utf8")}//# ${"sourceURL"}=${new URL(name, RUNTIME_URL)}\n`;
  loader.serve(RUNTIME_URL, withInlineMap(code, ignoredMap(code, name)));
  const runtime = await loadRuntime();
  runtime.expectDebugger();
  const entry = job.modules.at(-1);
  if (entry) pauseAtStart(entry.url, entry.map, port);
  const modules = job.modules.map((module) => ({ ...module, code: withInlineMap(module.code, module.map) }));
  return { mapped: { ...job, modules }, runtime };
}

/** Waits for a debugger, which will then stop at the first statement of the module that is about to be loaded. */
function pauseAtStart(entryUrl: string, map: SourceMap, port: number): void {
  open(port, "127.0.0.1");
  if (inspectorUrl() === undefined) {
    const fault = `cannot listen for a debugger on port ${port}; choose another with --inspect-brk=PORT`;
    writeAll(2, Buffer.from(`error: ${fault}\n`));
    process.exit(WRONG_USAGE);
  }
  waitForDebugger();

  // A breakpoint of our own stops the thread for every debugger that is attached to it.
  const session = new Session();
  session.connect();
  session.on("Debugger.scriptParsed", ({ params: { url, scriptId } }) => {
    if (url !== entryUrl) return;
    const topLevel = { start: { scriptId, lineNumber: 0 }, restrictToFunction: true };
    session.post(
      "Debugger.getPossibleBreakpoints",
      topLevel,
      (_: Error | null, found?: Partial<Debugger.GetPossibleBreakpointsReturnType>) => {
        const location = found?.locations?.find(isInSource(map));
        if (location !== undefined) session.post("Debugger.setBreakpoint", { location });
      },
    );
  });
  // V8 skips ignored code only if every session asks it to, so ours must not stay.
  session.once("Debugger.paused", () => session.post("Debugger.disable"));
  session.post("Debugger.enable");
}

function isInSource({ mappings, ignoreList = [] }: SourceMap): (location: Debugger.BreakLocation) => boolean {
  const lines = decode(mappings);
  return ({ lineNumber, columnNumber = 0 }) => {
    const source = lines[lineNumber]?.findLast(([column]) => column <= columnNumber)?.[1];
    return source !== undefined && !ignoreList.includes(source);
  };
}
