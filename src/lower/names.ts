import type * as ES from "estree";
import type { Binding } from "./binding.ts";
import { childrenOf, member, name as nameOf } from "./build.ts";

/**
 * Every binding keeps its name unless that would change the meaning of the code: it is declared twice in one scope,
 * or hides something that is used inside its scope (before its declaration too, where JavaScript would throw).
 * Those get a number, as in `total$2`.
 */
export function settleNames(program: ES.Program): void {
  const resolver = new Resolver();
  resolver.visit(program);
  resolver.rename();
}

/** An export of a module that is imported whole. It is lowered like any constant, and then spelt `namespace.name`. */
export class NamespaceMember implements Binding {
  readonly namespace: Binding;
  readonly name: string;
  readonly sourceName = undefined;
  readonly isConstant = true;
  readonly isVerbatim = false;

  constructor(namespace: Binding, name: string) {
    this.namespace = namespace;
    this.name = name;
  }
}

interface Scope {
  readonly names: string[];
}

interface Entry {
  readonly binding: Binding;
  readonly scope: Scope;
  /** The outermost function around it, or nothing at top level. Each one numbers its names afresh. */
  readonly home: ES.Node | undefined;
}

class Resolver {
  readonly #visible = new Map<string, Entry[]>();
  readonly #clashing = new Map<Binding, ES.Node | undefined>();
  readonly #identifiers: ES.Identifier[] = [];
  #scope: Scope = { names: [] };
  #home: ES.Node | undefined;

