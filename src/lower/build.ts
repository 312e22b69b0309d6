import type * as ES from "estree";
import type { Binding } from "./binding.ts";
import "./origin.ts";

// Small builders of ESTree nodes.

export function at<T extends ES.BaseNode>(origin: number | undefined, node: T): T {
  if (origin !== undefined) node.origin = origin;
  return node;
}

export function glue<T extends ES.BaseNode>(node: T): T {
  node.isGlue = true;
  return node;
}

export function name(binding: Binding): ES.Identifier {
  return { type: "Identifier", name: binding.name, binding, sourceName: binding.sourceName };
}

/** A global, a property or a label: a name that stays as it is. */
export function global(text: string): ES.Identifier {
  return { type: "Identifier", name: text };
}

export function unit(): ES.Identifier {
  return { type: "Identifier", name: "undefined", isStable: true };
}

/** The printer cannot write a number that is negative or not finite as a `Literal`. */
export function literal(value: number | bigint | string | boolean | null | undefined): ES.Expression {
  if (value === undefined) return unit();
  if (typeof value === "bigint") {
    return value < 0n ? stable(unary("-", literal(-value))) : { type: "Literal", value, bigint: String(value) };
  }
  if (typeof value === "number") {
    if (value < 0 || Object.is(value, -0)) return stable(unary("-", literal(-value)));
    if (!Number.isFinite(value)) return stable(global(String(value)));
  }
  return { type: "Literal", value };
}

export function stable<T extends ES.Expression>(node: T): T {
  node.isStable = true;
  return node;
}

export function isStable(node: ES.Expression): boolean {
  return (
    node.type === "Literal" || node.isStable === true || (node.type === "Identifier" && !!node.binding?.isConstant)
  );
}

/** Reading it twice in a row gives one value and does nothing else. */
export function isRepeatable(node: ES.Expression): boolean {
  return node.type === "Identifier" || isStable(node);
}

export function isUnit(node: ES.Expression): boolean {
  return node.type === "Identifier" && node.name === "undefined";
}

const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

export function member(object: ES.Expression, property: string): ES.MemberExpression {
  if (!NAME.test(property)) return element(object, literal(property));
  return { type: "MemberExpression", object, property: global(property), computed: false, optional: false };
}

export function element(object: ES.Expression, property: ES.Expression): ES.MemberExpression {
  return { type: "MemberExpression", object, property, computed: true, optional: false };
}

/** A part of an immutable value, by name or position. */
export function part(object: ES.Expression, key: string | number): ES.MemberExpression {
  const read = typeof key === "string" ? member(object, key) : element(object, literal(key));
  return isStable(object) ? stable(read) : read;
}

export function call(callee: ES.Expression, args: (ES.Expression | ES.SpreadElement)[]): ES.SimpleCallExpression {
  return { type: "CallExpression", callee, arguments: args, optional: false };
}

export function callMethod(object: ES.Expression, method: string, args: ES.Expression[]): ES.SimpleCallExpression {
  return call(member(object, method), args);
}

export function construct(callee: ES.Expression, args: ES.Expression[]): ES.NewExpression {
  return { type: "NewExpression", callee, arguments: args };
}

export function unary(operator: ES.UnaryOperator, argument: ES.Expression): ES.UnaryExpression {
  return { type: "UnaryExpression", operator, prefix: true, argument };
}

export function binary(operator: ES.BinaryOperator, left: ES.Expression, right: ES.Expression): ES.BinaryExpression {
  return { type: "BinaryExpression", operator, left, right };
}

export function logical(operator: ES.LogicalOperator, left: ES.Expression, right: ES.Expression): ES.LogicalExpression {
  return { type: "LogicalExpression", operator, left, right };
}

/** The operands joined by one operator; nothing when there are none. */
export function joined(operator: "&&" | "||", operands: readonly ES.Expression[]): ES.Expression | undefined {
  let result: ES.Expression | undefined;
  for (const operand of operands) result = result ? logical(operator, result, operand) : operand;
  return result;
}

export function not(test: ES.Expression): ES.Expression {
  if (test.type === "UnaryExpression" && test.operator === "!") return test.argument;
  if (test.type === "BinaryExpression" && (test.operator === "===" || test.operator === "!==")) {
    return { ...test, operator: test.operator === "===" ? "!==" : "===" };
  }
  return unary("!", test);
}

