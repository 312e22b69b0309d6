import { itemOf } from "../model/collections.ts";
import { operationsOf } from "../model/operations/index.ts";
import * as t from "../model/types.ts";
import { apply, blockOf, declare, printOf, read } from "./build.ts";
import { call } from "./calls.ts";
import { block, expression, statement } from "./choose.ts";
import { PRINTED_TYPES } from "./context.ts";

// Lambdas, and the functions that are made by `_` or by naming one.

const { INT, STEP, THUNK } = t;

const PLAIN_CALL = /^([\w.]+)\(\$0(, \$\d)*\)$/;
const METHOD_CALL = /^\$0\.\w+\(\$1\)$/;

const CALLING = { text: "$0($1)", meaning: (target, value) => target(value) };
const MAPPING = { text: "map([$0], $1)[0]", meaning: (value, target) => target(value) };

/** It stands only with `_` for its index, since a literal one that is out of range does not compile. */
const TUPLE_GET = {
  operands: [t.TWO_INTS, INT],
  text: "tuple_get($0, $1)",
  meaning: ({ fields }, index) => itemOf(fields, index),
};

export const leaves = {
  [STEP]: (context) => lambda(context, [INT], INT),
  [THUNK]: (context) => (context.dice.oneIn(2) ? lambda(context, [], INT) : shortLambda(context)),
  [t.ASYNC_THUNK]: (context) => lambda(context, [], INT, { isAsync: true }),
};

export function expressions(type, context, isExpected) {
  const mapped = () => {
    const { from, make } = implied(type, context);
    return apply(MAPPING, expression(from, context), make());
  };
  return [
    [type in leaves && 14, () => leaves[type](context)],
    [type === STEP && isExpected && 4, () => lambda(context, [INT], INT, { isInferable: true })],
    [type === STEP && isExpected && 30, () => implied(INT, context, INT).make()],
    [type === STEP && ofCallees(INT, context).some(isPlainStep) && 8, () => plainStep(context)],
    [hasImplied(type) && 2, mapped],
  ];
}

export const statements = (context, nests) => [[nests && 2, () => keptForLater(context)]];

function lambda(context, types, returns, { isAsync = false, isInferable = false } = {}) {
  const variables = types.map((type) => context.newVariable(type));
  const body = block(returns, context.inFunction(returns, isAsync).declare(...variables), true);
  const parameters = variables.map((variable) => ({ variable, isInferable }));
  return { kind: "lambda", parameters, returns, isAsync, body };
}

function shortLambda(context) {
  const body = blockOf([], expression(INT, context.inFunction(INT).withoutExits()));
  return { kind: "lambda", parameters: [], body, isShort: true };
}

const operationWays = new Map();

/** The operations that give a type and are written as calls, once with each operand that can be left open. */
function ofOperations(type) {
  if (!operationWays.has(type)) {
    const operations = new Set(operationsOf(type));
    const ways = [...operations].flatMap((operation) => {
      const { text, operands } = operation;
      const holes = PLAIN_CALL.test(text) ? [...operands.keys()] : METHOD_CALL.test(text) ? [1] : [];
      return holes.map((hole) => ({ operation, hole, from: operands[hole] }));
    });
    operationWays.set(type, type === INT ? [...ways, { operation: TUPLE_GET, hole: 1, from: INT }] : ways);
  }
  return operationWays.get(type);
}

const hasImplied = (type) => ofOperations(type).length > 0;

function ofCallees(type, context) {
  return context.functions
    .filter(({ result }) => result === type)
    .flatMap((callee) => callee.parameters.map(({ variable }, hole) => ({ callee, hole, from: variable.type })))
    .filter(({ callee, hole }) => !callee.parameters[hole].variable.isFuel && !(callee.isMethod && hole === 0));
}

/** Its type needs no help from the place where it stands. */
const isPlainStep = ({ callee, hole, from }) => from === INT && !callee.parameters[hole].isGeneric;

function plainStep(context) {
  const { callee, hole } = context.dice.pick(ofCallees(INT, context).filter(isPlainStep));
  return call(callee, context, hole);
}

/** A way to `make` a function of one argument, whose type is `from`, for a place that expects such a function. */
function implied(type, context, wantedFrom) {
  const { dice } = context;
  const fits = ({ from }) => !wantedFrom || from === wantedFrom;
  const own = ofCallees(type, context).filter(fits);
  const way = dice.pick(own.length > 0 && dice.oneIn(2) ? own : ofOperations(type).filter(fits));
  return { from: way.from, make: () => (way.callee ? fromCallee(way, context) : fromOperation(way, context)) };
}

function fromCallee({ callee, hole }, context) {
  const { dice } = context;
  const standsAlone = hole === 0 && callee.parameters.slice(1).every(({ fallback }) => fallback);
  if (!standsAlone || dice.oneIn(3)) return call(callee, context, hole);
  return { kind: "named", callee, name: `${!callee.isQualified && dice.oneIn(3) ? "@" : ""}${callee.name}` };
}

function fromOperation({ operation, hole }, context) {
  const others = operation.operands.toSpliced(hole, 1);
  if (others.length === 0 && !context.dice.oneIn(3)) {
    return { kind: "named", operation, name: PLAIN_CALL.exec(operation.text)[1] };
  }
  return { kind: "partialOperation", operation, hole, operands: others.map((type) => expression(type, context)) };
}

/** What runs between making such a function and calling it shows when its other arguments were evaluated. */
function keptForLater(context) {
  const { dice } = context;
  const result = dice.pick(PRINTED_TYPES.filter(hasImplied));
  const { from, make } = implied(result, context);
  const kept = { name: `kept${context.nextNumber()}`, type: `fn(${from}) -> ${result}` };
  const declaration = declare(kept, make(), kept.type);
  const use = () => printOf(apply(CALLING, read(kept), expression(from, context)));
  return [declaration, ...statement(context), use(), ...dice.some(1, use)];
}
