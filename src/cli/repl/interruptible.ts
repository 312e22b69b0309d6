import type * as ES from "estree";
import * as js from "../../lower/build.ts";
import { HOOKS } from "./protocol.ts";

const hook = (name: string, args: ES.Expression[] = []): ES.Expression => js.call(js.global(name), args);

function polling(body: ES.Statement, origin: number | undefined): ES.BlockStatement {
  const poll = js.at(origin, js.statement(hook(HOOKS.poll)));
  return body.type === "BlockStatement" ? { ...body, body: [poll, ...body.body] } : js.block([poll, body]);
}

/**
 * Makes every loop, function and `await` look out for Ctrl-C. Code that stops itself runs its `defer`s and leaves its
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
          node.body.type === "BlockStatement"
            ? polling(node.body, node.origin)
            : js.sequence([hook(HOOKS.poll), node.body]);
        break;
      case "AwaitExpression":
        // Or else an interrupted entry would wake up later, behind the prompt.
        Object.assign(node, hook(HOOKS.resume, [hook(HOOKS.epoch), js.awaits(node.argument)]), { argument: undefined });
        break;
      default:
    }
  }
}
