import { ARITHMETIC, ENUMERATION, LENGTH, OPEN_OPERATIONS, OPERATIONS } from "../model/operations.ts";
import * as v from "../model/values.ts";
import { MATCHED_TYPES, PRINTED_TYPES } from "./context.ts";
import { coveringPatterns, PatternMaker } from "./patterns.ts";
import { block, jump } from "./statements.ts";

const { INT, BOOLEAN, STRING, INTS, MAYBE, RESULT, STEP, THUNK, LARGEST_INT } = v;

const SMALL = [1n, 2n, 0n, 3n, -1n, 4n, 2n, 1n, -2n, 7n, 10n];
const LARGE = [
  LARGEST_INT,
  -LARGEST_INT,
  LARGEST_INT - 2n,
  2n ** 52n,
  94906266n,
  2n ** 31n,
  -(2n ** 31n),
  2n ** 32n + 1n,
];
const TEXTS = ["a", "", "bc", "😀", "é😀ｚ", "__proto__", "`$&{}`"];

export const literal = (value) => ({ kind: "literal", value });
export const read = (variable) => ({ kind: "variable", variable });
export const apply = (operation, ...operands) => ({ kind: "operation", operation, operands });

const operationsByType = new Map();

function operationsOf(type) {
  if (!operationsByType.has(type))
    operationsByType.set(
      type,
      OPERATIONS.filter((one) => one.type === type),
    );
  return operationsByType.get(type);
}

export function applied(operation, context) {
  return apply(operation, ...operation.operands.map((type) => expression(type, context)));
}

/** `isExpected` says that the place fixes the type, so that `[]` or `Nothing` can stand there. */
export function expression(type, outer, isExpected = false) {
  const { dice } = outer;
  const context = outer.deeper();
  if (!context.mayGrow()) return leaf(type, context);
  const open = isExpected ? OPEN_OPERATIONS.filter((one) => one.type === type) : [];
  const callees = context.functions.filter((callee) => callee.result === type);
  const partial = context.functions.filter(
    ({ result, parameters }) => result === INT && parameters.at(-1)?.variable.type === INT,
  );
  const inner = (wanted) => expression(wanted, context);
  return dice.weighted([
    [14, () => leaf(type, context)],
    [operationsOf(type).length > 0 && 14, () => applied(dice.pick(operationsOf(type)), context)],
    [open.length > 0 && 6, () => applied(dice.pick(open), context)],
    [3, () => ({ kind: "trace", label: context.nextNumber(), value: inner(type) })],
    [3, () => conditional(type, context, isExpected)],
    [2, () => match(type, context, isExpected)],
    [callees.length > 0 && 8, () => call(dice.pick(callees), context)],
    [type === STEP && partial.length > 0 && 8, () => call(dice.pick(partial), context, true)],
    [(type === STEP || type === THUNK) && 14, () => lambda(type, context)],
    [type === INT && context.propagates ? 6 : 0, () => ({ kind: "propagate", value: inner(context.propagates) })],
    [type === BOOLEAN && 8, () => ({ kind: dice.pick(["and", "or"]), left: inner(type), right: inner(type) })],
    [type === BOOLEAN && 16, () => chain(context)],
    [type === STRING && 4, () => ({ kind: "format", parts: [dice.pick(PRINTED_TYPES), INT].map(inner) })],
    [type === INTS && 4, () => comprehension(context)],
    [
      (type === MAYBE || type === RESULT) && 8,
      () => ({ kind: "try", body: block(type, context.with({ propagates: type })) }),
    ],
  ]);
}

function leaf(type, context) {
  const { dice } = context;
  const variables = context.readable(type);
  if (variables.length > 0 && !dice.oneIn(4)) return read(dice.pick(variables));
  if (type === INT) return literal(dice.pick(dice.oneIn(12) ? LARGE : SMALL));
  if (type === STRING) return literal(dice.pick(TEXTS));
  if (type === BOOLEAN) return literal(dice.oneIn(2));
  if (type === STEP || type === THUNK) return lambda(type, context);
  return applied(operationsOf(type).find(isBuiltFromParts), context.with({ depth: 0 }));
}

function isBuiltFromParts({ operands }) {
  return operands.every((type) => type !== v.COUNTS && type !== v.TABLE);
}

function chain(context) {
  const { dice } = context;
  const link = () => ({ operator: dice.pick(["<", "<=", ">", ">="]), operand: expression(INT, context) });
  return { kind: "chain", first: expression(INT, context), links: dice.oneIn(4) ? [link(), link()] : [link()] };
}

