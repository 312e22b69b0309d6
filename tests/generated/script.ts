import { posix } from "node:path";
import { RUNTIME } from "./compilation.ts";

// Node keeps every ES module that it has loaded, so generated modules are rewritten as functions in one script. That
// goes by the way in which the compiler prints imports and exports, since parsing would cost a tenth of a long run.

const IMPORT = /^import (?:(?:\* as (\S+)|\{([^}]*)\}) from )?"(.*)";$/gm;
const AWAITED_IMPORT = /^((?:const [^=]* = )?await )import\("(.*)"\);$/gm;
const EXPORTS = /^export \{([^}]*)\};$/m;

/** The two names of each item in `a, b as c`. */
const renamings = (list = "") => [...list.matchAll(/([^\s,]+)(?: as ([^\s,]+))?/g)].map(([, a, b = a]) => [a, b]);

/** Getters keep imports and exports live. */
const getter = (name, value) => `get ${name}() { return ${value}; }`;

/** The text of an entry in `$$modules`. */
function asRecord({ path, code }) {
  const quotedPath = (specifier) => JSON.stringify(posix.join(posix.dirname(path), specifier));
  const [needs, getters] = [[], []];
  const rewriteImport = (_, whole, list, specifier) => {
    if (specifier === RUNTIME) return `const ${whole ?? `{${list.replaceAll(" as ", ": ")}}`} = $$runtime;`;
    const from = `$$modules[${quotedPath(specifier)}].exports`;
    needs.push(quotedPath(specifier));
    if (whole) getters.push(getter(whole, from));
    for (const [name, local] of renamings(list)) getters.push(getter(local, `${from}.${name}`));
    return "";
  };
  const exports = renamings(EXPORTS.exec(code)?.[1]).map(([local, name]) => getter(name, local));
  const body = code
    .replace(IMPORT, rewriteImport)
    .replace(AWAITED_IMPORT, (_, start, specifier) => `${start}$$import(${quotedPath(specifier)});`)
    .replace(EXPORTS, "");
  const ending = `$$self.exports = { ${exports} }; } catch (error) { $$self.hasFailed = true; throw error; }`;
  const run = `async ($$self) => { "use strict"; try {\n${body}\n${ending} }`;
  const linked = getters.length > 0 ? `(() => { with ({ __proto__: null, ${getters} }) return ${run}; })()` : run;
  return `{ needs: [${needs}], run: ${linked} }`;
}

/**
 * Its text is `$$evaluate` in the sandbox. It runs a module once, and gives a promise of its end. As in an engine, an import that waits
 * does not hold up the next one, and nothing comes between a module that does not wait and its importer.
 */
export function evaluate(modules, path) {
  const module = modules[path];
  if (module.end) return module.end;
  const waits = [];
  for (const needed of module.needs) {
    const end = evaluate(modules, needed);
    if (!modules[needed].exports) waits.push(end);
    module.hasFailed = modules[needed].hasFailed;
    if (module.hasFailed) break;
  }
  module.end = waits.length > 0 ? Promise.all(waits).then(() => module.run(module)) : module.run(module);
  return module.end;
}

/** The text of a function of the runtime and of what to call at each step. It gives a promise of the end of main. */
export function asScript(outputs) {
  const records = outputs.map((output) => `${JSON.stringify(output.path)}: ${asRecord(output)}`);
  return `($$runtime, $$step) => {
const $$import = async (path) => (await 0, await $$evaluate($$modules, path), $$modules[path].exports);
const $$modules = { ${records} };
return $$evaluate($$modules, "main.js");
}`;
}
