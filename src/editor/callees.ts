import { hasPlaceholder, nameOfCallee } from "../check/calls/arguments.ts";
import { type Candidate, callablesOf, candidateOf, functionTiers, valueCandidate } from "../check/calls/candidates.ts";
import { companionsOf, methodsOf } from "../check/calls/methods.ts";
import { typedCallee } from "../check/calls/type-arguments.ts";
import type { Context } from "../check/context.ts";
import { fieldType } from "../check/fields.ts";
import { shownSymbol } from "../check/library.ts";
import { invalid } from "../check/nodes.ts";
import { findQualifier } from "../check/qualifiers.ts";
import type { CallableSymbol } from "../check/symbols.ts";
import type { CheckedModule } from "../check/tree.ts";
import { resolve, type Type } from "../check/types.ts";
import type { Call, Expression, Name, Pipe } from "../syntax/tree.ts";
import type { SyntaxNode } from "./syntax-path.ts";
import { contextAt, takesFirst, typeOf } from "./viewpoint.ts";

/** A call, with the pipe that leads into it. */
export interface WrittenCall {
  readonly call: Call;
  readonly pipe: Pipe | undefined;
}

export interface Callees {
  readonly candidates: readonly Candidate[];
  /** How many parameters are filled from before a dot or a pipe. */
  readonly filled: number;
}

/** The pipe whose target is the node at this index of a path. */
export function pipeInto(path: readonly SyntaxNode[], index: number): Pipe | undefined {
  const parent = path[index + 1];
  if (parent?.kind === "propagate") return pipeInto(path, index + 1);
  return parent?.kind === "pipe" && parent.target === path[index] ? parent : undefined;
}

/** Without the types in its brackets. */
function calleeOf(module: CheckedModule, { callee }: Call): Expression {
  return typedCallee(contextAt(module, callee.start), callee)?.subject ?? callee;
}

export function calleeName(module: CheckedModule, call: Call): Name | undefined {
  return nameOfCallee(calleeOf(module, call));
}

/** What a call may mean, whatever its arguments are so far. */
export function calleesOf(module: CheckedModule, { call, pipe }: WrittenCall): Callees {
  const callee = calleeOf(module, call);
  const context = contextAt(module, callee.start);
  const piped = pipe && !hasPlaceholder(call) ? pipe.value : undefined;
  const filled = piped ? 1 : 0;
  const ofValue = (type: Type | undefined): Callees | undefined => {
    const known = type && resolve(type);
    return known?.kind === "function" ? { candidates: [valueCandidate(invalid(callee), known)], filled } : undefined;
  };
  const ofSymbols = (symbols: readonly CallableSymbol[], subject: Expression | undefined, count = filled): Callees => {
    const type = subject && typeOf(module, subject);
    const fitting = type ? symbols.filter((symbol) => takesFirst(context, symbol, type)) : [];
    return {
      candidates: [...new Set((fitting.length > 0 ? fitting : symbols).map(shownSymbol))].map(candidateOf),
      filled: count,
    };
  };

  const name = nameOfCallee(callee)?.text;
  if (name === undefined) return ofValue(typeOf(module, callee)) ?? ofSymbols([], undefined);
  if (callee.kind !== "member") {
    const variable = callee.kind === "name" ? context.scope.findVariable(name, callee.start) : undefined;
    return ofValue(variable?.type) ?? ofSymbols(functionsNamed(context, name), piped);
  }
  const qualifier = findQualifier(context, callee.subject);
  if (qualifier) {
    const variable = qualifier.kind === "module" ? qualifier.module?.exports.variables.get(name) : undefined;
    return ofValue(variable?.type) ?? ofSymbols(callablesOf(qualifier, name), piped);
  }
  const type = typeOf(module, callee.subject);
  const own = type ? [...methodsOf(module.impls, type, name), ...companionsOf(context, type, name)] : [];
  const symbols = [...new Set([...own, ...functionsNamed(context, name)])];
  return ofValue(type && fieldType(type, name)) ?? ofSymbols(symbols, callee.subject, filled + 1);
}

function functionsNamed(context: Context, name: string): CallableSymbol[] {
  return symbolsOf(functionTiers(context, name).flat());
}

export function symbolsOf(candidates: readonly Candidate[]): CallableSymbol[] {
  return candidates.flatMap(({ callee }) => (callee.kind === "value" ? [] : [callee]));
}
