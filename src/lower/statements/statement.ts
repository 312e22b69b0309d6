import type { Defer, Statement } from "../../check/tree.ts";
import { lowerExtern } from "../boundary/index.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { lowerFunction, lowerTest } from "../declarations/function.ts";
import { DISCARD, DISCARD_LAST, lowerInto, RETURN } from "../destination.ts";
import { endsInJump } from "../frame.ts";
import { inLoopScope } from "./loop-scope.ts";
import { lowerFor, lowerJump, lowerWhile } from "./loops.ts";
import { emitReturn } from "./return.ts";
import { lowerDeclaration } from "./variable.ts";

/** Classes, data and `defer` shape their whole block, and are lowered with it. */
export function lowerStatement(cx: Context, node: Exclude<Statement, Defer>, isLastInFunction: boolean): void {
  cx.counters?.count(node);
  switch (node.kind) {
    case "expression":
      lowerInto(cx, node.value, isLastInFunction ? DISCARD_LAST : DISCARD, node.start);
      break;
    case "declare":
      lowerDeclaration(cx, node);
      break;
    case "while":
      inLoopScope(cx, node, () => lowerWhile(cx, node));
      break;
    case "for":
      inLoopScope(cx, node, () => lowerFor(cx, node));
      break;
    case "return":
      if (node.value) lowerInto(cx, node.value, RETURN, node.start);
      else if (!endsInJump(cx.output)) emitReturn(cx, js.unit(), node.start);
      break;
    case "break":
    case "continue":
      lowerJump(cx, node.kind, node.start);
      break;
    case "function":
      lowerFunction(cx, node);
      break;
    case "impl":
    case "type":
      for (const method of node.methods ?? []) lowerFunction(cx, method);
      break;
    case "extern":
      lowerExtern(cx, node);
      break;
    case "test":
      if (cx.options.testsOf === cx.module) lowerTest(cx, node);
      break;
    case "class":
      break;
    default:
      node satisfies never;
  }
}
