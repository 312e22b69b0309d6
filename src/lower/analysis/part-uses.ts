import type { VariableSymbol } from "../../check/symbols.ts";
import type { Expression, Pattern, Target } from "../../check/tree.ts";
import { kindOf, type Type } from "../../check/types.ts";
import { forEachChild, type TreeNode } from "../../check/walk.ts";

/** One step into a value of the type `holder`. Without a `key` it leads to every element. */
export type PathStep =
  | { readonly kind: "member"; readonly holder: Type; readonly name: string | number }
  | { readonly kind: "element"; readonly holder: Type; readonly key: Expression | undefined };

/** As in `form.rows[0]`. It has no root if it starts at the result of a call or the like. */
export interface Path {
  readonly root: VariableSymbol | undefined;
  readonly steps: readonly PathStep[];
}

export interface PartRead extends Path {
  readonly root: VariableSymbol;
  /** The type at its end, unless it is only passed on the way to a part. */
  readonly whole: Type | undefined;
}

export interface PartUses {
  readonly reads: readonly PartRead[];
  /** Leaves out the parts of a value that the code has just made. */
  readonly writes: readonly Path[];
}

const known = new WeakMap<TreeNode, PartUses>();

/** The fields and elements that the code itself reads and assigns, in its lambdas too. */
export function partUsesOf(root: TreeNode): PartUses {
  const uses = known.get(root) ?? new PartWalk(root);
  known.set(root, uses);
  return uses;
}

class PartWalk implements PartUses {
  readonly reads: PartRead[] = [];
  readonly writes: Path[] = [];
  /** The code's own names for parts, as `row` is in `for row in rows`. */
  readonly #aliases = new Map<VariableSymbol, Path>();
  readonly #fresh = new Set<VariableSymbol>();

  constructor(root: TreeNode) {
    // What a statement declares is used outside it, so it reads the whole value.
    if (root.kind === "declare") forEachChild(root, this.#visit);
    else this.#visit(root);
  }

  readonly #visit = (node: TreeNode): void => {
    if (node.kind === "variable" || node.kind === "field" || node.kind === "index" || node.kind === "tupleElement") {
      this.#read(this.#pathOf(node), node.type);
    } else if (node.kind === "assign" && node.target.kind !== "variableTarget") {
      this.#assign(node.target.subject, stepTo(node.target), node.value, node.isCompound);
    } else if (node.kind === "call" && node.callee.kind === "library" && node.callee.entry.runtime === "dictSet") {
      const [dict, key, value] = node.arguments.toSorted((a, b) => a.position - b.position).map((given) => given.value);
      if (dict && value) this.#assign(dict, { kind: "element", holder: dict.type, key }, value, false);
    } else if (node.kind === "extend") {
      const list = this.#pathOf(node.list);
      this.#read(list, node.list.type);
      this.#write(this.#extended(list, everyElement(node.list)));
      this.#visit(node.elements);
    } else if (node.kind === "declare" && node.value) {
      if (node.pattern.kind === "binding" && isNew(node.value)) this.#fresh.add(node.pattern.variable);
      this.#bind(node.pattern, this.#pathOf(node.value));
    } else if (node.kind === "for" && kindOf(node.iterable.type) === "List") {
      this.#bind(node.pattern, this.#extended(this.#pathOf(node.iterable), everyElement(node.iterable)));
      this.#visit(node.body);
    } else forEachChild(node, this.#visit);
  };

  #assign(holder: Expression, step: PathStep, value: Expression, isCompound: boolean): void {
    const subject = this.#pathOf(holder);
    const target = this.#extended(subject, step);
    this.#read(isCompound ? target : subject, undefined);
    this.#write(target);
    this.#visit(value);
  }

  /** Visits whatever else it takes to evaluate the node. */
  #pathOf(node: Expression): Path {
    if (node.kind === "variable") return this.#aliases.get(node.variable) ?? { root: node.variable, steps: [] };
    if (node.kind === "field" || node.kind === "tupleElement") {
      const name = node.kind === "field" ? node.name : node.position;
      return this.#extended(this.#pathOf(node.subject), { kind: "member", holder: node.subject.type, name });
    }
    if (node.kind === "index") {
      return this.#extended(this.#pathOf(node.subject), {
        kind: "element",
        holder: node.subject.type,
        key: node.index,
      });
    }
    this.#visit(node);
    return { root: undefined, steps: [] };
  }

  #extended({ root, steps }: Path, step: PathStep): Path {
    if (step.kind === "element" && step.key) this.#visit(step.key);
    return { root, steps: [...steps, step] };
  }

  #bind(pattern: Pattern, path: Path): void {
    const isAlias = pattern.kind === "binding" && !pattern.pattern && !pattern.variable.isReassigned && path.root;
    if (isAlias) this.#aliases.set(pattern.variable, path);
    this.#read(path, isAlias ? undefined : pattern.type);
  }

  #read({ root, steps }: Path, whole: Type | undefined): void {
    if (root && (whole || steps.length > 0)) this.reads.push({ root, steps, whole });
  }

  #write(path: Path): void {
    const { root, steps } = path;
    if (!root || root.isReassigned || steps.length > 1 || !this.#fresh.has(root)) this.writes.push(path);
  }
}

function stepTo(target: Exclude<Target, { kind: "variableTarget" }>): PathStep {
  const holder = target.subject.type;
  return target.kind === "fieldTarget"
    ? { kind: "member", holder, name: target.field.name }
    : { kind: "element", holder, key: target.index };
}

function everyElement(list: Expression): PathStep {
  return { kind: "element", holder: list.type, key: undefined };
}

const NEW_VALUES: ReadonlySet<Expression["kind"]> = new Set(["list", "dict", "comprehension", "slice", "arithmetic"]);

function isNew(node: Expression): boolean {
  return NEW_VALUES.has(node.kind) || (node.kind === "call" && node.callee.kind === "class");
}
