import { isDeclaration } from "../../check/analysis/declared-code.ts";
import { usesOf } from "../../check/analysis/variable-uses.ts";
import type { VariableSymbol } from "../../check/symbols.ts";
import type { Block, CheckedModule, Statement } from "../../check/tree.ts";
import { forEachChild, type TreeNode } from "../../check/walk.ts";
import type { Span } from "../../source/span.ts";
import { exportNamesOf } from "../declarations/exports.ts";
import { modulesSeenBy, type ReachedCode } from "./reachable-code.ts";
import { isWithin } from "./variable-uses.ts";

/** Knows which variables generated code can read between the statements of a `collect`, with no risk that it throws. */
export class Sight {
  readonly #module: CheckedModule;
  readonly #body: Block;
  #mentioned: ReadonlySet<VariableSymbol> | undefined;

  constructor(module: CheckedModule, body: Block) {
    this.#module = module;
    this.#body = body;
  }

  /** The variable is mentioned by the statement itself, or else by `code`, which the statement may run. */
  has(variable: VariableSymbol, statement: Statement, code: ReachedCode | undefined): boolean {
    if (this.isLocal(variable, statement) || (code && isWithin(variable.owner, code.owner))) return false;
    if (!code) return true;
    this.#mentioned ??= usesOf(this.#body).reads;
    // Nothing is mentioned, and no function is named, before the variables that it needs are set.
    const isDeclared = code.isCalledByName || this.#mentioned.has(variable);
    if (variable.file !== this.#module.file) {
      const home = modulesSeenBy(this.#module).find(({ file }) => file === variable.file);
      // An entry at a prompt may have failed before it came to the declaration.
      return home !== undefined && exportNamesOf(home).has(variable) && (isDeclared || !home.earlier);
    }
    const { scopes, hoisted } = layoutOf(this.#module);
    const scope = scopes.get(variable);
    if (!scope || !encloses(scope.span, statement)) return false;
    const declaration = hoisted.get(this.#body);
    const isAbove = scope.visibleFrom <= statement.start;
    // A function may be called from above the variable's declaration.
    return code.isCalledByName || (isAbove && (isDeclared || !declaration || encloses(declaration, variable.span)));
  }

  isLocal(variable: VariableSymbol, statement: Statement): boolean {
    return variable.file === this.#module.file && encloses(statement, variable.span);
  }
}

function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

interface Layout {
  readonly scopes: Map<VariableSymbol, { readonly span: Span; readonly visibleFrom: number }>;
  /** For the body of each `collect`, the innermost function or class around it. */
  readonly hoisted: Map<Block, Span | undefined>;
}

const layouts = new WeakMap<CheckedModule, Layout>();

function layoutOf(module: CheckedModule): Layout {
  const known = layouts.get(module);
  if (known) return known;
  const layout: Layout = { scopes: new Map(), hoisted: new Map() };
  const scopes = [module.scope];
  for (const { span, bindings, children } of scopes) {
    for (const child of children) scopes.push(child);
    for (const { variable, visibleFrom } of [...(bindings?.values() ?? [])].flat()) {
      layout.scopes.set(variable, { span, visibleFrom });
    }
  }
  const waiting: [TreeNode, Span | undefined][] = [[module.body, undefined]];
  for (const [node, outer] of waiting) {
    if (node.kind === "collect") layout.hoisted.set(node.body, outer);
    const declaration = isDeclaration(node) && node.kind !== "test" ? node : outer;
    forEachChild(node, (child) => waiting.push([child, declaration]));
  }
  layouts.set(module, layout);
  return layout;
}
