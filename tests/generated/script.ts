import { posix } from "node:path";
import { parseOutput, RUNTIME } from "./compilation.ts";

// Node keeps every ES module that it has loaded, so generated modules are rewritten as functions in one script.

/** The offsets just inside the body of each loop and function. */
function bodyStarts(node, found = []) {
  if (node.body?.type === "BlockStatement") found.push(node.body.start + 1);
  for (const key in node) if (typeof node[key] === "object" && node[key] !== null) bodyStarts(node[key], found);
  return found;
}

function countingSteps(node, code) {
  const starts = [node.start, ...bodyStarts(node).sort((one, other) => one - other)];
  return starts.map((start, index) => code.slice(start, starts[index + 1] ?? node.end)).join("$$step();");
}

const nameOf = (node) => JSON.stringify(node.name ?? node.value);

/** Getters keep imports and exports live. */
const getter = (name, value) => `get ${name}() { return ${value}; }`;

function exportsOf({ declaration, specifiers }) {
  const declared = declaration ? (declaration.declarations ?? [declaration]).map(({ id }) => id) : [];
  return [
    ...declared.map((id) => getter(nameOf(id), id.name)),
    ...specifiers.map(({ local, exported }) => getter(nameOf(exported), local.name)),
  ];
}

/** The text of an async function that runs the module, and puts its exports in `$$modules` as its last step. */
function asFunction(output) {
  const [imports, constants, statements, exports] = [[], [], [], []];
  for (const node of parseOutput(output).body) {
    if (node.type === "ImportDeclaration") {
      const isRuntime = node.source.value === RUNTIME;
      const path = posix.join(posix.dirname(output.path), node.source.value);
      const from = isRuntime ? "$$runtime" : `$$modules[${JSON.stringify(path)}]`;
      for (const { local, imported } of node.specifiers) {
        const value = imported ? `${from}[${nameOf(imported)}]` : from;
        if (isRuntime) constants.push(`const ${local.name} = ${value};`);
        else imports.push(getter(local.name, value));
      }
    } else if (node.type === "ExportNamedDeclaration") {
      exports.push(...exportsOf(node));
      if (node.declaration) statements.push(countingSteps(node.declaration, output.code));
    } else statements.push(countingSteps(node, output.code));
  }
  const ending = `$$modules[${JSON.stringify(output.path)}] = { ${exports} };`;
  const run = `async () => { "use strict";\n${[...constants, ...statements, ending].join("\n")}\n}`;
  return imports.length > 0 ? `(() => { with ({ __proto__: null, ${imports} }) return ${run}; })()` : run;
}

/**
 * The text of a function of the runtime and of what to call at each step. It gives a promise of the end of the last
 * module. As with real modules, nothing comes between one that does not wait and the next.
 */
export function asScript(outputs) {
  const runs = outputs.map(
    (output) => `$$end = (${asFunction(output)})(); if (!$$modules[${JSON.stringify(output.path)}]) await $$end;`,
  );
  return `async ($$runtime, $$step) => { const $$modules = {}; let $$end;\n${runs.join("\n")}\n}`;
}
