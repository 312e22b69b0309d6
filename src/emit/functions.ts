import type { Function as FunctionNode, MethodDefinition, Node, Property } from "estree";
import { type Overrides, type PrintState, print, printSeparated } from "./printer.ts";

// The mapping at a function's first character, and the one over its opening parenthesis, carry its RPython name.
// Stack traces read the first and Chrome's call stack the second.

const ANONYMOUS = "lambda";

export function sourceNameOf(name: Node | null | undefined): string {
  if (name?.type === "Identifier") return name.sourceName ?? name.name;
  return name?.type === "Literal" ? String(name.value) : ANONYMOUS;
}

function printParameters(node: FunctionNode, name: string, state: PrintState): void {
  const { writer } = state;
  writer.name = name;
  writer.write("(");
  writer.name = undefined;
  printSeparated(node.params, state);
  writer.write(") ");
}

function printFunction(
  node: Extract<Node, { type: "FunctionDeclaration" | "FunctionExpression" }>,
  state: PrintState,
): void {
  const name = sourceNameOf(node.id);
  state.writer.name = name;
  state.write(`${node.async ? "async " : ""}function${node.generator ? "*" : ""} `);
  if (node.id) print(node.id, state);
  printParameters(node, name, state);
  print(node.body, state);
}

function printMethod(node: MethodDefinition | Property, state: PrintState): void {
  const { key, value } = node;
  if (value.type !== "FunctionExpression") throw new Error(`a method's value is a ${value.type}`);
  const { writer } = state;
  const name = sourceNameOf(key);
  writer.name = name;
  if (node.type === "MethodDefinition" && node.static) writer.write("static ");
  if (node.kind === "get" || node.kind === "set") writer.write(`${node.kind} `);
  if (value.async) writer.write("async ");
  if (value.generator) writer.write("*");
  if (node.computed) {
    writer.write("[");
    writer.name = undefined;
    print(key, state);
    writer.write("]");
  } else {
    print(key.type === "Identifier" ? { ...key, sourceName: name } : key, state);
  }
  printParameters(value, name, state);
  print(value.body, state);
}

export const FUNCTIONS: Overrides = {
  FunctionDeclaration: printFunction,
  FunctionExpression: printFunction,
  MethodDefinition: printMethod,
  ArrowFunctionExpression(node, state) {
    const { body } = node;
    state.writer.name = ANONYMOUS;
    if (node.async) state.write("async ");
    printParameters(node, ANONYMOUS, state);
    const startsWithBrace =
      body.type === "ObjectExpression" || (body.type === "AssignmentExpression" && body.left.type === "ObjectPattern");
    state.write(startsWithBrace ? "=> (" : "=> ");
    state.generator[body.type](body, state);
    if (startsWithBrace) state.write(")");
    // A debugger pauses just past the body when the function returns.
    if (body.type !== "BlockStatement" && !state.writer.isSealed) {
      state.writer.enter(body);
      state.writer.hold();
    }
  },
};
