import { BIG, INT, PAIR, REAL, RECORD, STRING } from "../model/types.ts";
import { declare, read, update } from "./build.ts";
import { expression } from "./choose.ts";
import { TYPES } from "./context.ts";
import { PatternMaker } from "./patterns.ts";

export function statements(context) {
  const { dice } = context;
  const targets = context.assignable();
  return [
    [9, () => declaration(context, dice.pick(TYPES))],
    [1, () => unpacking(context)],
    [targets.length > 0 && 8, () => assignToVariable(dice.pick(targets), context)],
    [targets.length > 1, () => assignBoth(targets, context)],
    [!context.isInCollect && !context.isInDefault, () => implicitDeclaration(context)],
  ];
}

export function declaration(context, type) {
  const { dice } = context;
  const variable = context.newVariable(type, !dice.oneIn(3));
  const annotation = dice.pick(["none", "needed", "inferable"]);
  const value = expression(type, context, annotation === "needed");
  context.declare(variable);
  return declare(variable, value, annotation === "none" ? undefined : type, annotation === "inferable");
}

function implicitDeclaration(context) {
  const value = expression(INT, context);
  const variable = { name: `n${context.nextNumber()}`, type: INT, isMutable: true, isImplicit: true };
  context.declare(variable);
  return { kind: "assign", target: read(variable), value };
}

function unpacking(context) {
  const [type, tag] = context.dice.pick([
    [PAIR, ""],
    [RECORD, "record"],
  ]);
  const value = expression(type, context);
  const maker = new PatternMaker(context);
  const pattern = { kind: "tagged", tag, parts: [maker.anything(INT), maker.anything(STRING)] };
  context.declare(...maker.bound);
  return { kind: "declare", keyword: "val", pattern, value };
}

const assignToVariable = (variable, context) => assignment(read(variable), variable.type, context);

export function assignment(target, type, context, oddsOfUpdate = 2) {
  const { dice } = context;
  if (![INT, REAL, BIG, STRING].includes(type) || !dice.oneIn(oddsOfUpdate)) {
    return { kind: "assign", target, value: expression(type, context, true) };
  }
  const operator = type === STRING ? "+" : dice.pick(["+", "+", "-", "*", "+", "/", "%"]);
  return update(target, type, operator, expression(type, context));
}

function assignBoth(targets, context) {
  const first = context.dice.pick(targets);
  const variables = [first, context.dice.pick(targets.filter((other) => other !== first))];
  const values = variables.map(({ type }) => expression(type, context));
  return { kind: "assignBoth", targets: variables.map(read), values };
}
