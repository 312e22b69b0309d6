import { duplicateName } from "../../diagnostics/messages/declarations.ts";
import {
  foreignTypeArguments,
  missingPackage,
  noDeclarationReader,
  typeAsValue,
  untypedPackage,
} from "../../diagnostics/messages/foreign.ts";
import { didYouMean, notExported } from "../../diagnostics/messages/names.ts";
import { closestName } from "../../diagnostics/suggest.ts";
import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, report } from "../context.ts";
import { holdsInvalid } from "../inference/solver.ts";
import { fail } from "../nodes.ts";
import type { VariableSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { findInType, INVALID, type Type } from "../types.ts";
import { temporary } from "../variables.ts";
import { ask, isFault } from "./faults.ts";
import { arrive, foreign } from "./nodes.ts";
import type { Answer, ModuleFormat, Question } from "./questions.ts";
import type { NamedShape, Source } from "./shape.ts";
import type { Imported } from "./tree.ts";

/** What only a bundler understands, such as `virtual:styles` and `./icon.svg?raw`. */
const FOR_A_BUNDLER = /^(?!node:)[\w-]+:|\?/;

export function namesGlobals({ dots, parts }: Syntax.ModulePath): boolean {
  return dots === 0 && parts.length === 1 && parts[0]?.text === "js";
}

interface Declared {
  /** The local names that could not be declared, for a reason that has been reported. */
  readonly faulty: readonly Syntax.Name[];
  /** A module that gives only types is not run. */
  readonly runs: boolean;
}

export function declareForeignImport(context: Context, statement: Syntax.ModuleImport | Syntax.NamesImport): Declared {
  const { path } = statement;
  const { foreign, file } = context.module;
  const specifier = path.quoted?.value;
  const source: Source = specifier === undefined ? "globals" : { importer: file.path, specifier };
  const whole = statement.kind === "import" ? (statement.alias ?? path.parts[0]) : undefined;
  const names = statement.kind === "importNames" ? statement.names : [];
  const locals = whole ? [whole] : names.map(({ name, alias }) => alias ?? name);
  const failed = { faulty: locals, runs: false };
  if (!foreign.isAvailable) {
    report(context, noDeclarationReader(path, "an import of JavaScript"));
    return failed;
  }
  if (locals.length === 0) {
    // It needs no declarations, though any that it has may add to those of others.
    const found = foreign.ask({ kind: "module", source });
    const isMissing = isFault(found, "noFile") || isFault(found, "notInstalled");
    if (isMissing && !FOR_A_BUNDLER.test(specifier ?? "")) refuseModule(context, path, found);
    return { faulty: [], runs: true };
  }
  const module = ask(context, path, { kind: "module", source });
  const askFor = (name: Syntax.Name): Question => ({ kind: "export", source, name: name.text });
  // While the module is yet to be found, its names are asked for all the same, to be answered with it.
  if (!module && foreign.unanswered.size > 0) for (const { name } of names) foreign.ask(askFor(name));
  if (refuseModule(context, path, module) || module?.kind !== "module") return failed;
  const { format, namespace } = module;
  if (whole)
    declare(context, whole, whole, foreign.translator.typeOf(namespace), {
      source,
      name: undefined,
      format,
      value: {},
    });
  let hasValue = whole !== undefined;
  const faulty = names.flatMap(({ name, alias }) => {
    const answer = ask(context, name, askFor(name));
    hasValue ||= answer?.kind === "value";
    return declareName(context, path, source, format, name, alias ?? name, answer) ? [] : [alias ?? name];
  });
  return { faulty, runs: hasValue && format !== "none" };
}

function refuseModule(context: Context, path: Syntax.ModulePath, answer: Answer | undefined): boolean {
  if (answer?.kind !== "fault") return false;
  const specifier = path.quoted?.value ?? "js";
  report(
    context,
    answer.fault === "untyped" ? untypedPackage(path, specifier) : missingPackage(path, specifier, false),
  );
  return true;
}

function declareName(
  context: Context,
  path: Syntax.ModulePath,
  source: Source,
  format: ModuleFormat,
  name: Syntax.Name,
  local: Syntax.Name,
  answer: Answer | undefined,
): boolean {
  if (answer?.kind === "value" || answer?.kind === "typeOnly") {
    const value = answer.kind === "value" ? answer : undefined;
    const type = value ? context.module.foreign.translator.typeOf(value.type) : INVALID;
    declare(context, name, local, type, { source, name: name.text, format, value });
    return true;
  }
  if (!isFault(answer, "unknownName")) return false;
  // Of `document` and `Document`, the one that starts as the name does wins.
  const isAlike = (it: string): number => Number(it[0] === name.text[0]);
  const names = answer.names.toSorted((a, b) => isAlike(b) - isAlike(a));
  const fault = notExported(
    name,
    path.quoted?.value ?? "js",
    name,
    false,
    didYouMean(closestName(name.text, names)),
    source === "globals" ? [] : answer.names,
  );
  const isOnlyDefault = names.includes("default") && !fault.fix;
  const hint = `Its main value is the export \`default\`: write \`default as ${local.text}\`.`;
  report(context, isOnlyDefault ? { ...fault, hint } : fault);
  return false;
}

function declare(context: Context, name: Syntax.Name, local: Syntax.Name, type: Type, imported: Imported): void {
  const earlier = context.scope.ownVariable(local.text, 0);
  if (earlier) report(context, duplicateName(local, "value", local.text, earlier.span));
  const variable: VariableSymbol = { ...temporary(context, local.text, local, type), origin: "import", imported };
  context.scope.addVariable(local.text, variable, 0);
  context.module.record(name, variable, "import");
}

/** JavaScript's value under an imported name. */
export function readImported(context: Context, span: Span, variable: VariableSymbol, imported: Imported): Expression {
  const { source, format, value } = imported;
  if (!value) return fail(context, typeAsValue(span, variable.name), span);
  if (format === "none" && source !== "globals")
    return fail(context, missingPackage(span, source.specifier, true), span);
  return arrive(foreign(span, span, { kind: "import", imported, local: variable.name }, []), variable.type, value);
}

/** The import of that name, even where a variable hides its value. */
export function findImported(context: Context, name: string): VariableSymbol | undefined {
  return context.scope.find((scope) => scope.bindings?.get(name)?.find(({ variable }) => variable.imported)?.variable);
}

/** The type that a path names, if it starts with an import of JavaScript that has such a type. */
export function resolveForeignType(
  context: Context,
  syntax: Syntax.NamedType,
  types: readonly Type[],
): Type | undefined {
  const [first, ...rest] = syntax.path;
  const variable = first && findImported(context, first.text);
  if (!first || !variable?.imported || (rest.length === 0 && context.scope.findType(first.text))) return undefined;
  const { source, name } = variable.imported;
  const path = [...(name === undefined ? [] : [name]), ...rest.map(({ text }) => text)];
  if (path.length === 0) return undefined;
  context.module.record(first, variable);
  if (types.some(holdsInvalid) || path.includes("")) return INVALID;
  const { translator } = context.module.foreign;
  const type: NamedShape = { kind: "named", source, path, arguments: types.map(translator.shapeOf) };
  const answer = ask(context, syntax, { kind: "type", type });
  if (answer?.kind === "value") {
    const declared = translator.typeOf(answer.type);
    const isGeneric = types.some((argument) => findInType(argument, (part) => part.kind === "parameter"));
    return isGeneric ? translator.generic(type, declared) : declared;
  }
  const last = rest.at(-1);
  if (isFault(answer, "unknownName") && !last) return undefined;
  if (isFault(answer, "unknownName") && last)
    report(context, notExported(last, first.text, last, false, didYouMean(answer.names[0]), []));
  if (isFault(answer, "typeArguments")) report(context, foreignTypeArguments(syntax, answer.reason));
  return INVALID;
}

/** `js.Error`. */
export function errorType(context: Context, span: Span): Type {
  const { foreign } = context.module;
  if (!foreign.isAvailable) report(context, noDeclarationReader(span, "`catch`"));
  const answer = ask(context, span, {
    kind: "type",
    type: { kind: "named", source: "globals", path: ["Error"], arguments: [] },
  });
  return answer?.kind === "value" ? foreign.translator.typeOf(answer.type) : INVALID;
}
