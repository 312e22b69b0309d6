import { parseOutput } from "./compilation.ts";

/** The offsets just inside the body of each loop and function. */
function bodyStarts(node, found = []) {
  if (node.body?.type === "BlockStatement") found.push(node.body.start + 1);
  for (const key in node) if (typeof node[key] === "object" && node[key] !== null) bodyStarts(node[key], found);
  return found;
}

/** An output that tells the sandbox of each round and call, so that it can be stopped at the same point on every run. */
export function countingSteps(output) {
  const starts = [0, ...bodyStarts(parseOutput(output)).sort((one, other) => one - other)];
  const code = starts.map((start, index) => output.code.slice(start, starts[index + 1])).join("$$step();");
  return { path: output.path, code };
}
