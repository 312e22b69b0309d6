import type * as ES from "estree";
import { type Binding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";

interface DeferParts {
  /** What the guarded code is throwing, if anything. */
  readonly thrown: Binding;
  /** The `try` around the deferred code. */
  readonly cleanUp: ES.TryStatement;
  /** The call that takes a failure of the deferred code. */
  readonly report: ES.SimpleCallExpression;
}

const defers = new WeakMap<ES.Node, DeferParts>();

export function deferOf(node: ES.Node): DeferParts | undefined {
  return defers.get(node);
}

/** `guarded` becomes a `try`, and `deferred` its `finally`. The `catch` keeps a panic, lest an `exit` there replace it. */
export function emitDefer(cx: Context, origin: number, guarded: ES.Statement[], deferred: ES.Statement[]): void {
  const thrown = temporary("thrown", false);
  const [failure, error] = [temporary("error"), temporary("error")];
  const report = js.call(cx.helper("deferFailed"), [js.name(failure), js.name(thrown)]);
  const cleanUp = js.at(origin, js.tryCatch(deferred, js.name(failure), [js.glue(js.statement(report))]));
  const rethrow: ES.Statement = { type: "ThrowStatement", argument: js.assignment(js.name(thrown), js.name(error)) };
  const statement = js.glue(js.tryCatch(guarded, js.name(error), [js.glue(rethrow)]));
  statement.finalizer = js.block([cleanUp]);
  defers.set(statement, { thrown, cleanUp, report });
  cx.emit(js.glue(js.declare("let", js.name(thrown))));
  // Code that can be suspended has its `defer`s pending off the stack.
  if (cx.frame.tailLoop) {
    cx.emit(js.glue(js.statement(cx.callHelper("countDefer", []))));
    const pending = js.member(cx.helper("defers"), "pending");
    statement.finalizer.body.unshift(
      js.at(deferred[0]?.origin ?? origin, js.statement(js.assignment(pending, js.literal(1), "-="))),
    );
  }
  cx.emit(statement);
}
