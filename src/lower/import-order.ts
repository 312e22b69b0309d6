// An import finishes before the next one starts. An engine that meets a top-level `await` goes on to the next import
// meanwhile, so the imports after such a module become `await import(…)`.

import type * as ES from "estree";
import type { Binding } from "./binding.ts";
import * as js from "./build.ts";

/** What importing a module starts. */
export interface Loading {
  /** It, or a module that it reaches, has a top-level `await`. */
  readonly waits: boolean;
  /** The generated modules that it imports. */
  readonly imports: readonly Loading[];
}

function nodesOf(program: ES.Program, enters: (node: ES.Node) => boolean): ES.Node[] {
  const nodes: ES.Node[] = [program];
  for (const node of nodes) if (enters(node)) for (const child of js.childrenOf(node)) nodes.push(child);
  return nodes;
}

function awaitsAtTopLevel(program: ES.Program): boolean {
  return nodesOf(program, ({ type }) => !type.includes("Function")).some(
    (node) => node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await),
  );
}

function constant(id: ES.Pattern, init: ES.Expression): ES.Statement {
  return { type: "VariableDeclaration", kind: "const", declarations: [{ type: "VariableDeclarator", id, init }] };
}

function propertyOf(specifier: ES.ImportSpecifier | ES.ImportDefaultSpecifier): ES.AssignmentProperty {
  const key = specifier.type === "ImportSpecifier" ? specifier.imported : js.global("default");
  const value = specifier.local;
  return { type: "Property", kind: "init", key, value, method: false, shorthand: false, computed: false };
}

/** A variable that may change cannot be copied out of its module, so `live` is told how to read it there. */
function awaitedImport(
  { source, specifiers }: ES.ImportDeclaration,
  spareName: string,
  live: Map<Binding, ES.MemberExpression>,
): ES.Statement[] {
  const loaded = js.awaits({ type: "ImportExpression", source });
  const copied: ES.AssignmentProperty[] = [];
  let whole: ES.Identifier | undefined;
  for (const specifier of specifiers) {
    const { binding } = specifier.local;
    if (specifier.type === "ImportNamespaceSpecifier") whole = specifier.local;
    else if (binding === undefined || binding.isConstant) copied.push(propertyOf(specifier));
    else {
      whole ??= js.global(spareName);
      const { key: property } = propertyOf(specifier);
      const computed = property.type === "Literal";
      live.set(binding, { type: "MemberExpression", object: whole, property, computed, optional: false });
    }
  }
  const statements = whole === undefined ? [] : [constant(whole, loaded)];
  if (copied.length > 0) statements.push(constant({ type: "ObjectPattern", properties: copied }, whole ?? loaded));
  return (statements.length > 0 ? statements : [js.statement(loaded)]).map(js.glue);
}

/** Rewrites the imports of a lowered module. `modules` holds the generated ones, by their specifiers. */
export function orderImports(program: ES.Program, modules: ReadonlyMap<string, Loading | undefined>): Loading {
  const imports: Loading[] = [];
  const started = new Set<Loading>();
  const live = new Map<Binding, ES.MemberExpression>();
  const awaited: ES.Statement[] = [];
  const exports = program.body.flatMap((it) => (it.type === "ExportNamedDeclaration" ? it.specifiers : []));
  const exported = new Set(exports.map(({ local }) => local.type === "Identifier" && local.binding));
  let waits = false;
  const kept = program.body.filter((statement) => {
    if (statement.type !== "ImportDeclaration") return true;
    const specifier = String(statement.source.value);
    const loading = modules.get(specifier);
    if (loading) imports.push(loading);
    const isInert = specifier.startsWith("node:") || statement.attributes.length > 0;
    // Only a static import can pass on a variable that changes.
    const isLive = statement.specifiers.some(({ local: { binding } }) => exported.has(binding) && !binding?.isConstant);
    if (waits && !isInert && !isLive && !(loading && started.has(loading))) {
      awaited.push(...awaitedImport(statement, `$$module${awaited.length + 1}`, live));
      return false;
    }
    if (loading) started.add(loading);
    if (loading?.waits) {
      waits = true;
      for (const module of started) {
        // Those after one that waits start only later.
        const waiting = module.imports.findIndex((imported) => imported.waits);
        for (const imported of module.imports.slice(0, waiting < 0 ? undefined : waiting + 1)) started.add(imported);
      }
    }
    return true;
  });
  program.body = kept;
  for (const node of live.size > 0 ? nodesOf(program, () => true) : []) {
    if (node.type === "Identifier" && node.binding) Object.assign(node, live.get(node.binding));
  }
  kept.splice(kept.findLastIndex(({ type }) => type === "ImportDeclaration") + 1, 0, ...awaited);
  return { waits: waits || awaitsAtTopLevel(program), imports };
}
