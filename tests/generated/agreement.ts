import { renderDiagnostic } from "../../src/diagnostics/render.ts";
import { evaluate } from "./model/evaluate.ts";
import { compileFiles, runModule } from "./sandbox.ts";

/** Throws unless the compiled program does what the reference evaluator does. Says how the program ended. */
export function checkAgreement({ tree, text }) {
  const { modules, outputs } = compileFiles({ "main.rpy": text });
  if (outputs.length === 0) {
    const [{ file, diagnostics }] = modules;
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    throw new Error(
      `A well-typed program is refused:\n${errors.map((error) => renderDiagnostic(file, error)).join("")}`,
    );
  }
  const expected = evaluate(tree);
  if (!expected) return "undecided";
  const actual = runModule(outputs[0]);
  const difference = actual ? differenceBetween(expected, actual) : "it does not end";
  if (difference) throw new Error(`The compiled program differs: ${difference}\n${outputs[0].code}`);
  return expected.panic === undefined ? "finished" : "panicked";
}

function differenceBetween({ output, panic, deferredPanics }, actual) {
  if (actual.crash) return `it throws ${actual.crash}`;
  if (actual.stdout !== output) return `it prints ${JSON.stringify(actual.stdout)}, not ${JSON.stringify(output)}`;
  const reports = actual.stderr.split("\n").filter((line) => line.startsWith("panic: "));
  const messages = [...reports, actual.panic ?? "no panic"];
  const reasons = [...deferredPanics, panic ?? "no panic"];
  const agree =
    messages.length === reasons.length && reasons.every((reason, index) => messages[index].includes(reason));
  return agree ? undefined : `its panics are ${JSON.stringify(messages)}, not ${JSON.stringify(reasons)}`;
}