/** Without a type, it is a statement. */
export function conditional(type, context, isExpected = false) {
  const { dice } = context;
  const branch = (body) => ({ condition: expression(BOOLEAN, context), body: body() });
  const plain = () => block(type, context, isExpected);
  const leaving = () => ({ kind: "block", statements: [jump(context)] });
  const branches = [
    branch(type && dice.oneIn(context.returns || context.isInLoop ? 4 : 20) ? leaving : plain),
    ...(dice.oneIn(4) ? [branch(plain)] : []),
  ];
  return { kind: "if", branches, otherwise: type || dice.oneIn(2) ? plain() : undefined };
}

export function match(type, context, isExpected = false) {
  const { dice } = context;
  const matched = dice.pick(MATCHED_TYPES);
  const subject = expression(matched, context);
  const arm = (makePattern, hasGuard) => {
    const maker = new PatternMaker(context);
    const pattern = makePattern(maker);
    const inner = context.with().declare(...maker.bound);
    return { pattern, guard: hasGuard ? expression(BOOLEAN, inner) : undefined, body: block(type, inner, isExpected) };
  };
  const tests = dice.some(2, () => arm((maker) => maker.test(matched), dice.oneIn(3)));
  return {
    kind: "match",
    subject,
    arms: [...tests, ...coveringPatterns(matched, dice).map((make) => arm(make, false))],
  };
}

function lambda(type, context) {
  const parameters = type === STEP ? [{ variable: context.newVariable(INT) }] : [];
  const inner = context.inFunction(INT).declare(...parameters.map(({ variable }) => variable));
  if (type === STEP || context.dice.oneIn(2))
    return { kind: "lambda", parameters, result: INT, body: block(INT, inner) };
  const body = { kind: "block", statements: [], value: expression(INT, inner.withoutExits()) };
  return { kind: "lambda", parameters, body, isShort: true };
}

/** With a hole, the last argument is `_`. */
export function call(callee, context, hasHole = false) {
  const { dice } = context;
  const { parameters } = callee;
  const positional = hasHole ? parameters.length : parameters.length - dice.below(parameters.length + 1);
  const slots = parameters.map((parameter, position) => ({ ...parameter, position }));
  const named = slots.slice(positional).filter(({ fallback }) => !fallback || dice.oneIn(2));
  const given = [...slots.slice(0, positional), ...(dice.oneIn(2) ? named.reverse() : named)].map((slot) => {
    const { variable, position } = slot;
    const name = position < positional ? undefined : variable.name;
    if (hasHole && position === parameters.length - 1) return { position };
    if (!variable.isFuel) return { position, name, value: expression(variable.type, context) };
    const fuel =
      context.recursion === callee ? apply(ARITHMETIC["-"], read(variable), literal(1n)) : literal(dice.pick([2n, 3n]));
    return { position, name, value: fuel };
  });
  const style = positional > 0 && !hasHole ? dice.pick(["plain", "plain", "method", "pipe"]) : "plain";
  return { kind: "call", callee, given, style };
}

/** The header of a `for`, and the context of its body. */
export function iteration(context) {
  const { dice } = context;
  const lists = context.readable(INTS);
  const maker = new PatternMaker(context);
  if (dice.oneIn(8)) {
    const pattern = { kind: "tagged", tag: "", parts: [maker.anything(INT), maker.anything(INT)] };
    return {
      pattern,
      over: apply(ENUMERATION, expression(INTS, context)),
      inner: context.with().declare(...maker.bound),
    };
  }
  const range = (from, to, step = 1n) => [INT, { kind: "range", from, to, step }];
  const [type, over] = dice.weighted([
    [3, () => range(literal(0n), literal(dice.pick([2n, 3n])))],
    [2, () => range(expression(INT, context), expression(INT, context), dice.pick([1n, 2n, -1n]))],
    [1, () => range(literal(LARGEST_INT - 2n), literal(LARGEST_INT))],
    [lists.length > 0 && 4, () => range(literal(0n), apply(LENGTH, read(dice.pick(lists))))],
    [3, () => [INT, expression(INTS, context)]],
    [1, () => [STRING, expression(STRING, context)]],
  ]);
  const pattern = maker.binding(type);
  return { pattern, over, inner: context.with().declare(pattern.variable) };
}

function comprehension(outer) {
  const { pattern, over, inner } = iteration(outer.with({ isInLoop: false }));
  const condition = outer.dice.oneIn(2) ? expression(BOOLEAN, inner) : undefined;
  return { kind: "comprehension", pattern, over, condition, value: expression(INT, inner) };
}
