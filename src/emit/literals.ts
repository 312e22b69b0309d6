import type { Expression, Literal, PrivateIdentifier, TemplateLiteral } from "estree";
import { type Overrides, type PrintState, print } from "./printer.ts";

/** What would end a line for a debugger, or a `<script>` for a page. */
const UNSAFE = /[\u2028\u2029]|<(?=\/script|!--)/gi;
const ESCAPES: Readonly<Record<string, string>> = { "\u2028": "\\u2028", "\u2029": "\\u2029", "<": "\\x3C" };

function quote(text: string): string {
  return JSON.stringify(text).replace(UNSAFE, (character) => ESCAPES[character] ?? character);
}

function escapeForTemplate(text: string): string {
  return quote(text)
    .slice(1, -1)
    .replace(/\\.|`|\$\{/g, (found) => (found === '\\"' ? '"' : found.startsWith("\\") ? found : `\\${found}`));
}

function spell(node: Literal): string {
  if ("regex" in node) return `/${node.regex.pattern}/${node.regex.flags}`;
  if ("bigint" in node) return `${node.bigint}n`;
  const value: unknown = node.value;
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

/** A negative literal as the negation that it is in JavaScript's grammar, so that it gets the parentheses of one. */
export function withSignAsOperator<Operand extends Expression | PrivateIdentifier>(
  operand: Operand,
): Operand | Expression {
  const node: Expression | PrivateIdentifier = operand;
  if (node.type !== "Literal") return operand;
  const text = spell(node);
  if (!text.startsWith("-")) return operand;
  const argument: Expression = { type: "Identifier", name: text.slice(1) };
  return { type: "UnaryExpression", operator: "-", prefix: true, argument, origin: node.origin };
}

function printTemplate(node: TemplateLiteral, isTagged: boolean, state: PrintState): void {
  const { writer } = state;
  writer.write("`");
  for (const [index, { value }] of node.quasis.entries()) {
    // A tag can read the text as it was typed.
    if (isTagged || typeof value.cooked !== "string") writer.writeVerbatim(value.raw);
    else writer.write(escapeForTemplate(value.cooked));
    const expression = node.expressions[index];
    if (expression === undefined) break;
    writer.write("${");
    print(expression, state);
    writer.write("}");
  }
  writer.write("`");
}

export const LITERALS: Overrides = {
  Literal(node, { writer }) {
    writer.write(spell(node));
  },
  TemplateLiteral(node, state) {
    printTemplate(node, false, state);
  },
  TaggedTemplateExpression(node, state) {
    const isPlain = node.tag.type === "Identifier" || node.tag.type === "MemberExpression";
    if (!isPlain) state.write("(");
    print(node.tag, state);
    if (!isPlain) state.write(")");
    printTemplate(node.quasi, true, state);
  },
};
