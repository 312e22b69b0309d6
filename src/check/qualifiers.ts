import { didYouMean, notExported } from "../diagnostics/messages/names.ts";
import { closestName } from "../diagnostics/suggest.ts";
import { isOperatorName } from "../source/spelling.ts";
import { StandardFile } from "../source/standard-file.ts";
import type * as Syntax from "../syntax/tree.ts";
import { type Context, report } from "./context.ts";
import { MEMBER_HABITS } from "./foreign-habits.ts";
import { LIBRARY_NAMESPACES } from "./library.ts";
import { expandAlias, findTypeSymbol } from "./resolve-type.ts";
import type { ClassSymbol, DataSymbol, ModuleSymbol, TypeSymbol } from "./symbols.ts";
import { resolve } from "./types.ts";
import { habitAdvice, reportUnknownName } from "./unknown-names.ts";

/** What may stand before a dot without being a value. `broken` has been reported. */
export type Qualifier =
  | ModuleSymbol
  | DataSymbol
  | ClassSymbol
  | { readonly kind: "namespace"; readonly name: string }
  | { readonly kind: "broken" };

const BROKEN: Qualifier = { kind: "broken" };

function typeQualifier(context: Context, name: Syntax.Name, symbol: TypeSymbol | undefined): Qualifier | undefined {
  const aliased = symbol?.kind === "alias" ? resolve(expandAlias(context, symbol, name)) : undefined;
  if (aliased?.kind === "invalid") return BROKEN;
  const data = aliased?.kind === "nominal" ? aliased.symbol : symbol;
  // The name of any other class is the function that makes an instance, and a dot passes that on.
  const hasStatics = data?.kind === "class" && data.methods.some(({ isStatic }) => isStatic);
  if (!symbol || (data?.kind !== "data" && !hasStatics)) return undefined;
  context.module.record(name, symbol);
  return data;
}

function firstQualifier(context: Context, name: Syntax.Name): Qualifier | undefined {
  const module = context.scope.findModule(name.text);
  if (module) {
    context.module.record(name, module);
    return module.isBroken ? BROKEN : module;
  }
  const data = typeQualifier(context, name, findTypeSymbol(context, name.text));
  return data ?? (LIBRARY_NAMESPACES.has(name.text) ? { kind: "namespace", name: name.text } : undefined);
}

function nextQualifier(context: Context, outer: Qualifier, name: Syntax.Name): Qualifier | undefined {
  if (outer.kind !== "module") return outer.kind === "broken" ? outer : undefined;
  const member = outer.members.get(name.text);
  if (!member) return typeQualifier(context, name, outer.module?.exports.types.get(name.text));
  context.module.record(name, member);
  return member.isBroken ? BROKEN : member;
}

/** The qualifier that an expression names, if it is not a value. A variable in sight wins. */
export function findQualifier(context: Context, syntax: Syntax.Expression): Qualifier | undefined {
  const names: Syntax.Name[] = [];
  let root = syntax;
  for (; root.kind === "member"; root = root.subject) names.push(root.name);
  if (root.kind !== "name" || context.scope.findVariable(root.text, root.start)) return undefined;
  const { occurrences } = context.module;
  const recorded = occurrences.length;
  let qualifier = firstQualifier(context, root);
  for (const name of names.reverse()) qualifier &&= nextQualifier(context, qualifier, name);
  // The expression is a value after all, and its names are recorded when it is checked as one.
  if (!qualifier) occurrences.length = recorded;
  return qualifier;
}

/** The same, for code that is yet to be checked: no use of a name is recorded. */
export function peekQualifier(context: Context, syntax: Syntax.Expression): Qualifier | undefined {
  const { occurrences } = context.module;
  const recorded = occurrences.length;
  const qualifier = findQualifier(context, syntax);
  occurrences.length = recorded;
  return qualifier;
}

/** The qualifier of the last name of a path in a type or pattern. */
export function resolveQualifier(context: Context, path: readonly Syntax.Name[]): Qualifier {
  let qualifier: Qualifier | undefined;
  for (const name of path.slice(0, -1)) {
    const next: Qualifier | undefined = qualifier
      ? nextQualifier(context, qualifier, name)
      : firstQualifier(context, name);
    if (!next) {
      if (qualifier) reportMissingMember(context, qualifier, name);
      else reportUnknownName(context, name, "module or data type");
      return BROKEN;
    }
    qualifier = next;
  }
  return qualifier ?? BROKEN;
}

export function findQualifiedType(context: Context, path: readonly Syntax.Name[]): TypeSymbol | undefined {
  const qualifier = resolveQualifier(context, path);
  const name = path.at(-1);
  const symbol = name && qualifier.kind === "module" ? qualifier.module?.exports.types.get(name.text) : undefined;
  if (name && !symbol) reportMissingMember(context, qualifier, name);
  return symbol;
}

export function membersOf(qualifier: Qualifier): string[] {
  if (qualifier.kind === "broken") return [];
  if (qualifier.kind === "data") return qualifier.constructors.map((symbol) => symbol.name);
  if (qualifier.kind === "class") return [...new Set(qualifier.methods.flatMap((it) => (it.isStatic ? it.name : [])))];
  if (qualifier.kind === "namespace") return [...(LIBRARY_NAMESPACES.get(qualifier.name) ?? [])];
  const { variables, callables, types } = qualifier.module?.exports ?? {};
  const names = [variables, callables, types, qualifier.members].flatMap((table) => [...(table?.keys() ?? [])]);
  return [...new Set(names)].filter((name) => !isOperatorName(name));
}

export function reportMissingMember(context: Context, qualifier: Qualifier, name: Syntax.Name): void {
  if (qualifier.kind === "broken" || name.text === "") return;
  const members = membersOf(qualifier);
  if (qualifier.kind === "class" && qualifier.methods.some((method) => method.name === name.text)) {
    const hint = `It takes \`self\`: call it on an instance of \`${qualifier.name}\`.`;
    report(context, { ...notExported(name, qualifier.name, name, false, undefined, members), hint });
    return;
  }
  const isPrivate = qualifier.kind === "module" && name.text.startsWith("_");
  const file = qualifier.kind === "module" ? qualifier.module?.file : undefined;
  const habit = file instanceof StandardFile ? MEMBER_HABITS.get(`${file.name}.${name.text}`) : undefined;
  const isType =
    members.includes(name.text) && qualifier.kind === "module" && qualifier.module?.exports.types.has(name.text);
  const asType = isType
    ? `There \`${name.text}\` is only a type: get its values from the module's functions or constructors.`
    : undefined;
  const advice = habitAdvice(habit ?? asType) ?? didYouMean(closestName(name.text, members));
  report(context, notExported(name, qualifier.name, name, isPrivate, advice, members));
}
