import { type Compilation, compileProgram } from "../../compile.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { renderDiagnostic } from "../../diagnostics/render.ts";
import type { SourceMap } from "../../emit/source-map.ts";
import { formatFile } from "../../format/format.ts";
import { RUNTIME_NAME } from "../../modules/layout.ts";
import type { LoadedModule } from "../../modules/load.ts";
import { memoryHost } from "../../modules/memory-host.ts";
import { SourceFile } from "../../source/source-file.ts";
import { type Counterparts, counterpartsOf } from "./counterparts.ts";

const PATH = "main.rpy";
const MOST_DIAGNOSTICS = 100;

export type Question =
  | { readonly kind: "inspect" | "format"; readonly source: string }
  | { readonly kind: "prepare"; readonly source: string; readonly runtimeUrl: string };

export interface Translation {
  readonly code: string;
  readonly counterparts: readonly Counterparts[];
}

export interface Inspection {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if there are errors. */
  readonly translation: Translation | undefined;
}

export interface Runnable {
  readonly code: string;
  readonly map: SourceMap;
}

/** Why the program cannot run, ready to show. */
interface Refusal {
  readonly refusal: string;
}

export interface Answers {
  readonly inspect: Inspection;
  readonly prepare: Runnable | Refusal;
  /** Nothing if there are syntax errors. */
  readonly format: string | undefined;
}

function compile(source: string, runtime: string): Compilation {
  const layout = { sourceOf: () => PATH, outputOf: () => "main.js", runtimeSpecifier: () => runtime };
  return compileProgram([PATH], memoryHost({ [PATH]: source }), { layout });
}

function renderErrors({ file, diagnostics }: LoadedModule): string {
  const errors = diagnostics.filter(({ severity }) => severity === "error").slice(0, MOST_DIAGNOSTICS);
  return errors.map((error) => renderDiagnostic(file, error)).join("\n");
}

function inspect(source: string): Inspection {
  const { modules, outputs } = compile(source, `./${RUNTIME_NAME}.js`);
  const all = modules.flatMap((module) => module.diagnostics);
  const errorsFirst = all.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
  const [translation] = outputs.map(({ module: { file, syntax }, code, map }) => ({
    code,
    counterparts: counterpartsOf(file, syntax.comments, code, map),
  }));
  return { diagnostics: errorsFirst.slice(0, MOST_DIAGNOSTICS), translation };
}

/** The browser would refuse the import too, but without saying which or where. */
function refuseJavaScriptImport({ file, syntax }: LoadedModule): Refusal | undefined {
  for (const statement of syntax.body.statements) {
    if (statement.kind !== "externFunction" || statement.source.kind !== "module") continue;
    const { start, value } = statement.source.specifier;
    const { line, column } = file.positionAt(start);
    const message = `${PATH}:${line + 1}:${column + 1}: the playground cannot load the JavaScript module "${value}"`;
    return {
      refusal: `${message}\n  hint: Use the form \`extern def … = "expression"\`, or run it with \`rpy run\`.\n`,
    };
  }
  return undefined;
}

function prepare(source: string, runtimeUrl: string): Answers["prepare"] {
  const { modules, outputs } = compile(source, runtimeUrl);
  const [output] = outputs;
  if (output !== undefined) return refuseJavaScriptImport(output.module) ?? { code: output.code, map: output.map };
  return { refusal: modules.map(renderErrors).join("") };
}

export function answer(question: Question): Answers[Question["kind"]] {
  if (question.kind === "prepare") return prepare(question.source, question.runtimeUrl);
  if (question.kind === "inspect") return inspect(question.source);
  return formatFile(new SourceFile(PATH, question.source), () => {});
}
