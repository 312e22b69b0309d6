import { GENERATOR } from "astring";
import type { Node } from "estree";
import type { Stops } from "./stops.ts";
import type { Writer } from "./writer.ts";

/** What astring's printers read of their state, and the writer behind it for ours. */
export interface PrintState {
  readonly generator: Printers;
  readonly expressionsPrecedence: Readonly<Record<string, number>>;
  readonly writer: Writer;
  readonly stops: Stops;
  write(text: string): void;
}

/** Declared as a method, so that the printer of one kind of node can stand in a table of all kinds. */
export type Printer = { print(node: Node, state: PrintState): void }["print"];

export type Printers = Record<Node["type"], Printer>;

/** Printers that replace astring's own. */
export type Overrides = { [Type in Node["type"]]?: (node: Extract<Node, { type: Type }>, state: PrintState) => void };

declare module "astring" {
  const EXPRESSIONS_PRECEDENCE: Readonly<Record<string, number>> & { readonly Literal: number };
  interface State extends PrintState {}
}

export const ASTRING: Printers = GENERATOR;

export const LINE_WIDTH = 100;

export function print(node: Node, state: PrintState): void {
  state.generator[node.type](node, state);
}

export function printSeparated(nodes: readonly Node[], state: PrintState): void {
  let isFirst = true;
  for (const node of nodes) {
    if (!isFirst) state.writer.writeUnmapped(", ");
    isFirst = false;
    state.generator[node.type](node, state);
  }
}

/** Prints `{ a, b }`, or one item to a line. */
export function printBraced(nodes: readonly Node[], fitsOnLine: boolean, state: PrintState): void {
  const { writer } = state;
  if (nodes.length === 0) {
    writer.write("{}");
  } else if (fitsOnLine) {
    writer.write("{ ");
    printSeparated(nodes, state);
    writer.write(" }");
  } else {
    writer.write("{");
    writer.depth += 1;
    for (const node of nodes) {
      writer.newLine();
      print(node, state);
      if (node.type !== "RestElement") writer.writeUnmapped(",");
    }
    writer.depth -= 1;
    writer.newLine();
    writer.write("}");
  }
}
