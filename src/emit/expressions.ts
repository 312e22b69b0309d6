import type { ArrayExpression, ArrayPattern, Node, ObjectExpression } from "estree";
import { withSignAsOperator } from "./literals.ts";
import { ASTRING, LINE_WIDTH, type Overrides, type PrintState, print, printBraced } from "./printer.ts";

const MOST_PROPERTIES_ON_A_LINE = 6;

function isSmall({ properties }: ObjectExpression): boolean {
  return (
    properties.length <= MOST_PROPERTIES_ON_A_LINE &&
    !properties.some((property) => property.type === "Property" && hasStatements(property.value))
  );
}

function hasStatements(node: Node): boolean {
  return (
    node.type === "FunctionExpression" ||
    (node.type === "ArrowFunctionExpression" && node.body.type === "BlockStatement")
  );
}

/** Elements fill the line, and go on in the next. */
function printArray(node: ArrayExpression | ArrayPattern, state: PrintState): void {
  const { writer } = state;
  const depth = writer.depth;
  writer.write("[");
  let isFirst = true;
  for (const element of node.elements) {
    if (!isFirst && writer.column > LINE_WIDTH) {
      writer.writeUnmapped(",");
      writer.depth = depth + 1;
      writer.newLine();
    } else if (!isFirst) {
      writer.writeUnmapped(", ");
    }
    isFirst = false;
    if (element !== null) state.generator[element.type](element, state);
  }
  writer.depth = depth;
  writer.write(node.elements.at(-1) === null ? ",]" : "]");
}

export const EXPRESSIONS: Overrides = {
  Identifier(node, { writer }) {
    writer.name = node.sourceName;
    writer.write(node.name);
    writer.name = undefined;
  },
  ArrayExpression: printArray,
  ArrayPattern: printArray,
  ObjectExpression(node, state) {
    printBraced(node.properties, isSmall(node), state);
  },
  ObjectPattern(node, state) {
    printBraced(node.properties, true, state);
  },
  Property(node, state) {
    const { key, value } = node;
    if (node.method || node.kind !== "init") {
      state.generator.MethodDefinition(node, state);
      return;
    }
    const variable = value.type === "AssignmentPattern" ? value.left : value;
    const isShorthand =
      !node.computed &&
      key.type === "Identifier" &&
      variable.type === "Identifier" &&
      key.name === variable.name &&
      // `{ __proto__ }` makes a property, but `{ __proto__: __proto__ }` sets the prototype.
      (key.name !== "__proto__" || node.shorthand);
    if (!isShorthand) {
      if (node.computed) state.write("[");
      print(key, state);
      state.write(node.computed ? "]: " : ": ");
    }
    print(value, state);
  },
  UnaryExpression(node, state) {
    ASTRING.UnaryExpression.call(state.generator, { ...node, argument: withSignAsOperator(node.argument) }, state);
  },
  BinaryExpression(node, state) {
    const safe = node.operator === "**" ? { ...node, left: withSignAsOperator(node.left) } : node;
    ASTRING.BinaryExpression.call(state.generator, safe, state);
  },
};
