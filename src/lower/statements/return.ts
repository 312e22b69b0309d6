import type * as ES from "estree";
import { type Binding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { type JumpTarget, leavable } from "../frame.ts";

/**
 * A debugger cannot stop at a `return` that passes through a `finally`, and so would run on when stepping out of
 * deferred code. Under a `defer`, returning leaves the body's block instead, and one `return` follows that.
 */
export interface LateReturn {
  readonly body: JumpTarget;
  readonly jumps: Set<ES.Statement>;
  result?: Binding;
}

const NO_PROMISE: ReadonlySet<string> = new Set(["Literal", "TemplateLiteral", "ArrayExpression", "AwaitExpression"]);

export function emitReturn(cx: Context, given: ES.Expression, origin: number): void {
  const { frame } = cx;
  const isChecked = frame.mayReturnPromise && !js.isUnit(given) && !NO_PROMISE.has(given.type);
  const value = isChecked ? cx.callHelper("notPromise", [given], origin) : given;
  if (frame.pendingDefers === 0) {
    cx.emit(js.at(origin, js.returns(js.isUnit(value) ? undefined : value)));
    return;
  }
  frame.lateReturn ??= { body: { hint: "body" }, jumps: new Set() };
  const late = frame.lateReturn;
  if (!js.isUnit(value)) {
    late.result ??= temporary("returned");
    cx.emit(js.at(origin, js.assign(js.name(late.result), value)));
  }
  const jump = js.at(origin, frame.breakFrom(late.body));
  late.jumps.add(jump);
  cx.emit(jump);
}

/** Completes the body that has just been emitted, if something in it returns under a `defer`. */
export function finishReturns(cx: Context, end: number): void {
  const late = cx.frame.lateReturn;
  if (late === undefined) return;
  const body = cx.output.splice(0);
  if (late.result) {
    dropLastJump(body, late);
    cx.emit(js.glue(js.declare("let", js.name(late.result))));
  }
  cx.emitAll(late.jumps.size === 0 ? body : leavable(late.body, body, undefined));
  cx.emit(js.at(end, js.returns(late.result && js.name(late.result))));
}

/** A bare `return` keeps its jump, which is all that a breakpoint on its line has to stop at. */
function dropLastJump(statements: ES.Statement[], late: LateReturn): void {
  const last = statements.at(-1);
  if (last?.type === "TryStatement") dropLastJump(last.block.body, late);
  else if (last && statements.at(-2)?.origin === last.origin && late.jumps.delete(last)) statements.pop();
}
