import type * as ES from "estree";
import type { Plan } from "../../check/foreign/shape.ts";
import type { Foreign, Operation } from "../../check/foreign/tree.ts";
import { foreignnessOf } from "../../check/foreign/types.ts";
import type { Expression } from "../../check/tree.ts";
import { kindOf, type Type } from "../../check/types.ts";
import { descriptorOf, exactDescriptorOf } from "../boundary/descriptors.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { lowerOperands } from "../expressions/operands.ts";
import { planOf } from "./plans.ts";

const PRIMITIVES: ReadonlySet<string> = new Set(["Int", "BigInt", "Real", "Boolean", "String", "Unit", "Never"]);

/** JavaScript's own call, read or write, with a check only where a value becomes one of our types. */
export function lowerForeign(cx: Context, node: Foreign, isDiscarded: boolean): ES.Expression {
  const { operation } = node;
  const origin = node.at.start;
  if (operation.kind === "import")
    return js.at(origin, cx.foreignImports.reference(operation.imported, operation.local));
  const [subject] = node.operands;
  const name = operation.kind === "read" ? operation.name : operation.kind === "call" ? operation.member : undefined;
  const whole = subject?.kind === "foreign" && subject.operation.kind === "import" ? subject.operation : undefined;
  // A default may lie elsewhere than the other exports.
  if (whole && whole.imported.name === undefined && name === "default") {
    const value = cx.foreignImports.reference({ ...whole.imported, name }, `${whole.local}$default`);
    return js.at(
      origin,
      operation.kind === "call"
        ? lowerCall(node, { ...operation, member: undefined }, value, lowerOperands(cx, node.operands.slice(1)))
        : value,
    );
  }
  const operands = lowerOperands(cx, node.operands);
  const [first = js.unit(), ...others] = operands;
  const [second = js.unit()] = others;
  switch (operation.kind) {
    case "read":
      if (operation.isMethod) return cx.callHelper("bound", [first, js.literal(operation.name)], origin);
      return js.at(origin, js.member(first, operation.name));
    case "write":
      return js.at(origin, js.unary("void", js.assignment(js.member(first, operation.name), second)));
    case "index":
      return cx.callHelper(operation.mayBeMissing ? "lookUp" : "elementAt", operands, origin);
    case "writeIndex":
      return cx.callHelper("setElement", operands, origin);
    case "call":
      return js.at(origin, lowerCall(node, operation, first, others));
    case "object":
      return js.object(operation.names.map((name, index) => propertyOf(name, operands[index] ?? js.unit())));
    case "array":
      return js.array(operands);
    case "leave":
      return lowerLeaving(cx, first, node, planForLeaving(operation, subject));
    case "spread":
      return first;
    case "given":
      return cx.callHelper("given", [first, js.literal(operation.name)], origin);
    case "arrive":
      // A promise is always watched, so that its rejection can name this line.
      if (isDiscarded && !["Promise", "Never"].includes(kindOf(node.type))) return first;
      if (operation.needsWitness) return cx.callHelper("checked", [first, exactDescriptorOf(cx, node.type)], origin);
      return checkedAs(cx, first, node.type, origin, operation.plan);
    case "elements": {
      const { element, isAsync } = operation;
      if (isAsync) return js.at(origin, js.construct(cx.helper("Cursor"), [first, descriptorOf(cx, element)]));
      return foreignnessOf(element)?.facts.isInstance
        ? first
        : cx.callHelper("checkedElements", [first, descriptorOf(cx, element)], origin);
    }
  }
}

/** As a statement, an assignment needs no `void` to give `()`. */
export function lowerForeignStatement(cx: Context, node: Foreign): ES.Expression {
  const value = lowerForeign(cx, node, true);
  return value.type === "UnaryExpression" && value.operator === "void" ? js.at(value.origin, value.argument) : value;
}

/** Only as a computed key is `__proto__` a property like any other. */
function propertyOf(name: string, value: ES.Expression): ES.Property {
  const property = js.property(name, value);
  return name === "__proto__" ? { ...property, key: js.literal(name), computed: true } : property;
}

function lowerCall(
  { operands }: Foreign,
  { member, isConstruction }: Operation & { kind: "call" },
  subject: ES.Expression,
  values: ES.Expression[],
): ES.Expression {
  const args = values.map((value, index) => {
    const operand = operands[index + 1];
    return operand?.kind === "foreign" && operand.operation.kind === "spread" ? js.spread(value) : value;
  });
  const callee = member === undefined ? subject : js.member(subject, member);
  return { ...(isConstruction ? js.construct(callee, []) : js.call(callee, [])), arguments: args, isForeign: true };
}

function planForLeaving(
  { plan, isErrorFirst }: Operation & { kind: "leave" },
  value: Expression | undefined,
): Plan | undefined {
  const parameters = value?.kind === "lambda" ? value.parameters : [];
  const unread = parameters.flatMap(({ variable }, position) => (variable.isRead ? [] : [position]));
  if (!isErrorFirst && unread.length === 0) return plan;
  return { ...plan, isErrorFirst, unread: unread.length > 0 ? unread : undefined };
}

function lowerLeaving(
  cx: Context,
  value: ES.Expression,
  { operands: [operand], at }: Foreign,
  plan: Plan | undefined,
): ES.Expression {
  if (!operand) return value;
  const { type } = operand;
  const isNothing =
    operand.kind === "call" &&
    operand.callee.kind === "constructor" &&
    operand.callee.file === undefined &&
    operand.arguments.length === 0;
  if (isNothing) return js.literal(plan?.absent ? null : undefined);
  if (foreignnessOf(type) || (PRIMITIVES.has(kindOf(type)) && !plan)) return value;
  return cx.callHelper("plain", [value, descriptorOf(cx, type), ...planOf(cx, plan)], at.start);
}

export function checkedAs(cx: Context, value: ES.Expression, type: Type, origin: number, plan?: Plan): ES.Expression {
  const facts = foreignnessOf(type)?.facts;
  if (facts) return facts.isInstance ? value : cx.callHelper("hold", [value], origin);
  if (kindOf(type) === "Unit") return js.at(origin, js.unary("void", value));
  if (kindOf(type) === "Any") return cx.callHelper("checkedAny", [value], origin);
  return cx.callHelper("checked", [value, descriptorOf(cx, type), ...planOf(cx, plan)], origin);
}
