import { type Code, calleesOf } from "../../check/analysis/callees.ts";
import { addDeclaredCode, type DeclaredCode } from "../../check/analysis/declared-code.ts";
import { elementOfLazy } from "../../check/builtins.ts";
import { append } from "../../check/scope.ts";
import type { FunctionSymbol, ParameterInfo, VariableSymbol } from "../../check/symbols.ts";
import { traitOfType } from "../../check/trait-types.ts";
import type { Argument, Call, CheckedModule, Expression, Lambda, Pattern } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { forEachChild, type TreeNode, variablesOf } from "../../check/walk.ts";
import { typesWithin } from "./held-values.ts";

/**
 * What may have code behind it. A variable has the closures that it may hold, a call those that it gave, and an
 * argument those that the callee stored in it.
 */
export type Source = Code | VariableSymbol | Lambda | Call | Argument | typeof HIDDEN_CODE;

/** Holds the methods of every `impl Show` and `impl Ord`, which printing and ordering run without naming them. */
export const HIDDEN_CODE = { kind: "hidden" } as const;

const knownGraphs = new WeakMap<CheckedModule, CodeGraph>();

export function graphOf(module: CheckedModule): CodeGraph {
  const graph = knownGraphs.get(module) ?? new CodeGraph(module);
  knownGraphs.set(module, graph);
  return graph;
}

/** The code of one module, and where it puts functions. */
export class CodeGraph {
  readonly code = new Map<Source, Pick<DeclaredCode, "body" | "owner">>();
  readonly holds = new Map<Source, Source[]>();
  /** For a call whose result may hold closures, the code that made them. */
  readonly makers = new Map<Source, readonly Code[]>();
  /** The parameter that an argument is passed for. */
  readonly lent = new Map<Source, ParameterInfo>();
  readonly #variables = new Map<ParameterInfo, VariableSymbol>();
  readonly parameters = new Map<Source, { readonly callee: FunctionSymbol; readonly slot: ParameterInfo }>();
  /** The closures that the module's calls pass for a parameter. */
  readonly given = new Map<ParameterInfo, Source[]>();

  constructor(module: CheckedModule) {
    this.#visit(module.body);
    const hidden = module.impls
      .filter(({ trait }) => trait.isFoundByValue)
      .flatMap((impl) => [...impl.methods.values()]);
    this.holds.set(HIDDEN_CODE, hidden);
  }

  /** The closures that one of the module's functions puts into a parameter's value. */
  storedIn(slot: ParameterInfo): readonly Source[] {
    const variable = this.#variables.get(slot);
    return (variable && this.holds.get(variable)) ?? [];
  }

  readonly #visit = (node: TreeNode): void => {
    if (node.kind === "block") {
      const declared: DeclaredCode[] = [];
      for (const statement of node.statements) addDeclaredCode(statement, declared);
      for (const found of declared) this.code.set(found.code, found);
    } else if (node.kind === "function") {
      for (const [position, { variable }] of node.parameters.entries()) {
        const slot = node.symbol.signature.parameters[position];
        if (!slot) continue;
        this.parameters.set(variable, { callee: node.symbol, slot });
        this.#variables.set(slot, variable);
      }
    } else if (node.kind === "lambda") this.code.set(node, node);
    else if (node.kind === "match") for (const arm of node.arms) this.#bind(node.subject, arm.pattern);
    else if (node.kind === "declare" && node.value) this.#bind(node.value, node.pattern);
    else if (node.kind === "for") this.#bind(node.iterable, node.pattern);
    else if (node.kind === "extend") this.#flow(node.elements, rootOf(node.list));
    else if (node.kind === "assign") {
      const { target } = node;
      this.#flow(node.value, target.kind === "variableTarget" ? [target.variable] : rootOf(target.subject));
    } else if (node.kind === "call") this.#pass(node);
    forEachChild(node, this.#visit);
  };

  #pass({ callee, arguments: given }: Call): void {
    // As in `append(handlers, lambda: …)`.
    const [first, ...others] = given;
    if (first) for (const { value } of others) this.#flow(value, rootOf(first.value));
    if (callee.kind !== "function") return;
    for (const argument of given) {
      const slot = callee.signature.parameters[argument.position];
      if (!slot || !mayHoldCode(argument.value)) continue;
      this.#forEachClosure(argument.value, (source) => append(this.given, slot, source));
      if (kindOf(argument.value.type) === "function") continue;
      this.lent.set(argument, slot);
      for (const root of rootOf(argument.value)) append(this.holds, root, argument);
    }
  }

  #bind(value: Expression, pattern: Pattern): void {
    const variables = variablesOf(pattern);
    this.#flow(value, variables);
    // What is stored under the new name can be found under the old one.
    for (const variable of variables) {
      if (variable.isReassigned || kindOf(variable.type) === "function" || !mayHoldCode(variable)) continue;
      for (const root of rootOf(value)) append(this.holds, root, variable);
    }
  }

  #flow(value: Expression, variables: Iterable<VariableSymbol>): void {
    for (const variable of variables) {
      if (mayHoldCode(variable)) this.#forEachClosure(value, (source) => append(this.holds, variable, source));
    }
  }

  #forEachClosure(value: Expression, found: (source: Source) => void): void {
    const visit = (node: TreeNode): void => {
      if (node.kind === "lambda") found(node);
      else if (node.kind === "variable") found(node.variable);
      else if (node.kind === "functionReference") found(node.symbol);
      else if (node.kind === "convert") {
        for (const callee of calleesOf(node)) if (callee.kind === "code") found(callee.code);
      } else if (node.kind === "call" && mayHoldCode(node)) {
        this.makers.set(
          node,
          calleesOf(node).flatMap((callee) => (callee.kind === "code" ? [callee.code] : [])),
        );
        // An iterator reads the arguments that it was made from only later, as a closure would.
        if (typesWithin(node.type).some((held) => elementOfLazy(held))) {
          this.code.set(node, { body: node, owner: { kind: "lambda", parent: undefined } });
        }
        found(node);
      }
      if (node.kind !== "lambda") forEachChild(node, visit);
    };
    visit(value);
  }
}

function rootOf(node: Expression): VariableSymbol[] {
  if (node.kind === "variable") return [node.variable];
  return node.kind === "field" || node.kind === "index" || node.kind === "tupleElement" ? rootOf(node.subject) : [];
}

export function mayHoldCode({ type }: Expression | VariableSymbol): boolean {
  return typesWithin(type).some((held) => held.kind === "function" || !!elementOfLazy(held) || !!traitOfType(held));
}
