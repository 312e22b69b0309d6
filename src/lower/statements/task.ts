// Each `async` call is a task, which the runtime must be able to stop, and whose failure it must hear of at once.

import type * as ES from "estree";
import { calleesOf } from "../../check/analysis/callees.ts";
import type { Call, CheckedModule } from "../../check/tree.ts";
import { partsOf, resolve, type Type } from "../../check/types.ts";
import { forEachChild, type TreeNode } from "../../check/walk.ts";
import { type Binding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { endsInJump } from "../frame.ts";
import { deferOf } from "./defer.ts";

/** The call inside each use of `started`. */
const startingCalls = new WeakMap<ES.Node, ES.Expression>();

function holdsPromise(type: Type): boolean {
  const { kind } = resolve(type);
  return kind === "Promise" || (kind !== "function" && partsOf(type).some(holdsPromise));
}

function mayStartTask(node: Call): boolean {
  return calleesOf(node).some(
    (callee) =>
      holdsPromise(node.type) ||
      (node.callee.kind === "library" && callee.kind === "value" && partsOf(callee.value.type).some(holdsPromise)),
  );
}

/** A task that fails before its first `await` only rejects its promise, so its caller has to ask. */
export function afterStarting(cx: Context, node: Call, call: ES.Expression): ES.Expression {
  if (call.type !== "CallExpression" || !mayStartTask(node)) return call;
  const checked = js.at(call.origin, cx.callHelper("started", [call]));
  startingCalls.set(checked, call);
  return checked;
}

/** Rewrites the finished statements of one function or top level, so that they keep its task informed. */
class TaskWriter {
  readonly #task: Binding = temporary("task");

  begin(call: ES.Expression): ES.Statement {
    return js.glue(js.declare("const", js.name(this.#task), call));
  }

  call(method: string, ...args: ES.Expression[]): ES.Expression {
    return js.callMethod(js.name(this.#task), method, args);
  }

  tell(method: string, ...args: ES.Expression[]): ES.Statement {
    return js.glue(js.statement(this.call(method, ...args)));
  }

  /** Gives the statements followed by the end of the task. */
  rewrite(statements: ES.Statement[]): ES.Statement[] {
    // A node may stand in two places.
    const holds = new Map<ES.Node, boolean>(statements.map((statement) => [statement, false]));
    for (const [node, isHolding] of holds) {
      if (node.type.includes("Function")) continue;
      for (const child of js.childrenOf(node)) holds.set(child, isHolding || deferOf(node) !== undefined);
    }
    const cleanUps = new Set([...holds.keys()].map((node) => deferOf(node)?.cleanUp));
    for (const [node, isHolding] of holds) {
      if (node.type === "AwaitExpression") this.#rewriteAwait(node, isHolding);
      else if (node.type === "TryStatement" && !cleanUps.has(node)) this.#rewriteTry(node);
      else if (node.type === "ReturnStatement")
        node.argument = this.call("end", ...(node.argument ? [node.argument] : []));
    }
    return endsInJump(statements) ? statements : [...statements, this.tell("end")];
  }

  #rewriteAwait(node: ES.AwaitExpression, isHolding: boolean): void {
    const awaited = startingCalls.get(node.argument) ?? node.argument;
    const waiting = js.at(node.origin, js.awaits(this.call(isHolding ? "hold" : "wait", awaited)));
    // A setter, since a debugger would stop at a call here, on the line that it has just stepped over.
    Object.assign(node, js.assignment(js.member(js.name(this.#task), "resumed"), waiting), { argument: undefined });
  }

  #rewriteTry(node: ES.TryStatement): void {
    const defer = deferOf(node);
    if (!defer) {
      // A rejection wakes the task without passing through `resume`.
      node.handler?.body.body.unshift(this.tell("resume"));
      return;
    }
    defer.report.callee = js.member(js.name(this.#task), "deferFailed");
    node.finalizer?.body.unshift(js.at(defer.cleanUp.origin, this.tell("beginDefer")));
    node.finalizer?.body.push(this.tell("endDefer", js.name(defer.thrown)));
  }
}

/** The body of an `async` function. */
export function asTask(cx: Context, statements: ES.Statement[]): ES.Statement[] {
  const writer = new TaskWriter();
  const error = temporary("error");
  const fail = js.glue<ES.Statement>({ type: "ThrowStatement", argument: writer.call("fail", js.name(error)) });
  const body = js.glue(js.tryCatch(writer.rewrite(statements), js.name(error), [fail]));
  return [writer.begin(cx.callHelper("beginTask", [])), body];
}

/** A top level is a task too, if it awaits or if any other task may run beside it. */
export function asTopLevel(cx: Context, statements: ES.Statement[]): ES.Statement[] {
  if (!cx.frame.hasAwait && !reachesAsync(cx.module)) return statements;
  const writer = new TaskWriter();
  return [writer.begin(cx.callHelper("beginTopLevel", [])), ...writer.rewrite(statements)];
}

const reaches = new WeakMap<CheckedModule, boolean>();

function reachesAsync(module: CheckedModule): boolean {
  const found = reaches.get(module) ?? (holdsAsync(module) || module.imports.some(reachesAsync));
  reaches.set(module, found);
  return found;
}

function holdsAsync({ file, body }: CheckedModule): boolean {
  // Most modules are spared the walk.
  if (!file.text.includes("async")) return false;
  const waiting: TreeNode[] = [body];
  for (const node of waiting) {
    if (node.kind === "function" ? node.symbol.isAsync : node.kind === "lambda" && node.isAsync) return true;
    forEachChild(node, (child) => waiting.push(child));
  }
  return false;
}
