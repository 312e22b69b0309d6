import { once } from "node:events";
import { COMMAND, converse, project } from "../support/command.ts";
import { connectToInspector } from "../support/inspector.ts";
import { MappedScript } from "../support/mapped-script.ts";

const DEVTOOLS_IGNORES = ["/node_modules/|^node:"];

/** Starts `rpy run --inspect-brk`, on the Node that RPY_NODE names if it is set, and attaches as DevTools does. */
export async function attachTo(files, entry = "main.rpy") {
  const cwd = project(files);
  const program = converse(process.env.RPY_NODE ?? process.execPath, [COMMAND, "run", "--inspect-brk=0", entry], {
    cwd,
  });
  const session = await connectToInspector(program.child);
  const scripts = new Map();
  const ignoring = [];
  session.on("Debugger.scriptParsed", ({ scriptId, url, sourceMapURL }) => {
    const [, encoded] = sourceMapURL.split("base64,");
    const map = encoded && JSON.parse(Buffer.from(encoded, "base64").toString());
    const mapped = map && new MappedScript("", map);
    scripts.set(scriptId, { url, map, mapped });
    if (map)
      ignoring.push(session.send("Debugger.setBlackboxedRanges", { scriptId, positions: mapped.ignoredEdges() }));
  });
  const ended = once(session, "NodeRuntime.waitingForDisconnect").then(() => undefined);
  let frames = [];

  /** Gives the place of the innermost frame, which is the one that DevTools shows even if it is ignored. */
  async function go(method) {
    const options = method === "Debugger.stepInto" ? { breakOnAsyncCall: true } : {};
    await Promise.all(ignoring);
    const [paused] = await Promise.all([
      Promise.race([once(session, "Debugger.paused"), ended]),
      session.send(method, options),
    ]);
    frames = paused?.[0].callFrames ?? [];
    return frames.length === 0 ? "end" : placeOf(frames[0]);
  }

  function placeOf({ location }) {
    const { url, mapped } = scripts.get(location.scriptId) ?? {};
    const origin = mapped?.originOf(location);
    return origin ? `${origin.file}:${origin.line}` : `${url}`;
  }

  /** The scope pane of the innermost frame. */
  async function variables() {
    const found = {};
    for (const { type, object } of frames[0].scopeChain) {
      if (type === "global") continue;
      const { result } = await session.send("Runtime.getProperties", { objectId: object.objectId });
      for (const { name, value } of result) found[name] ??= value?.value ?? value?.description;
    }
    return found;
  }

  await session.send("Runtime.enable");
  await session.send("NodeRuntime.notifyWhenWaitingForDisconnect", { enabled: true });
  await session.send("Debugger.enable");
  await session.send("Debugger.setAsyncCallStackDepth", { maxDepth: 32 });
  await session.send("Debugger.setBlackboxPatterns", { patterns: DEVTOOLS_IGNORES });
  const first = await go("Runtime.runIfWaitingForDebugger");
  return { cwd, program, session, scripts, first, go, variables, frames: () => frames };
}
