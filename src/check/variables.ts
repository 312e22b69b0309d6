import type { Span } from "../source/span.ts";
import type { Name } from "../syntax/tree.ts";
import type { Context } from "./context.ts";
import { readImported } from "./foreign/imports.ts";
import { markStored } from "./inference/solver.ts";
import { append } from "./scope.ts";
import type { Owner, VariableSymbol } from "./symbols.ts";
import type { Expression, Parameter, Pattern, Statement } from "./tree.ts";
import type { Type } from "./types.ts";

/** How the names of one declaration or pattern are declared. */
export interface Declaring {
  readonly origin: VariableSymbol["origin"];
  readonly isMutable?: boolean;
  /** Left out, they are visible in their whole scope. */
  readonly visibleFrom?: number;
  readonly annotation?: Span | undefined;
  readonly documentation?: string | undefined;
}

function createVariable(context: Context, name: Name, type: Type, how: Declaring, owner: Owner): VariableSymbol {
  return {
    kind: "variable",
    name: name.text,
    file: context.module.file,
    span: name,
    documentation: how.documentation,
    type,
    isMutable: how.isMutable ?? false,
    origin: how.origin,
    owner,
    annotation: how.annotation,
    isRead: false,
    isReassigned: false,
    isCaptured: false,
  };
}

export function declareVariable(context: Context, name: Name, type: Type, how: Declaring): VariableSymbol {
  const variable = createVariable(context, name, type, how, context.frame.owner);
  if (name.text === "" || name.text === "_") return variable;
  if (!how.annotation && (how.origin === "declaration" || how.origin === "implicit"))
    markStored(type, context.frame.age);
  const scope = how.origin === "implicit" ? context.frame.scope : context.scope;
  scope.addVariable(name.text, variable, how.visibleFrom ?? 0);
  append(context.module.variables, name.text, variable);
  context.module.record(name, variable, "declaration");
  return variable;
}

/** A variable that the program cannot name. */
export function temporary(
  context: Context,
  name: string,
  span: Span,
  type: Type,
  owner = context.frame.owner,
): VariableSymbol {
  const variable = createVariable(
    context,
    { text: name, start: span.start, end: span.end },
    type,
    { origin: "temporary" },
    owner,
  );
  variable.isRead = true;
  return variable;
}

export function parameterOf(variable: VariableSymbol): Parameter {
  return { variable, defaultValue: undefined };
}

export function variableRead(span: Span, variable: VariableSymbol): Expression {
  return { kind: "variable", variable, type: variable.type, start: span.start, end: span.end };
}

/** Notes a use by name. The flags of another module's variable are that module's business. */
export function touchVariable(context: Context, span: Span, variable: VariableSymbol, use: "read" | "write"): void {
  context.module.record(span, variable);
  if (variable.file !== context.module.file) return;
  if (use === "read") variable.isRead = true;
  else variable.isReassigned = true;
  if (variable.owner !== context.frame.owner) variable.isCaptured = true;
}

export function readVariable(context: Context, span: Span, variable: VariableSymbol): Expression {
  touchVariable(context, span, variable, "read");
  return variable.imported ? readImported(context, span, variable, variable.imported) : variableRead(span, variable);
}

export function bindingOf(variable: VariableSymbol): Pattern {
  const { start, end } = variable.span;
  return { kind: "binding", variable, pattern: undefined, type: variable.type, start, end };
}

/** Evaluates a value now, in a statement added to `statements`, and gives what reads it later. */
export function keep(context: Context, name: string, value: Expression, statements: Statement[]): Expression {
  const variable = temporary(context, name, value, value.type);
  statements.push({ kind: "declare", value, pattern: bindingOf(variable), start: value.start, end: value.end });
  return variableRead(value, variable);
}

/** It has the same value, and no effect, whenever it is evaluated. */
export function isConstant(value: Expression): boolean {
  if (value.kind === "variable") return !value.variable.isMutable;
  return value.kind === "literal" || value.kind === "functionReference" || value.kind === "constant";
}
