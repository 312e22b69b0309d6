import type * as ES from "estree";
import type { Binding } from "./binding.ts";
import * as js from "./build.ts";

/**
 * Adapts a finished module to a debugger, at some cost in speed. Calls that can fail go through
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
  const caught = nodesInCatch(nodes);
  // Only JavaScript's promises can bring a panic that no frame has seen, and other programs keep their exact timing.
  const usesJavaScript = [...nodes].some((node) => node.isForeign || isExtern(node));
  for (const node of nodes) {
    // Glue has no origins, and leaves the stop to its caller.
    if (node.origin === undefined) continue;
    if (node.type === "AwaitExpression" && usesJavaScript) {
      const settled = js.awaits(js.call(helper("attemptAwait"), [node.argument, js.literal(caught.has(node))]));
      replace(node, js.member(js.member(settled, "outcome"), "value"));
    } else if (node.type === "CallExpression" || node.type === "NewExpression") {
      const { callee } = node;
      const isWatched = node.isForeign || (node.type === "CallExpression" && (caught.has(node) || isSupport(callee)));
      const target = isWatched ? targetOf(node, helper) : undefined;
      if (target === undefined) continue;
      const call = js.call(helper(caught.has(node) ? "attemptInCatch" : "attempt"), [...target, ...node.arguments]);
      replace(node, js.member(call, "value"));
    }
  }
}

/** A function and its first arguments, which with those of the call do what the call does. */
function targetOf(
  { type, callee }: ES.CallExpression,
  helper: (name: string) => ES.Expression,
): ES.Expression[] | undefined {
  if (callee.type === "Super") return undefined;
  if (type === "NewExpression") return [helper("construct"), callee];
  if (callee.type !== "MemberExpression" || callee.isImport) return [callee];
  const { object, property, computed } = callee;
  if (object.type === "Super" || property.type === "PrivateIdentifier") return undefined;
  return [helper("invoke"), object, !computed && property.type === "Identifier" ? js.literal(property.name) : property];
}

/** What runs as part of a `catch:` block. A function that is only written in one may be called later. */
function nodesInCatch(nodes: Iterable<ES.Node>): Set<ES.Node> {
  const inside = new Set<ES.Node>();
  for (const node of nodes) if (node.type === "TryStatement" && node.isForeign) inside.add(node.block);
  for (const node of inside) {
    if (!node.type.includes("Function")) for (const child of js.childrenOf(node)) inside.add(child);
  }
  return inside;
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

function isSupport(callee: ES.Node): boolean {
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
  program.body = program.body.filter((statement) => {
    if (statement.type !== "VariableDeclaration" || !statement.isGlue) return true;
    if (!statement.declarations.every(({ id, init }) => id.type === "Identifier" && isImport(init))) return true;
    for (const { id, init } of statement.declarations) {
      if (id.type === "Identifier" && id.binding && init) copies.set(id.binding, init);
    }
    return false;
  });
  return copies;
}
