import { notAFunction } from "../../diagnostics/messages/calls.ts";
import { isEmpty } from "../../source/span.ts";
import { StandardFile } from "../../source/standard-file.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, report, spanHere } from "../context.ts";
import { readField } from "../expressions/access.ts";
import { fieldType } from "../fields.ts";
import { callForeign, callLibraryOnForeign, callMember } from "../foreign/calls.ts";
import { isForeign, isForeignCallable } from "../foreign/types.ts";
import { postponable, whenKnown } from "../inference/postpone.ts";
import { withoutOperation } from "../nodes.ts";
import { type Qualifier, reportMissingMember } from "../qualifiers.ts";
import { showType } from "../show-type.ts";
import type { VariableSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { type FunctionType, kindOf, presumed, resolve, type Type } from "../types.ts";
import { reportUnknownMember, reportUnknownName } from "../unknown-names.ts";
import { readVariable, variableRead } from "../variables.ts";
import { abandonCall, argumentOf, type CallSite, handedIn, valueOfArgument } from "./arguments.ts";
import {
  type Candidate,
  callablesOf,
  candidateOf,
  functionTiers,
  libraryTiers,
  scopeTiers,
  type Tiers,
  valueCandidate,
} from "./candidates.ts";
import { companionsOf, methodsOf } from "./methods.ts";
import { resolveCall } from "./overloads.ts";

/** What the program means by a name that is called. */
interface ProgramCallees {
  readonly tiers: Tiers;
  /** The nearest variable that holds a function, or is faulty. It hides the program's functions further out. */
  readonly holder: VariableSymbol | undefined;
}

/** Waits, if it must, to learn whether a variable of that name is a function. */
function withProgramCallees(
  context: Context,
  site: CallSite,
  name: Syntax.Name,
  then: (program: ProgramCallees) => Expression,
): Expression {
  return postponable(context, site.span, (isLastChance) => {
    const scope = context.scope.find((outer) => outer.ownCallee(name.text, name.start, isLastChance) && outer);
    const holder = scope?.ownCallee(name.text, name.start, isLastChance);
    const type = holder && resolve(holder.type);
    if (type?.kind === "variable") return { kind: "blocked", on: [type] };
    const tiers = scopeTiers(context, name.text, scope);
    if (holder && type?.kind === "function")
      tiers.push([{ ...valueCandidate(variableRead(name, holder), type), variable: holder }]);
    return then({ tiers, holder });
  });
}

export function callName(context: Context, site: CallSite, name: Syntax.Name): Expression {
  return withProgramCallees(context, site, name, (program) => callAmong(context, site, name, program));
}

function callAmong(context: Context, site: CallSite, name: Syntax.Name, { tiers, holder }: ProgramCallees): Expression {
  if (holder && isForeign(holder.type)) {
    return callForeign(context, site, readVariable(context, name, holder), undefined, [
      ...tiers,
      ...libraryTiers(name.text),
    ]);
  }
  const element = holder || tiers.length > 0 ? undefined : callLibraryOnForeign(context, site);
  if (element) return element;
  if (holder && tiers.length === 0) return abandonCall(context, site, readVariable(context, name, holder));
  const all = [...tiers, ...libraryTiers(name.text)];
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

/** A call that the checker writes for other syntax, whatever the program means by the name. */
export function callLibrary(
  context: Context,
  at: Pick<CallSite, "span" | "calleeSpan">,
  name: string,
  values: readonly Expression[],
): Expression {
  const { span, calleeSpan } = at;
  const site = { span, calleeSpan, name: undefined, typeArguments: undefined, expected: undefined };
  return resolveCall(context, { ...site, arguments: values.map(argumentOf) }, libraryTiers(name));
}

export function callQualified(context: Context, site: CallSite, qualifier: Qualifier, name: Syntax.Name): Expression {
  const variable = qualifier.kind === "module" ? qualifier.module?.exports.variables.get(name.text) : undefined;
  const symbols = callablesOf(qualifier, name.text);
  if (variable && (symbols.length === 0 || kindOf(variable.type) === "function" || isForeignCallable(variable.type))) {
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
    if (isForeign(type)) return callForeign(context, site, callee, undefined);
    if (type.kind === "invalid") return abandonCall(context, site, callee);
    if (type.kind === "Never") {
      return (
        withoutOperation(site.span, [
          handedIn(site, callee),
          ...site.arguments.map((argument) => handedIn(argument, valueOfArgument(context, argument))),
        ]) ?? callee
      );
    }
    const declared =
      callee.kind === "variable" ? spanHere(context, callee.variable.file, callee.variable.span) : undefined;
    report(context, notAFunction(callee, site.name ? `\`${site.name.text}\`` : "this", showType(type), declared));
    return abandonCall(context, site, callee);
  };
  return postponable(context, site.span, (isLastChance) => {
    const type = presumed(callee.type);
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

/** `x.f(a)`: a field, a method, the program's function, that of the type's module, the library's, a standard module's. */
export function callMethod(context: Context, site: CallSite, subject: Expression, name: Syntax.Name): Expression {
  const first = { ...argumentOf(subject), isSubject: true, outside: site.outside };
  const whole: CallSite = { ...site, arguments: [first, ...site.arguments] };
  const call = (type: Type): Expression => {
    if (type.kind === "invalid" || isEmpty(name)) return abandonCall(context, whole);
    const field = fieldType(type, name.text);
    if (field && (["function", "variable", "invalid"].includes(presumed(field).kind) || isForeignCallable(field))) {
      return callValue(context, site, readField(context, { start: subject.start, end: name.end }, subject, name));
    }
    if (type.kind === "Never" && functionTiers(context, name.text).length === 0)
      return callValue(context, site, subject);
    return withProgramCallees(context, whole, name, (program) => {
      const tiers = methodTiers(context, type, name.text, program.tiers);
      const { holder } = program;
      const isImported = holder !== undefined && isForeign(holder.type);
      const member = isForeign(type)
        ? callMember(context, site, subject, name, tiers.length > 0 || isImported)
        : undefined;
      if (member) return member;
      if (isImported && methodsOf(context.module.impls.near(type), type, name.text).length === 0) {
        return callForeign(context, whole, readVariable(context, name, holder), undefined, tiers);
      }
      const element = program.tiers.length > 0 ? undefined : callLibraryOnForeign(context, whole);
      if (element) return element;
      if (tiers.length > 0) return resolveCall(context, whole, tiers);
      if (!program.holder) reportUnknownMember(context, type, name, true);
      return abandonCall(context, whole);
    });
  };
  // A function may yet take a `{}` for a set.
  const known = presumed(subject.type);
  return known.kind === "Dict" ? call(known) : whenKnown(context, site.span, subject.type, call);
}

function methodTiers(context: Context, type: Type, name: string, program: Tiers): Tiers {
  const methods = methodsOf(context.module.impls.near(type), type, name);
  // Importing `split` from `re` must not make a pattern of the subject in `line.split(",")`.
  const isStandard = ({ callee }: Candidate): boolean =>
    callee.kind === "function" && callee.file instanceof StandardFile;
  const inSight = new Set(program.flat().map((candidate) => candidate.callee));
  return [
    methods.filter((method) => method.kind === "function").map(candidateOf),
    methods.filter((method) => method.kind === "traitMethod").map(candidateOf),
    ...program.map((tier) => tier.filter((it) => !isStandard(it))),
    companionsOf(context, type, name)
      .filter((symbol) => !inSight.has(symbol))
      .map(candidateOf),
    ...libraryTiers(name),
    program.flat().filter(isStandard),
  ].filter((tier) => tier.length > 0);
}
