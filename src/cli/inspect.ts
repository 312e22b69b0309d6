import { type Debugger, url as inspectorUrl, open, Session, waitForDebugger } from "node:inspector";
import { decode } from "@jridgewell/sourcemap-codec";
import type { SourceMap } from "../emit/source-map.ts";
import { UsageError } from "./usage.ts";

const NODES_PORT = 9229;

/** Waits for a debugger, which will then stop at the first statement of the module that is about to be loaded. */
export function pauseAtStart(entryUrl: string, map: SourceMap, port?: string): void {
  open(port === undefined ? NODES_PORT : Number(port), "127.0.0.1");
  if (inspectorUrl() === undefined) {
    throw new UsageError(
      `cannot listen for a debugger on port ${port ?? NODES_PORT}; choose another with --inspect-brk=PORT`,
    );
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
