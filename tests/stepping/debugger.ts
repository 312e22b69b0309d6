import { existsSync } from "node:fs";
import { join } from "node:path";
import { parse } from "acorn";
import { MappedScript } from "../support/mapped-script.ts";

/** Evaluated where the programs run. Their output is dropped, and their end, by a panic too, is awaited. */
export const LOADER = `
  globalThis.rpyHost = { write: Function.prototype };
  globalThis.load = (url) => import(url).then(() => "end", (error) => String(error.message));
`;

const MOST_STOPS_ON_A_LINE = 20;

/** Drives an engine over the DevTools protocol, and sees what a person at a debugger sees: sources only. */
export class Debugger {
  /** Older engines do not pause on an exception that ignored code throws. */
  seesIgnoredThrows = true;
  #session;
  #root;
  #rootUrl;
  #scripts = new Map();
  #paths = new Map();
  #blackboxed = new Map();
  #bound = new Map();
  #breakpoints = [];
  #runs = 0;
  #onPause;
  #ending;
  #frames;

  /** `rootUrl` is where the engine finds the folder `root`. */
  static async attach(session, root, rootUrl) {
    const debug = new Debugger();
    debug.#session = session;
    debug.#root = root;
    debug.#rootUrl = rootUrl;
    session.on("Debugger.scriptParsed", ({ scriptId, url }) => {
      if (url.startsWith(rootUrl)) debug.#paths.set(scriptId, url.slice(rootUrl.length).split("?")[0]);
    });
    session.on("Debugger.breakpointResolved", ({ breakpointId, location }) => debug.#bound.set(breakpointId, location));
    session.on("Debugger.paused", ({ callFrames }) => debug.#onPause(callFrames));
    await session.send("Debugger.enable");
    return debug;
  }

  /** Runs `entry` afresh up to its first stop, with breakpoints at places such as `main.rpy:3`. */
  async start(entry, modules, places) {
    await this.finish();
    const entryUrl = `${this.#rootUrl}${entry}?run=${++this.#runs}`;
    for (const place of new Set(places)) {
      const [file, line] = place.split(":");
      const path = [entry, ...modules].find((module) => this.#script(module)?.breakpointFor(file, Number(line)));
      if (path === undefined) throw new Error(`no code maps to ${place}`);
      const { breakpointId, locations } = await this.#session.send("Debugger.setBreakpointByUrl", {
        url: path === entry ? entryUrl : this.#rootUrl + path,
        ...this.#script(path).breakpointFor(file, Number(line)),
      });
      if (locations.length > 0) this.#bound.set(breakpointId, locations[0]);
      this.#breakpoints.push({ breakpointId, place });
    }
    const paused = this.#nextPause();
    const expression = `load(${JSON.stringify(entryUrl)})`;
    this.#ending = this.#session.send("Runtime.evaluate", { expression, awaitPromise: true }).then(() => undefined);
    await this.#settle(paused);
  }

  /** The breakpoints that did not bind on their own lines. */
  moved() {
    return this.#breakpoints.flatMap(({ breakpointId, place }) => {
      const location = this.#bound.get(breakpointId);
      const actual = location ? this.#placeOf(location) : "nowhere";
      return actual === place ? [] : [`${place} moved to ${actual}`];
    });
  }

  async clearBreakpoints() {
    for (const { breakpointId } of this.#breakpoints.splice(0)) {
      await this.#session.send("Debugger.removeBreakpoint", { breakpointId });
    }
  }

  async finish() {
    await this.clearBreakpoints();
    while (this.#frames) await this.resume();
  }

  /** Where the program is paused, or `end`. */
  get place() {
    return this.#frames ? this.#placeOf(this.#frames[0].location) : "end";
  }

  resume() {
    return this.#go("Debugger.resume");
  }

  /** Steps until the line or the call changes. */
  async step(method) {
    const where = () => `${this.place} ${this.#frames?.length}`;
    const from = where();
    for (let stops = 0; this.#frames && where() === from && stops < MOST_STOPS_ON_A_LINE; stops++)
      await this.#go(method);
  }

  async resumeToPanic() {
    await this.#ignore(this.seesIgnoredThrows);
    await this.#session.send("Debugger.setPauseOnExceptions", { state: "all" });
    await this.resume();
    await this.#session.send("Debugger.setPauseOnExceptions", { state: "none" });
    await this.#ignore(true);
  }

  /** The RPython frames, innermost first. */
  stack() {
    return this.#shownFrames().map(({ location, functionLocation, scopeChain }) => {
      const isTopLevel = !scopeChain.some(({ type }) => type === "local");
      return { name: isTopLevel ? "" : this.#nameOf(functionLocation), place: this.#placeOf(location) };
    });
  }

  /** The protocol's view of a variable in the scope pane, found by its name in the source. */
  async variable(name) {
    const [frame] = this.#shownFrames();
    if (frame === undefined) return undefined;
    const script = this.#script(this.#paths.get(frame.location.scriptId));
    for (const scope of frame.scopeChain.filter(({ type }) => type !== "global")) {
      const range = scope.type === "module" ? {} : scope;
      const found = (await this.properties(scope.object)).find(
        (item) => script.sourceNameOf(item.name, range) === name,
      );
      if (found) return found.value;
    }
    return undefined;
  }

  async properties({ objectId }) {
    const { result } = await this.#session.send("Runtime.getProperties", { objectId, ownProperties: true });
    return result.filter((property) => property.enumerable && !property.symbol);
  }

  #shownFrames() {
    return (this.#frames ?? []).filter(({ location }) => this.#originOf(location)?.file?.endsWith(".rpy"));
  }

  #script(path) {
    if (path === undefined || !existsSync(join(this.#root, `${path}.map`))) return undefined;
    if (!this.#scripts.has(path)) this.#scripts.set(path, MappedScript.read(join(this.#root, path)));
    return this.#scripts.get(path);
  }

  #originOf(location) {
    return this.#script(this.#paths.get(location.scriptId))?.originOf(location);
  }

  /** DevTools finds a function's name by parsing the script, and does not look inside an exported declaration. */
  #nameOf(location) {
    const { lines } = this.#script(this.#paths.get(location.scriptId));
    const offset = lines
      .slice(0, location.lineNumber)
      .reduce((sum, line) => sum + line.length + 1, location.columnNumber);
    const { body } = parse(lines.join("\n"), { ecmaVersion: "latest", sourceType: "module" });
    const isExported = body.some(({ declaration, start, end }) => declaration && start <= offset && offset < end);
    return isExported ? "(anonymous)" : this.#originOf(location).name;
  }

  #placeOf(location) {
    const origin = this.#originOf(location);
    if (origin) return `${origin.file}:${origin.line}`;
    const path = this.#paths.get(location.scriptId);
    return path?.endsWith(".mjs") ? `${path}:${location.lineNumber + 1}` : "unmapped";
  }

  async #ignore(isOn) {
    for (const [scriptId, positions] of this.#blackboxed) {
      await this.#session.send("Debugger.setBlackboxedRanges", { scriptId, positions: isOn ? positions : [] });
    }
  }

  #nextPause() {
    return new Promise((resolve) => {
      this.#onPause = resolve;
    });
  }

  async #go(method) {
    if (!this.#frames) return;
    const paused = this.#nextPause();
    await this.#session.send(method);
    await this.#settle(paused);
  }

  async #settle(paused) {
    this.#frames = await Promise.race([paused, this.#ending]);
    for (const [scriptId, path] of this.#paths) {
      if (this.#blackboxed.has(scriptId)) continue;
      const positions = this.#script(path)?.ignoredEdges() ?? [];
      this.#blackboxed.set(scriptId, positions);
      if (positions.length > 0) await this.#session.send("Debugger.setBlackboxedRanges", { scriptId, positions });
    }
  }
}
