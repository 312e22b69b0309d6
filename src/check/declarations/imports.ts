import { duplicateName } from "../../diagnostics/messages/declarations.ts";
import { passingOnJavaScript } from "../../diagnostics/messages/packages.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { NOWHERE } from "../builtins.ts";
import { type Context, report } from "../context.ts";
import { declareForeignImport, namesGlobals } from "../foreign/imports.ts";
import { reportMissingMember } from "../qualifiers.ts";
import { append } from "../scope.ts";
import type { AnySymbol, ModuleSymbol } from "../symbols.ts";
import type { CheckedModule } from "../tree.ts";
import { INVALID } from "../types.ts";
import { temporary } from "../variables.ts";

/**
 * Gives nothing for a module that cannot be had, and has then reported why. For a quoted name, nothing means that it is
 * JavaScript's, and "faulty" that it is not.
 */
export type ResolveImport = (path: Syntax.ModulePath) => CheckedModule | "faulty" | undefined;

/** A module may be checked more than once, yet a faulty import is to be reported once. */
export function remembering(resolveImport: ResolveImport): ResolveImport {
  const modules = new Map<Syntax.ModulePath, ReturnType<ResolveImport>>();
  return (path) => {
    if (!modules.has(path)) modules.set(path, resolveImport(path));
    return modules.get(path);
  };
}

export function declareImports(
  context: Context,
  statements: readonly Syntax.Statement[],
  resolveImport: ResolveImport,
): CheckedModule["dependencies"] {
  const imports = new Set<CheckedModule | string>();
  for (const statement of statements) {
    if (statement.kind !== "import" && statement.kind !== "importNames") continue;
    if (statement.kind === "importNames" && statement.hasStar) {
      context.module.hasBrokenImport = true;
      context.module.hasStarImport = true;
    }
    if (statement.kind === "import" && statement.path.quoted && !statement.alias)
      context.module.namelessImports.push(statement.path.quoted.value);
    const resolved = resolveImport(statement.path);
    const module = resolved === "faulty" ? undefined : resolved;
    if (!resolved && (statement.path.quoted || namesGlobals(statement.path))) {
      if (statement.kind === "importNames" && statement.verb === "export") {
        report(context, passingOnJavaScript(statement.path, statement.path.quoted?.value ?? "js"));
        for (const { name, alias } of statement.names) declareFaulty(context, alias ?? name);
        continue;
      }
      const { faulty, runs } = declareForeignImport(context, statement);
      for (const name of faulty) declareFaulty(context, name);
      if (runs && statement.path.quoted) imports.add(statement.path.quoted.value);
      continue;
    }
    if (module) imports.add(module);
    if (module?.oracle) context.module.foreign.use(module.oracle);
    for (const type of module?.exports.types.values() ?? []) if (type.kind === "trait") context.module.noteTrait(type);
    for (const impl of module?.impls ?? []) context.module.impls.add(impl);
    declareImport(context, statement, module);
  }
  for (const module of imports) if (typeof module !== "string") context.module.reachable.add(module);
  return [...imports];
}

/** Without a module, its names are declared as faulty, so that their uses are not reported too. */
export function declareImport(
  context: Context,
  statement: Syntax.ModuleImport | Syntax.NamesImport,
  module: CheckedModule | undefined,
): void {
  if (statement.kind === "import") declareModule(context, statement, module);
  else for (const { name, alias } of statement.names) declareName(context, statement, module, name, alias ?? name);
}

function moduleSymbol(context: Context, name: Syntax.Name, module: CheckedModule | undefined): ModuleSymbol {
  const { file } = context.module;
  return {
    kind: "module",
    name: name.text,
    file,
    span: name,
    documentation: undefined,
    module,
    isBroken: false,
    members: new Map(),
  };
}

function declareModule(context: Context, statement: Syntax.ModuleImport, module: CheckedModule | undefined): void {
  const names = statement.alias ? [statement.alias] : statement.path.parts;
  let symbol: ModuleSymbol | undefined;
  for (const name of names) {
    const outer: ModuleSymbol | undefined = symbol;
    symbol = (outer?.members ?? context.scope.modules)?.get(name.text) ?? moduleSymbol(context, name, undefined);
    if (outer) outer.members.set(name.text, symbol);
    else context.scope.addModule(name.text, symbol);
  }
  const last = names.at(-1);
  if (!symbol || !last) return;
  if (symbol.module && module && symbol.module !== module) {
    report(context, duplicateName(last, "module", last.text, symbol.span));
    return;
  }
  symbol.module = module;
  symbol.isBroken = !module;
  if (module) context.module.record(last, symbol, "import");
}

function declareName(
  context: Context,
  { path, verb }: Syntax.NamesImport,
  module: CheckedModule | undefined,
  name: Syntax.Name,
  local: Syntax.Name,
): void {
  const { scope } = context;
  const variable = module?.exports.variables.get(name.text);
  const callables = module?.exports.callables.get(name.text) ?? [];
  const type = module?.exports.types.get(name.text);
  if (!variable && !type && callables.length === 0) {
    const text = path.quoted?.value ?? path.parts.map((part) => part.text).join(".");
    const whole = { text, start: path.start, end: path.end };
    if (module) reportMissingMember(context, moduleSymbol(context, whole, module), name);
    declareFaulty(context, local);
    return;
  }
  const passOn = (name: string, symbol: AnySymbol): void => {
    if (verb === "export" && !name.startsWith("_")) append(context.module.passedOn, name, symbol);
  };
  if (variable) scope.addVariable(local.text, variable, 0);
  for (const symbol of callables) scope.addCallable(local.text, symbol);
  if (type) {
    const earlier = scope.types?.get(local.text);
    if (earlier && earlier !== type) report(context, duplicateName(local, "type", local.text, undefined));
    scope.addType(local.text, type);
    for (const symbol of type.kind === "data" ? type.constructors : []) {
      if (!symbol.name.startsWith("_")) scope.addCallable(symbol.name, symbol);
      passOn(symbol.name, symbol);
    }
  }
  for (const symbol of new Set([variable, type, ...callables])) {
    if (!symbol) continue;
    context.module.record(name, symbol, "import");
    passOn(local.text, symbol);
  }
}

function declareFaulty(context: Context, name: Syntax.Name): void {
  if (/^_*\p{Lu}/u.test(name.text)) context.module.hasBrokenImport = true;
  context.scope.addVariable(name.text, temporary(context, name.text, name, INVALID), 0);
  if (context.scope.types?.has(name.text)) return;
  context.scope.addType(name.text, {
    kind: "alias",
    name: name.text,
    file: undefined,
    span: NOWHERE,
    documentation: undefined,
    typeParameters: [],
    type: INVALID,
  });
}