  visit(node: ES.Node | null | undefined): void {
    if (!node) return;
    switch (node.type) {
      case "Identifier":
        this.#use(node);
        break;
      case "Literal":
      case "BreakStatement":
      case "ContinueStatement":
      case "MetaProperty":
      case "ImportDeclaration":
        break;
      case "CallExpression":
      case "NewExpression":
        this.visit(node.callee);
        this.#visitAll(node.arguments);
        break;
      case "MemberExpression":
        this.visit(node.object);
        if (node.computed) this.visit(node.property);
        break;
      case "BinaryExpression":
      case "LogicalExpression":
      case "AssignmentExpression":
        this.visit(node.left);
        this.visit(node.right);
        break;
      case "ExpressionStatement":
        this.visit(node.expression);
        break;
      case "ReturnStatement":
        this.visit(node.argument);
        break;
      case "IfStatement":
      case "ConditionalExpression":
        this.visit(node.test);
        this.visit(node.consequent);
        this.visit(node.alternate);
        break;
      case "VariableDeclaration":
        for (const { id, init } of node.declarations) {
          this.visit(id);
          this.visit(init);
        }
        break;
      case "Property":
      case "MethodDefinition":
      case "PropertyDefinition":
        if (node.computed) this.visit(node.key);
        this.visit(node.value);
        break;
      case "LabeledStatement":
        this.visit(node.body);
        break;
      case "Program":
      case "BlockStatement":
      case "StaticBlock":
        this.#visitScope(node.body, node.body);
        break;
      case "ForStatement":
        this.#visitScope([node.init], [node.init, node.test, node.update, node.body]);
        break;
      case "ForOfStatement":
      case "ForInStatement":
        // A bare target is assigned, not declared.
        this.#visitScope(node.left.type === "VariableDeclaration" ? [node.left] : [], [
          node.left,
          node.right,
          node.body,
        ]);
        break;
      case "CatchClause":
        this.#visitScope(node.body.body, [node.param, ...node.body.body], node.param ? [node.param] : []);
        break;
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        this.#visitFunction(node);
        break;
      default:
        this.#visitAll(childrenOf(node));
    }
  }

  rename(): void {
    const topLevel = new Map<string, number>();
    const inFunctions = new Map<ES.Node, Map<string, number>>();
    const number = (binding: Binding, counts: Map<string, number>): void => {
      const base = binding.name.endsWith("$") ? binding.name : `${binding.name}$`;
      let count = counts.get(base) ?? topLevel.get(base) ?? 1;
      do count += 1;
      while (this.#visible.has(`${base}${count}`));
      counts.set(base, count);
      binding.name = `${base}${count}`;
    };
    for (const [binding, home] of this.#clashing) if (home === undefined) number(binding, topLevel);
    for (const [binding, home] of this.#clashing) {
      if (home === undefined) continue;
      const counts = inFunctions.get(home) ?? new Map<string, number>();
      inFunctions.set(home, counts);
      number(binding, counts);
    }
    for (const identifier of this.#identifiers) identifier.name = identifier.binding?.name ?? identifier.name;
  }

  #visitAll(nodes: readonly (ES.Node | null | undefined)[]): void {
    for (const node of nodes) this.visit(node);
  }

  #visitFunction(node: ES.Function): void {
    const outer = this.#home;
    if (node.type === "FunctionDeclaration") this.visit(node.id);
    this.#home ??= node;
    const body = node.body.type === "BlockStatement" ? node.body.body : [node.body];
    const declared = node.type === "FunctionExpression" && node.id ? [...node.params, node.id] : node.params;
    this.#visitScope(body, [...declared, ...body], declared);
    this.#home = outer;
  }

  #visitScope(
    statements: readonly (ES.Node | null | undefined)[],
    children: readonly (ES.Node | null | undefined)[],
    parameters: readonly ES.Pattern[] = [],
  ): void {
    const outer = this.#scope;
    const scope: Scope = { names: [] };
    this.#scope = scope;
    for (const parameter of parameters) this.#declare(parameter);
    for (const statement of statements) this.#declareIn(statement);
    for (const child of children) this.visit(child);
    for (const name of scope.names) {
      const entries = this.#entriesOf(name);
      if (entries.at(-1)?.scope === scope) entries.pop();
    }
    this.#scope = outer;
  }

  #declareIn(statement: ES.Node | null | undefined): void {
    if (statement?.type === "VariableDeclaration") {
      for (const { id } of statement.declarations) this.#declare(id);
    } else if (statement?.type === "FunctionDeclaration" || statement?.type === "ClassDeclaration") {
      this.#declare(statement.id);
    } else if (statement?.type === "ImportDeclaration") {
      for (const { local } of statement.specifiers) {
        this.#declare(local);
        this.#identifiers.push(local);
      }
    }
  }

  #declare(pattern: ES.Pattern | null): void {
    switch (pattern?.type) {
      case "Identifier":
        this.#add(
          pattern.binding ?? { name: pattern.name, sourceName: undefined, isConstant: false, isVerbatim: true },
        );
        break;
      case "AssignmentPattern":
        this.#declare(pattern.left);
        break;
      case "RestElement":
        this.#declare(pattern.argument);
        break;
      case "ArrayPattern":
        for (const element of pattern.elements) this.#declare(element);
        break;
      case "ObjectPattern":
        for (const part of pattern.properties) this.#declare(part.type === "Property" ? part.value : part);
        break;
      default:
    }
  }

  #add(binding: Binding): void {
    const entries = this.#entriesOf(binding.name);
    const rival = entries.at(-1);
    if (rival?.scope === this.#scope && !binding.isVerbatim) {
      this.#clashing.set(binding, this.#home);
      return;
    }
    if (rival?.scope === this.#scope && !rival.binding.isVerbatim) this.#evict(entries, rival);
    entries.push({ binding, scope: this.#scope, home: this.#home });
    this.#scope.names.push(binding.name);
  }

  #use(identifier: ES.Identifier): void {
    const { binding } = identifier;
    if (binding instanceof NamespaceMember) {
      const read: ES.MemberExpression = { ...member(nameOf(binding.namespace), binding.name), isImport: true };
      this.visit(Object.assign<ES.BaseNode, ES.Node>(identifier, read));
      return;
    }
    if (binding) this.#identifiers.push(identifier);
    if (binding && this.#clashing.has(binding)) return;
    const entries = this.#entriesOf(identifier.name);
    for (let nearest = entries.at(-1); nearest && nearest.binding !== binding; nearest = entries.at(-1)) {
      if (nearest.binding.isVerbatim) {
        if (binding) this.#clashing.set(binding, undefined);
        return;
      }
      this.#evict(entries, nearest);
    }
  }

  #evict(entries: Entry[], nearest: Entry): void {
    entries.pop();
    if (!this.#clashing.has(nearest.binding)) this.#clashing.set(nearest.binding, nearest.home);
  }

  #entriesOf(name: string): Entry[] {
    let entries = this.#visible.get(name);
    if (entries === undefined) {
      entries = [];
      this.#visible.set(name, entries);
    }
    return entries;
  }
}
