import type * as ES from "estree";
import * as js from "../../lower/build.ts";
import { POLL } from "./protocol.ts";

const poll = (): ES.Expression => js.call(js.global(POLL), []);

function polling(body: ES.Statement, origin: number | undefined): ES.BlockStatement {
  const look = js.at(origin, js.statement(poll()));
  return body.type === "BlockStatement" ? { ...body, body: [look, ...body.body] } : js.block([look, body]);
}

/**
 * Makes every loop and function look out for Ctrl-C. Code that stops itself runs its `defer`s and leaves its
 * variables usable, which stopping the thread from outside would not.
 */
export function makeInterruptible(program: ES.Program): void {
  const nodes = new Set<ES.Node>([program]);
  for (const node of nodes) for (const child of js.childrenOf(node)) nodes.add(child);
  for (const node of nodes) {
    switch (node.type) {
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
      case "ForOfStatement":
      case "ForInStatement":
        node.body = polling(node.body, node.origin);
        break;
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        node.body =
          node.body.type === "BlockStatement" ? polling(node.body, node.origin) : js.sequence([poll(), node.body]);
        break;
      default:
    }
  }
}
