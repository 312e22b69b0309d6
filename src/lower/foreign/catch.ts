import type { ErrorBlock } from "../../check/tree.ts";
import { temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { type Destination, deliver, lift } from "../destination.ts";

export function lowerCatch(cx: Context, node: ErrorBlock, destination: Destination): void {
  const result = js.name(temporary("outcome"));
  const error = js.name(temporary("error"));
  const end = cx.endOf(node);
  // A call in tail position must still run inside the `try`.
  const { tailLoop } = cx.frame;
  cx.frame.tailLoop = undefined;
  const body = cx.capture(() => {
    const value = js.construct(cx.helper("Ok"), [lift(cx, node.body)]);
    cx.emit(js.at((node.body.value ?? node.body.statements.at(-1) ?? node).start, js.assign(result, value)));
  });
  cx.frame.tailLoop = tailLoop;
  cx.emit(js.at(node.start, js.declare("let", result)));
  const handler = [js.at(end, js.assign(result, cx.callHelper("caught", [error])))];
  cx.emit(js.at(node.start, { ...js.tryCatch(body, error, handler), isForeign: true }));
  deliver(cx, result, destination, end);
}
