import type { BlockStatement, ClassBody, Comment, IfStatement, Node, StaticBlock } from "estree";
import { type Overrides, type PrintState, print } from "./printer.ts";
import type { Writer } from "./writer.ts";

function standsApart({ type }: Node): boolean {
  return type === "FunctionDeclaration" || type === "ClassDeclaration" || type === "MethodDefinition";
}

function wantsBlankLine(before: Node, after: Node): boolean {
  return (
    standsApart(before) ||
    standsApart(after) ||
    after.type === "ExportNamedDeclaration" ||
    (before.type === "ImportDeclaration" && after.type !== "ImportDeclaration")
  );
}

function printComment({ type, value }: Comment, writer: Writer): void {
  const lines = value.replace(/<(?=\/script|!--)/gi, "<\\").split(/\r\n|[\n\r\u2028\u2029]/);
  const spelt =
    type === "Line" ? lines.map((line) => `//${line}`) : `/*${lines.join("\n").replaceAll("*/", "*\\/")}*/`.split("\n");
  for (const line of spelt) {
    writer.writeUnmapped(line);
    writer.newLine();
  }
}

/** Prints each statement on a line of its own, the first on the current one. */
function printLines(statements: readonly Node[], state: PrintState): void {
  const { writer } = state;
  let previous: Node | undefined;
  for (const statement of state.stops.of(statements)) {
    if (previous !== undefined) {
      if (wantsBlankLine(previous, statement)) writer.endLine();
      writer.newLine();
    }
    if (statement.leadingComments) for (const comment of statement.leadingComments) printComment(comment, writer);
    state.generator[statement.type](statement, state);
    previous = statement;
  }
}

function printIndented(statements: readonly Node[], state: PrintState): void {
  state.writer.depth += 1;
  state.writer.newLine();
  printLines(statements, state);
  state.writer.depth -= 1;
}

function printBlock(node: BlockStatement | ClassBody | StaticBlock, state: PrintState): void {
  const { writer } = state;
  writer.write("{");
  if (node.body.length > 0) {
    printIndented(node.body, state);
    writer.newLine();
  }
  if (node.type === "BlockStatement" && node.endOrigin !== undefined && !writer.isSealed)
    writer.origin = node.endOrigin;
  writer.write("}");
}

/** A loop, so that a long chain of `else if` takes no stack. */
function printIfChain(first: IfStatement, state: PrintState): void {
  const { writer } = state;
  for (let node = first; ; ) {
    const { consequent, alternate } = node;
    writer.write("if (");
    print(node.test, state);
    writer.write(") ");
    // Without braces, an `if` inside the branch would take our `else`.
    const needsBraces = alternate && consequent.type !== "BlockStatement";
    const branch: Node = needsBraces ? { type: "BlockStatement", body: [consequent] } : consequent;
    // A bundler keeps no mapping for `else if`, but it keeps that of the brace before it.
    const endOrigin = alternate?.type === "IfStatement" ? alternate.origin : undefined;
    print(branch.type === "BlockStatement" && endOrigin !== undefined ? { ...branch, endOrigin } : branch, state);
    if (!alternate) return;
    writer.writeUnmapped(" else ");
    if (alternate.type !== "IfStatement") {
      print(alternate, state);
      return;
    }
    writer.enter(alternate);
    node = alternate;
  }
}

export const STATEMENTS: Overrides = {
  Program(node, state) {
    printLines(node.body, state);
    if (node.body.length > 0) state.writer.endLine();
  },
  BlockStatement: printBlock,
  ClassBody: printBlock,
  IfStatement: printIfChain,
  SwitchStatement(node, state) {
    state.write("switch (");
    print(node.discriminant, state);
    state.write(") {");
    printIndented(node.cases, state);
    state.writer.newLine();
    state.write("}");
  },
  SwitchCase({ test, consequent }, state) {
    state.write(test ? "case " : "default");
    if (test) print(test, state);
    state.write(":");
    const [first] = consequent;
    if (consequent.length === 1 && first?.type === "BlockStatement") {
      state.write(" ");
      print(first, state);
    } else if (first !== undefined) {
      printIndented(consequent, state);
    }
  },
};
