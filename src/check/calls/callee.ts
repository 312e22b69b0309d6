import { notAFunction } from "../../diagnostics/messages/calls.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, report, spanHere } from "../context.ts";
import { readField } from "../expressions/access.ts";
import { fieldType } from "../fields.ts";
import { postponable, whenKnown } from "../inference/postpone.ts";
import { withoutOperation } from "../nodes.ts";
import { type Qualifier, reportMissingMember } from "../qualifiers.ts";
import type { Scope } from "../scope.ts";
import { showType } from "../show-type.ts";
import type { VariableSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { type FunctionType, kindOf, resolve, type Type } from "../types.ts";
import { reportUnknownMember, reportUnknownName } from "../unknown-names.ts";
import { readVariable, variableRead } from "../variables.ts";
import { abandonCall, argumentOf, type CallSite, valueOfArgument } from "./arguments.ts";
import {
  type Candidate,
  callablesOf,
  candidateOf,
  functionTiers,
  libraryTiers,
  scopeTiers,
  valueCandidate,
} from "./candidates.ts";
import { companionsOf, methodsOf } from "./methods.ts";
import { resolveCall } from "./overloads.ts";

/** The nearest variable that holds a function (or is faulty), and its scope. */
function findFunctionVariable(
  context: Context,
  name: Syntax.Name,
): { variable: VariableSymbol; scope: Scope } | undefined {
  const mayBeFunction = ({ type }: VariableSymbol): boolean =>
    kindOf(type) === "function" || kindOf(type) === "invalid";
  return context.scope.find((scope) => {
    const variable = scope.ownVariable(name.text, name.start, mayBeFunction);
    return variable && { variable, scope };
  });
}

/** The program's functions of that name. A variable that holds one hides all further out, the library too. */
function programTiers(
  context: Context,
  name: Syntax.Name,
): { tiers: Candidate[][]; holder: VariableSymbol | undefined } {
  const found = findFunctionVariable(context, name);
  const tiers = scopeTiers(context, name.text, found?.scope);
  const type = found && resolve(found.variable.type);
  if (found && type?.kind === "function") {
    tiers.push([{ ...valueCandidate(variableRead(name, found.variable), type), variable: found.variable }]);
  }
  return { tiers, holder: found?.variable };
}

export function callName(context: Context, site: CallSite, name: Syntax.Name): Expression {
  context.module.agenda.resume();
  const { tiers, holder } = programTiers(context, name);
  if (holder && tiers.length === 0) return abandonCall(context, site, readVariable(context, name, holder));
  const all = holder ? tiers : [...tiers, ...libraryTiers(name.text)];
  const constant = all[0]?.[0]?.callee;
  if (constant?.kind === "library" && constant.isConstant) {
    report(context, notAFunction(name, `\`${name.text}\``, showType(constant.signature.result), undefined));
    return abandonCall(context, site);
  }
  if (all.length > 0) return resolveCall(context, site, all);
  const variable = context.scope.findVariable(name.text, name.start);
  if (variable) return callValue(context, site, readVariable(context, name, variable));
  reportUnknownName(context, name, "function");
  return abandonCall(context, site);
}

/** `@f(x)` passes over every variable. */
export function callFunction(context: Context, site: CallSite, name: Syntax.Name): Expression {
  const tiers = functionTiers(context, name.text);
  if (tiers.length > 0) return resolveCall(context, site, tiers);
  reportUnknownName(context, name, "function");
  return abandonCall(context, site);
}

export function callQualified(context: Context, site: CallSite, qualifier: Qualifier, name: Syntax.Name): Expression {
  const variable = qualifier.kind === "module" ? qualifier.module?.exports.variables.get(name.text) : undefined;
  const symbols = callablesOf(qualifier, name.text);
  if (variable && (symbols.length === 0 || kindOf(variable.type) === "function")) {
    return callValue(context, site, readVariable(context, name, variable));
  }
  if (symbols.length > 0) return resolveCall(context, site, [symbols.map(candidateOf)]);
  reportMissingMember(context, qualifier, name);
  return abandonCall(context, site);
}

export function callValue(context: Context, site: CallSite, callee: Expression): Expression {
  const { solver } = context.module;
  const call = (type: Type): Expression => {
    if (type.kind === "function") return resolveCall(context, site, [[valueCandidate(callee, type)]]);
    if (type.kind === "invalid") return abandonCall(context, site, callee);
    if (type.kind === "Never") {
      return (
        withoutOperation(site.span, [
          callee,
          ...site.arguments.map((argument) => valueOfArgument(context, argument)),
        ]) ?? callee
      );
    }
    const declared =
      callee.kind === "variable" ? spanHere(context, callee.variable.file, callee.variable.span) : undefined;
    report(context, notAFunction(callee, site.name ? `\`${site.name.text}\`` : "this", showType(type), declared));
    return abandonCall(context, site, callee);
  };
  return postponable(context, site.span, (isLastChance) => {
    const type = resolve(callee.type);
    if (type.kind !== "variable") return call(type);
    if (!isLastChance) return { kind: "blocked", on: [type] };
    const shape: FunctionType = {
      kind: "function",
      parameters: site.arguments.map(() => solver.fresh()),
      result: solver.fresh(),
    };
    solver.unify(type, shape, site.span);
    return call(shape);
  });
}

/** `x.f(a)`: a field, a method, the program's function, that of the type's module, the library's. */
export function callMethod(context: Context, site: CallSite, subject: Expression, name: Syntax.Name): Expression {
  const whole: CallSite = { ...site, arguments: [{ ...argumentOf(subject), isSubject: true }, ...site.arguments] };
  return whenKnown(context, site.span, subject.type, (type) => {
    if (type.kind === "invalid" || name.text === "") return abandonCall(context, whole);
    const field = fieldType(type, name.text);
    if (field && ["function", "variable", "invalid"].includes(kindOf(field))) {
      return callValue(context, site, readField(context, { start: subject.start, end: name.end }, subject, name));
    }
    if (type.kind === "Never" && functionTiers(context, name.text).length === 0)
      return callValue(context, site, subject);
    const methods = methodsOf(context.module.impls, type, name.text);
    const program = programTiers(context, name);
    const inSight = new Set(program.tiers.flat().map((candidate) => candidate.callee));
    const tiers = [
      methods.filter((method) => method.kind === "function").map(candidateOf),
      methods.filter((method) => method.kind === "traitMethod").map(candidateOf),
      ...program.tiers,
      companionsOf(context, type, name.text)
        .filter((symbol) => !inSight.has(symbol))
        .map(candidateOf),
      ...libraryTiers(name.text),
    ].filter((tier) => tier.length > 0);
    if (tiers.length > 0) return resolveCall(context, whole, tiers);
    if (!program.holder) reportUnknownMember(context, type, name, true);
    return abandonCall(context, whole);
  });
}