export function conditional(
  test: ES.Expression,
  consequent: ES.Expression,
  alternate: ES.Expression,
): ES.ConditionalExpression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function sequence(expressions: ES.Expression[]): ES.SequenceExpression {
  return { type: "SequenceExpression", expressions };
}

export function assignment(
  left: ES.Identifier | ES.MemberExpression,
  right: ES.Expression,
  operator: ES.AssignmentOperator = "=",
): ES.AssignmentExpression {
  return { type: "AssignmentExpression", operator, left, right };
}

export function array(elements: (ES.Expression | ES.SpreadElement)[]): ES.ArrayExpression {
  return { type: "ArrayExpression", elements };
}

export function spread(argument: ES.Expression): ES.SpreadElement {
  return { type: "SpreadElement", argument };
}

export function object(properties: (ES.Property | ES.SpreadElement)[]): ES.ObjectExpression {
  return { type: "ObjectExpression", properties };
}

/** The key is any text but `__proto__`. */
export function property(text: string, value: ES.Expression): ES.Property {
  const key = NAME.test(text) ? global(text) : literal(text);
  return { type: "Property", key, value, kind: "init", method: false, shorthand: false, computed: false };
}

export function arrow(
  params: ES.Pattern[],
  body: ES.Expression | ES.Statement[],
  isAsync = false,
): ES.ArrowFunctionExpression {
  const expression = !Array.isArray(body);
  return { type: "ArrowFunctionExpression", params, body: expression ? body : block(body), expression, async: isAsync };
}

export function awaits(argument: ES.Expression): ES.AwaitExpression {
  return { type: "AwaitExpression", argument };
}

export function statement(expression: ES.Expression): ES.ExpressionStatement {
  return { type: "ExpressionStatement", expression };
}

export function assign(left: ES.Identifier | ES.MemberExpression, right: ES.Expression): ES.ExpressionStatement {
  return statement(assignment(left, right));
}

export function declare(kind: "const" | "let", id: ES.Pattern, init?: ES.Expression): ES.VariableDeclaration {
  return { type: "VariableDeclaration", kind, declarations: [{ type: "VariableDeclarator", id, init }] };
}

/** One `const` for all the copies, if there are any. */
export function copying(pairs: readonly (readonly [copy: Binding, original: Binding])[]): ES.Statement[] {
  const declarations = pairs.flatMap(([copy, original]) => declare("const", name(copy), name(original)).declarations);
  return pairs.length > 0 ? [glue<ES.Statement>({ type: "VariableDeclaration", kind: "const", declarations })] : [];
}

export function block(body: ES.Statement[]): ES.BlockStatement {
  return { type: "BlockStatement", body };
}

export function when(test: ES.Expression, body: ES.Statement[], alternate?: ES.Statement): ES.IfStatement {
  return { type: "IfStatement", test, consequent: block(body), alternate };
}

/** An `if` on one line, for a jump or a default. */
export function guard(test: ES.Expression, consequent: ES.Statement): ES.IfStatement {
  return { type: "IfStatement", test, consequent };
}

export function guardAll(test: ES.Expression, body: ES.Statement[]): ES.IfStatement {
  const [only] = body;
  return only && body.length === 1 ? guard(test, only) : when(test, body);
}

export function loop(test: ES.Expression, body: ES.Statement[]): ES.WhileStatement {
  return { type: "WhileStatement", test, body: block(body) };
}

export function returns(argument?: ES.Expression): ES.ReturnStatement {
  return { type: "ReturnStatement", argument };
}

export function tryCatch(body: ES.Statement[], param: ES.Identifier, handler: ES.Statement[]): ES.TryStatement {
  return { type: "TryStatement", block: block(body), handler: { type: "CatchClause", param, body: block(handler) } };
}

/** A read that is used again elsewhere must not take a debugger back to where it was written. */
export function withoutOrigin(node: ES.Expression): ES.Expression {
  if (node.type === "MemberExpression" && node.object.type !== "Super") {
    return { ...node, object: withoutOrigin(node.object), origin: undefined };
  }
  return node.origin === undefined ? node : { ...node, origin: undefined };
}

export function childrenOf(node: ES.Node): ES.Node[] {
  const children: ES.Node[] = [];
  for (const value of Object.values(node)) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

function isNode(value: unknown): value is ES.Node {
  return typeof value === "object" && value !== null && "type" in value;
}
