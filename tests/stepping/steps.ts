// Plays a .steps file, and gives back the same file as the debugger saw it. See fixtures/stepping/README.md.

const STEPS = { over: "Debugger.stepOver", into: "Debugger.stepInto", out: "Debugger.stepOut" };
const PLAIN_ONLY = "plain: ";
const MOST_HITS = 200;

/** A value as the scope pane unfolds it. A minifier renames classes, so there the tag must name the value. */
async function describe(debug, value, isMinified) {
  if (value === undefined) return "(not in scope)";
  if (value.type === "string") return JSON.stringify(value.value);
  if (value.type !== "object") return value.description ?? String(value.value);
  const properties = await debug.properties(value);
  const shown = [];
  for (const { name, value: inner } of properties.filter(({ name }) => name !== "$")) {
    const text = await describe(debug, inner, isMinified);
    shown.push(value.subtype === "array" ? text : `${name}: ${text}`);
  }
  if (value.subtype === "array") return `[${shown.join(", ")}]`;
  const tag = properties.find(({ name }) => name === "$")?.value.value;
  const label = tag === undefined ? "" : `${isMinified ? tag : value.className} `;
  return `${label}{${shown.join(", ")}}`;
}

export async function play(debug, steps, { entry, modules, file, mode }) {
  const long = (place) => (place.includes(":") ? place.replace(":", ".rpy:") : `${file}:${place}`);
  const short = (place) => (place.startsWith(`${file}:`) ? place.slice(file.length + 1) : place.replace(".rpy:", ":"));
  const stack = () => debug.stack().map(({ name, place }) => `${name}${name === "" ? "" : "@"}${short(place)}`);

  async function observe(command, words) {
    const seen = [];
    if (command === "hits") {
      await debug.start(entry, modules, words.map(long));
      for (; debug.place !== "end" && seen.length < MOST_HITS; await debug.resume()) seen.push(short(debug.place));
      return [...seen, ...debug.moved()];
    }
    if (command === "at") {
      await debug.start(entry, modules, words.map(long));
      await debug.clearBreakpoints();
      return [short(debug.place)];
    }
    if (command in STEPS) {
      let isAhead = false;
      for (const word of words) {
        if (!isAhead) await debug.step(STEPS[command]);
        isAhead = word.endsWith("?") && word !== `${short(debug.place)}?`;
        seen.push(word.endsWith("?") ? word : short(debug.place));
      }
      return seen;
    }
    if (command === "resume") {
      await debug.resume();
      return [short(debug.place)];
    }
    if (command === "panic") await debug.resumeToPanic();
    if (command === "panic" || command === "stack") return stack();
    if (command !== "see") throw new Error(`unknown step: ${command}`);
    for (const expectation of words.join(" ").split("; ")) {
      const [name] = expectation.split(" = ");
      seen.push(`${name} = ${await describe(debug, await debug.variable(name), mode === "minified")}`);
    }
    return [seen.join("; ")];
  }

  const observed = [];
  try {
    for (const line of steps.split("\n")) {
      const prefix = line.startsWith(PLAIN_ONLY) && ["plain", "debugged"].includes(mode) ? PLAIN_ONLY : "";
      const [command, ...words] = line.slice(prefix.length).split(" ");
      const isStep = !["", "#", PLAIN_ONLY.trim()].includes(command);
      observed.push(isStep ? [prefix + command, ...(await observe(command, words))].join(" ") : line);
    }
  } finally {
    await debug.finish();
  }
  return observed.join("\n");
}
