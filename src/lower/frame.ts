import type * as ES from "estree";
import type { VariableSymbol } from "../check/symbols.ts";
import * as js from "./build.ts";
import type { TailLoop } from "./calls/tail-call.ts";
import type { LoopScope } from "./statements/loop-scope.ts";
import type { LateReturn } from "./statements/return.ts";

/** A JavaScript statement that can be left or continued. It gets a label only if a jump needs one. */
export interface JumpTarget {
  readonly hint: string;
  label?: string;
}

/** What an unlabelled jump would reach, and the loop that the program's `break` and `continue` mean. */
interface Enclosing {
  readonly breakable?: JumpTarget;
  readonly continuable?: JumpTarget;
  readonly loop?: JumpTarget;
}

/** The state of lowering the body of one JavaScript function, or the top level. */
export class Frame {
  /** The statements that stand directly in the body. */
  root: readonly ES.Statement[] = [];
  /** Implicit variables that are first assigned in an inner block. */
  readonly implicitVariables: VariableSymbol[] = [];
  enclosing: Enclosing = {};
  /** The outermost first. */
  readonly loops: LoopScope[] = [];
  tailLoop: TailLoop | undefined;
  pendingDefers = 0;
  lateReturn: LateReturn | undefined;
  hasAwait = false;
  /** Set while an iterator expression is lowered as a plain loop: it emits what stands for a `yield`. */
  takeElement: ((element: ES.Expression, origin: number) => void) | undefined;
  /** It is `async`, and the type of its result may hide a promise. */
  mayReturnPromise = false;
  /** Each emits what a failed `?` does in the innermost block of its kind. */
  readonly exits: { try?: (failure: ES.Expression, origin: number) => void; collect?: Frame["exits"]["try"] } = {};
  #labels: Map<string, number> | undefined;

  inside<T>(enclosing: Enclosing, lower: () => T): T {
    const outer = this.enclosing;
    this.enclosing = { ...outer, ...enclosing };
    const result = lower();
    this.enclosing = outer;
    return result;
  }

  breakFrom(target: JumpTarget): ES.BreakStatement {
    return { type: "BreakStatement", label: target === this.enclosing.breakable ? null : this.#labelOf(target) };
  }

  continueAt(target: JumpTarget): ES.ContinueStatement {
    return { type: "ContinueStatement", label: target === this.enclosing.continuable ? null : this.#labelOf(target) };
  }

  #labelOf(target: JumpTarget): ES.Identifier {
    if (target.label === undefined) {
      this.#labels ??= new Map();
      const count = (this.#labels.get(target.hint) ?? 0) + 1;
      this.#labels.set(target.hint, count);
      target.label = `${target.hint}$${count === 1 ? "" : count}`;
    }
    return js.global(target.label);
  }
}

export function labelled(target: JumpTarget, body: ES.Statement): ES.Statement {
  if (target.label === undefined) return body;
  return { type: "LabeledStatement", label: js.global(target.label), body, origin: body.origin, isGlue: body.isGlue };
}

/** The statements as they are, or in a labelled block if something leaves it. */
export function leavable(target: JumpTarget, statements: ES.Statement[], origin: number | undefined): ES.Statement[] {
  return target.label === undefined ? statements : [labelled(target, js.at(origin, js.block(statements)))];
}

/** Control certainly does not reach the end of the statements. */
export function endsInJump(statements: readonly ES.Statement[]): boolean {
  let last: ES.Statement | null | undefined = statements.at(-1);
  while (last) {
    switch (last.type) {
      case "ReturnStatement":
      case "BreakStatement":
      case "ContinueStatement":
        return true;
      case "BlockStatement":
        last = last.body.at(-1);
        break;
      case "TryStatement":
        last = !last.handler || last.handler.body.body.at(-1)?.type === "ThrowStatement" ? last.block : undefined;
        break;
      case "IfStatement":
        last = last.alternate && endsInJump([last.consequent]) ? last.alternate : undefined;
        break;
      default:
        return false;
    }
  }
  return false;
}
