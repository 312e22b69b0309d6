import { showType } from "../../src/check/show-type.ts";
import { forEachChild, variablesOf } from "../../src/check/walk.ts";
import { codeOf, compileWellTyped } from "./agreement.ts";
import { compileFiles, renderErrors } from "./compilation.ts";
import { runProgram } from "./sandbox.ts";
import { countingSteps } from "./steps.ts";

/** Throws unless a program does the same with and without the annotations that inference would find. */
export function checkAnnotations({ files, bareFiles }) {
  const bare = compileFiles(bareFiles);
  if (bare.modules.some((module) => infersOtherwise(module, files))) return "inferred otherwise";
  const annotated = compileWellTyped(files);
  if (bare.outputs.length === 0) throw new Error(`Without annotations it is refused:\n${renderErrors(bare.modules)}`);
  if (codeOf(bare.outputs) === codeOf(annotated)) return "same code";
  const [expected, actual] = [annotated, bare.outputs].map((outputs) =>
    JSON.stringify(runProgram(outputs.map(countingSteps))),
  );
  if (actual === expected) return "same outcome";
  throw new Error(`Without annotations it differs: ${actual}, not ${expected}\n${codeOf(bare.outputs)}`);
}

/**
 * The first use that tells settles the type of an empty collection, and `sqrt(xs[0])` may tell another than the
 * generator meant. Its annotation is then not one that inference would find.
 */
function infersOtherwise({ checked, file }, files) {
  let isOther = false;
  const visit = (node) => {
    for (const { name, type } of node.kind === "declare" ? variablesOf(node.pattern) : []) {
      isOther ||= /^late\d+$/.test(name) && !files[file.path].includes(` ${name}: ${showType(type)} = `);
    }
    forEachChild(node, visit);
  };
  if (checked) visit(checked.body);
  return isOther;
}
