import type * as ES from "estree";
import type { Binding } from "./binding.ts";
import * as js from "./build.ts";

/**
 * Adapts a finished module to a debugger, at some cost in speed. Calls that can panic go through
 * runtime/host/debugger.ts, which stops in the caller's frame; and the scope pane loses the copies of hot helpers.
 */
export function adaptToDebugger(program: ES.Program): void {
  const copies = takeCopies(program);
  const nodes = new Set<ES.Node>([program]);
  for (const node of nodes) for (const child of js.childrenOf(node)) nodes.add(child);
  for (const node of nodes) {
    const original = node.type === "Identifier" && node.binding && copies.get(node.binding);
    if (original) replace(node, original);
  }

  const runtime = runtimeOf(program);
  const helper = (name: string): ES.Expression => ({ ...js.member(runtime, name), isImport: true });
  // Only JavaScript's promises can bring a panic that no frame has seen, and other programs keep their exact timing.
  const usesJavaScript = [...nodes].some(isExtern);
  for (const node of nodes) {
    // Glue has no origins, and leaves the stop to its caller.
    if (node.origin === undefined) continue;
    if (node.type === "CallExpression" && isSupport(node.callee)) {
      replace(node, js.member(js.call(helper("attempt"), [node.callee, ...node.arguments]), "value"));
    } else if (node.type === "AwaitExpression" && usesJavaScript) {
      const settled = js.awaits(js.call(helper("attemptAwait"), [node.argument]));
      replace(node, js.member(js.member(settled, "outcome"), "value"));
    }
  }
}

function replace(node: ES.BaseNode, replacement: ES.Expression): void {
  Object.assign(node, replacement);
}

function isExtern(node: ES.Node): boolean {
  return node.type === "Identifier" && node.binding?.isExtern === true;
}

function isImport(node: ES.Node | null | undefined): node is ES.MemberExpression {
  return node?.type === "MemberExpression" && node.isImport === true;
}

function isSupport(callee: ES.Expression | ES.Super): callee is ES.Expression {
  return isExtern(callee) || isImport(callee);
}

/** The runtime is the first import of every module. */
function runtimeOf({ body: [first] }: ES.Program): ES.Identifier {
  const namespace = first?.type === "ImportDeclaration" ? first.specifiers[0] : undefined;
  if (namespace === undefined) throw new Error("a module does not import the runtime");
  return namespace.local;
}

/** Removes the statement that copies hot helpers, and gives what each copy stood for. */
function takeCopies(program: ES.Program): Map<Binding, ES.Expression> {
  const copies = new Map<Binding, ES.Expression>();
  const index = program.body.findIndex(({ type }) => type !== "ImportDeclaration");
  const statement = program.body[index];
  if (statement?.type !== "VariableDeclaration" || !statement.isGlue) return copies;
  for (const { id, init } of statement.declarations) {
    if (id.type === "Identifier" && id.binding && isImport(init)) copies.set(id.binding, init);
  }
  if (copies.size > 0) program.body.splice(index, 1);
  return copies;
}
