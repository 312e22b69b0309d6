import { typesInBrackets } from "../../diagnostics/messages/calls.ts";
import { isParseFunction } from "../../syntax/parser/type-arguments.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, report } from "../context.ts";
import { nearestVariable } from "../expressions/names.ts";
import { fieldType } from "../fields.ts";
import { askMember } from "../foreign/access.ts";
import { isForeign, isForeignCallable } from "../foreign/types.ts";
import { peekQualifier } from "../qualifiers.ts";
import { BUILT_IN_TYPE_NAMES, findTypeSymbol, resolveType } from "../resolve-type.ts";
import { showSignature } from "../show-type.ts";
import { kindOf, type Type, type TypeParameter } from "../types.ts";
import { arrange, type CallSite, titleOf } from "./arguments.ts";
import { type Candidate, callablesOf, functionTiers, libraryTiers, type Tiers } from "./candidates.ts";

// `f[T](x)` gives `f` its types, and `fs[i](x)` indexes `fs`. They look alike, so the names in scope tell them apart.

export interface TypedCallee {
  readonly subject: Syntax.Expression;
  readonly types: readonly Syntax.TypeSyntax[];
}

/** The types in the brackets, unless those index a variable. For `x.f[T]`, the type of `x` has the last word. */
export function typedCallee(context: Context, syntax: Syntax.Expression): TypedCallee | undefined {
  if (syntax.kind === "withTypes") return syntax;
  if (syntax.kind !== "index" || !mayTakeTypes(context, syntax.subject)) return undefined;
  const type = asType(context, syntax.index);
  return type && { subject: syntax.subject, types: [type] };
}

function mayTakeTypes(context: Context, syntax: Syntax.Expression): boolean {
  if (syntax.kind === "name") {
    const variable = nearestVariable(context, syntax);
    return variable ? isForeignCallable(variable.type) : functionTiers(context, syntax.text).length > 0;
  }
  if (syntax.kind !== "member") return syntax.kind === "functionName";
  const qualifier = peekQualifier(context, syntax.subject);
  if (!qualifier) return true;
  const variable = qualifier.kind === "module" ? qualifier.module?.exports.variables.get(syntax.name.text) : undefined;
  return variable ? isForeignCallable(variable.type) : callablesOf(qualifier, syntax.name.text).length > 0;
}

/** Whether the `f` of `x.f[T](…)` holds functions, and is not one itself. */
export function isIndexedMember(context: Context, subject: Type, name: Syntax.Name): boolean {
  if (!isForeign(subject)) return fieldType(subject, name.text) !== undefined;
  const member = askMember(context, subject, name);
  if (member?.kind !== "value" || member.isMethod) return false;
  const type = context.module.foreign.translator.typeOf(member.type);
  return kindOf(type) !== "function" && !isForeignCallable(type);
}

export function resolveTypes(context: Context, { types }: TypedCallee): Type[] {
  return types.map((type) => resolveType(context, type));
}

/** The type that is written as this expression is. */
function asType(context: Context, syntax: Syntax.Expression): Syntax.TypeSyntax | undefined {
  const { start, end } = syntax;
  const all = (parts: readonly Syntax.Expression[]): Syntax.TypeSyntax[] | undefined => {
    const types = parts.map((part) => asType(context, part));
    return types.every((type) => type !== undefined) ? types : undefined;
  };
  switch (syntax.kind) {
    case "name":
    case "member": {
      const path = pathOf(syntax);
      return path && !isOnlyAValue(context, syntax, path)
        ? { kind: "namedType", path, arguments: [], start, end }
        : undefined;
    }
    case "index":
    case "withTypes": {
      const generic = asType(context, syntax.subject);
      const types = syntax.kind === "index" ? all([syntax.index]) : syntax.types;
      const isBare = generic?.kind === "namedType" && generic.arguments.length === 0;
      return isBare && types ? { ...generic, arguments: types, end } : undefined;
    }
    case "parenthesized":
      return asType(context, syntax.value);
    case "unit":
    case "tuple": {
      const elements = all(syntax.kind === "unit" ? [] : syntax.elements);
      return elements && { kind: "tupleType", elements, start, end };
    }
    case "list": {
      const [element, other] = all(syntax.elements) ?? [];
      return element && !other ? { kind: "listType", element, start, end } : undefined;
    }
    case "dict": {
      const fields = syntax.entries.flatMap(({ key, value }) => {
        const text = key.kind === "name" ? key.text : key.kind === "string" ? key.value : undefined;
        const type = asType(context, value);
        return text !== undefined && type ? [{ name: { start: key.start, end: key.end, text }, type }] : [];
      });
      return fields.length === syntax.entries.length ? { kind: "recordType", fields, start, end } : undefined;
    }
    case "call": {
      const { callee } = syntax;
      const isFunction =
        callee.kind === "name" &&
        callee.text === "fn" &&
        syntax.arguments.every(({ name, isSpread }) => !name && !isSpread);
      const parameters = isFunction ? all(syntax.arguments.map(({ value }) => value)) : undefined;
      return parameters && { kind: "functionType", hasKeyword: true, parameters, result: undefined, start, end };
    }
    default:
      return undefined;
  }
}

function pathOf(syntax: Syntax.Expression): Syntax.Name[] | undefined {
  const names: Syntax.Name[] = [];
  let root = syntax;
  for (; root.kind === "member"; root = root.subject) names.push(root.name);
  return root.kind === "name" ? [root, ...names.reverse()] : undefined;
}

/** A name that means nothing at all is not, so that it is reported as an unknown type. */
function isOnlyAValue(context: Context, syntax: Syntax.NameExpression | Syntax.Member, path: Syntax.Name[]): boolean {
  const [first] = path;
  const variable = first && context.scope.findVariable(first.text, first.start);
  if (variable?.imported) return false;
  if (syntax.kind === "name") {
    if (findTypeSymbol(context, syntax.text) || BUILT_IN_TYPE_NAMES.includes(syntax.text)) return false;
    return variable !== undefined || functionTiers(context, syntax.text).length > 0;
  }
  const qualifier = peekQualifier(context, syntax.subject);
  return qualifier?.kind !== "module" || !qualifier.module?.exports.types.has(syntax.name.text);
}

/** Those that brackets give: a method's come after those of its class, `impl` or trait. */
function ownTypeParameters({ callee, signature }: Candidate): readonly TypeParameter[] {
  const container = callee.kind === "function" && !callee.isStatic ? callee.container : undefined;
  const isOfTrait = callee.kind === "traitMethod" || container?.kind === "trait";
  return signature.typeParameters.slice(isOfTrait ? 1 : (container?.typeParameters.length ?? 0));
}

/** The candidates that take as many types as the call gives. If there is none, that has been reported. */
export function takingTypes(context: Context, site: CallSite, all: Tiers, count: number): Tiers {
  const name = site.name?.text ?? "";
  const [builtIn] = isParseFunction(name) && count === 1 ? libraryTiers(name).flat() : [];
  if (builtIn && typeof arrange(site, builtIn.signature) !== "function") return [[builtIn]];
  const tiers = all
    .map((tier) => tier.filter((candidate) => ownTypeParameters(candidate).length === count))
    .filter((tier) => tier.length > 0);
  const nearest = all.flat().find((candidate) => ownTypeParameters(candidate).length > 0) ?? all[0]?.[0];
  if (tiers.length === 0 && nearest) {
    const typeParameters = ownTypeParameters(nearest);
    const shown = showSignature(name || "fn", { ...nearest.signature, typeParameters });
    report(context, typesInBrackets(site.calleeSpan, titleOf(site), typeParameters.length, count, shown));
  }
  return tiers;
}
