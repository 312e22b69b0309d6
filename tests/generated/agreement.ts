import { compileFiles, renderErrors } from "./compilation.ts";
import { outcomesOf } from "./model/evaluate.ts";
import { runProgram } from "./sandbox.ts";

export function compileWellTyped(files) {
  const { modules, outputs } = compileFiles(files);
  if (outputs.length === 0) throw new Error(`A well-typed program is refused:\n${renderErrors(modules)}`);
  return outputs;
}

export const codeOf = (outputs) => outputs.map(({ code }) => code).join("\n");

/** Throws unless the compiled program does something that the reference evaluator allows. Says how it ended. */
export function checkAgreement({ tree, files }) {
  const outputs = compileWellTyped(files);
  const [usual] = outcomesOf(tree);
  if (!usual) return "undecided";
  const actual = runProgram(outputs);
  const difference = actual ? differenceBetween(usual, actual) : "it does not end";
  if (!difference) return endingOf(usual);
  for (const outcome of actual?.crash ? [] : outcomesOf(tree, actual?.stdout)) {
    if (!outcome) return "undecided";
    if (actual && !differenceBetween(outcome, actual)) return endingOf(outcome);
  }
  throw new Error(`The compiled program differs: ${difference}\n${codeOf(outputs)}`);
}

const endingOf = ({ hasStopped, panics }) => (!hasStopped ? "finished" : panics.length > 0 ? "panicked" : "exited");

function differenceBetween({ output, panics, status }, actual) {
  if (actual.crash) return `it throws ${actual.crash}`;
  if (actual.stdout !== output) return `it prints ${JSON.stringify(actual.stdout)}, not ${JSON.stringify(output)}`;
  if (!canBePaired(panics, actual.panics)) {
    return `its panics are ${JSON.stringify(actual.panics)}, not ${JSON.stringify(panics)}`;
  }
  return actual.status === status ? undefined : `its status is ${actual.status}, not ${status}`;
}

/** The manual does not give the order of the reports. */
function canBePaired([reason, ...reasons], messages) {
  if (reason === undefined) return messages.length === 0;
  const firstOfEach = [...new Set(messages)].filter((message) => message.includes(reason));
  return firstOfEach.some((message) => canBePaired(reasons, messages.toSpliced(messages.indexOf(message), 1)));
}
