import { ARITHMETIC, CALL_ALL, CONCATENATION, EFFECTS } from "../model/operations.ts";
import * as v from "../model/values.ts";
import { Context, PRINTED_TYPES, TYPES } from "./context.ts";
import { applied, apply, call, conditional, expression, iteration, literal, match, read } from "./expressions.ts";
import { PatternMaker } from "./patterns.ts";

const { INT, BOOLEAN, STRING, INTS, MAYBE, RESULT } = v;

/** A well-typed program, which ends by printing its variables. */
export function program(diceOfEachStatement) {
  const context = new Context();
  const statements = diceOfEachStatement.flatMap((dice) => {
    context.dice = dice;
    context.counts.nodesLeft = dice.pick([2, 5, 10, 20, 40]);
    context.propagates = dice.oneIn(12) ? RESULT : undefined;
    return statement(context);
  });
  const shown = context.variables.filter(({ type }) => PRINTED_TYPES.includes(type)).map(read);
  const called = context.readable(v.THUNKS).map((thunks) => apply(CALL_ALL, read(thunks)));
  return { kind: "block", statements: [...statements, { kind: "print", values: [...shown, ...called] }] };
}

/** Without a type, it has no value. */
export function block(type, outer, isExpected = false) {
  const context = outer.deeper();
  const { dice, recursion } = context;
  const most = context.mayGrow() ? 2 : 0;
  const statements = [...(type ? [] : statement(context)), ...dice.some(most, () => statement(context)).flat()];
  const callsItself = recursion && recursion.result === type && context.depth > 0 && !dice.oneIn(3);
  return {
    kind: "block",
    statements,
    value: callsItself ? call(recursion, context) : type && expression(type, context, isExpected),
  };
}

/** One statement or a few; what they declare is added to the context. */
function statement(context, mayDefer = true) {
  const { dice, isInCollect, isInDefault } = context;
  const nests = context.depth > 1 && context.mayGrow();
  const targets = context.assignable();
  const made = dice.weighted([
    [
      5,
      () => ({
        kind: "print",
        values: [0, ...dice.some(1, () => 0)].map(() => expression(dice.pick(PRINTED_TYPES), context)),
      }),
    ],
    [8, () => declaration(context)],
    [1, () => unpacking(context)],
    [targets.length > 0 && 8, () => assignment(dice.pick(targets), context)],
    [targets.length > 1 && !isInCollect, () => assignBoth(targets, context)],
    [!isInCollect && !isInDefault, () => implicitDeclaration(context)],
    [!isInCollect && 3, () => mutation(context)],
    [3, () => applied(dice.pick(EFFECTS), context)],
    [nests && 2, () => conditional(undefined, context)],
    [nests && 1, () => match(undefined, context)],
    [nests && 3, () => forLoop(context)],
    [nests && 2, () => whileLoop(context)],
    [nests && !isInCollect && (context.depth > 5 ? 6 : 1), () => definition(context)],
    [nests && mayDefer && 2, () => ({ kind: "defer", body: block(undefined, context.withoutExits()) })],
    [nests && 1, () => collect(context)],
    [context.isInLoop || context.returns ? 3 : 0, () => onlyIf(expression(BOOLEAN, context), jump(context))],
  ]);
  return [made].flat();
}

export function onlyIf(condition, ...statements) {
  return { kind: "if", branches: [{ condition, body: { kind: "block", statements } }] };
}

export function jump(context) {
  const { dice, returns, recursion } = context;
  const returned = () =>
    recursion?.result === returns && dice.oneIn(2)
      ? call(recursion, context.deeper())
      : expression(returns, context, true);
  return dice.weighted([
    [context.isInLoop && 12, () => ({ kind: "jump", keyword: dice.pick(["break", "continue"]) })],
    [returns ? 12 : 0, () => ({ kind: "jump", keyword: "return", value: returned() })],
    [1, () => ({ kind: "panic", message: `stop ${context.nextNumber()}.` })],
  ]);
}

export function declare(variable, value, annotation) {
  return {
    kind: "declare",
    keyword: variable.isMutable ? "var" : "val",
    pattern: { kind: "anything", variable },
    annotation,
    value,
  };
}

function declaration(context) {
  const { dice } = context;
  const variable = context.newVariable(dice.pick(TYPES), !dice.oneIn(3));
  const isAnnotated = dice.oneIn(2);
  const value = expression(variable.type, context, isAnnotated);
  context.declare(variable);
  return declare(variable, value, isAnnotated ? variable.type : undefined);
}

function implicitDeclaration(context) {
  const value = expression(INT, context);
  const variable = { name: `n${context.nextNumber()}`, type: INT, isMutable: true, isImplicit: true };
  context.declare(variable);
  return { kind: "assign", target: { variable }, value };
}

function unpacking(context) {
  const [type, tag] = context.dice.pick([
    [v.PAIR, ""],
    [v.RECORD, "record"],
  ]);
  const value = expression(type, context);
  const maker = new PatternMaker(context);
  const pattern = { kind: "tagged", tag, parts: [maker.anything(INT), maker.anything(STRING)] };
  context.declare(...maker.bound);
  return { kind: "declare", keyword: "val", pattern, value };
}

function compound(target, context) {
  const operator = context.dice.pick(["+", "+", "-", "*", "+", "/", "%"]);
  return { kind: "assign", target, operator, operation: ARITHMETIC[operator], value: expression(INT, context) };
}

function assignment(variable, context) {
  const { type } = variable;
  const target = { variable };
  // Inside a `collect` every assignment also reads its target, so a failed variable is never given a new value.
  if (!context.isInCollect && (context.dice.oneIn(2) || (type !== INT && type !== STRING))) {
    return { kind: "assign", target, value: expression(type, context, true) };
  }
  if (type === INT) return compound(target, context);
  if (type !== STRING) return [];
  return { kind: "assign", target, operator: "+", operation: CONCATENATION, value: expression(type, context) };
}

function assignBoth(targets, context) {
  const first = context.dice.pick(targets);
  const variables = [first, context.dice.pick(targets.filter((other) => other !== first))];
  const values = variables.map(({ type }) => expression(type, context));
  return { kind: "assignBoth", targets: variables.map((variable) => ({ variable })), values };
}

function mutation(context) {
  const { dice } = context;
  const lists = context.readable(INTS);
  if (lists.length > 0 && dice.oneIn(4))
    return { kind: "extend", list: read(dice.pick(lists)), value: expression(INTS, context) };
  const [type, key] = dice.pick([[INTS, INT], [v.BOX], [v.COUNTS, STRING], [INTS, INT], [v.TABLE, v.PAIR]]);
  const target = { subject: expression(type, context), index: key && expression(key, context) };
  const isCompound = dice.oneIn(type === INTS || type === v.BOX ? 2 : 6);
  return isCompound ? compound(target, context) : { kind: "assign", target, value: expression(INT, context) };
}

function forLoop(context) {
  const { pattern, over, inner } = iteration(context);
  return { kind: "for", pattern, over, body: block(undefined, inner.with({ isInLoop: true })) };
}

/** A counter ends it, unless the body assigns the counter too. */
function whileLoop(context) {
  const { dice } = context;
  const counter = context.newVariable(INT, true);
  context.declare(counter);
  const below = {
    kind: "chain",
    first: read(counter),
    links: [{ operator: "<", operand: literal(dice.pick([2n, 3n])) }],
  };
  const extra = dice.oneIn(2) ? expression(BOOLEAN, context.with({ isInLoop: false })) : undefined;
  const count = {
    kind: "assign",
    target: { variable: counter },
    operator: "+",
    operation: ARITHMETIC["+"],
    value: literal(1n),
  };
  const body = block(undefined, context.with({ isInLoop: true }));
  const goesOn = extra ? { kind: "and", left: below, right: extra } : below;
  const countOrStop = {
    ...onlyIf(goesOn, count),
    otherwise: { kind: "block", statements: [{ kind: "jump", keyword: "break" }] },
  };
  const [condition, first] = dice.oneIn(3) ? [literal(true), countOrStop] : [goesOn, count];
  return [
    declare(counter, literal(0n)),
    { kind: "while", condition, body: { ...body, statements: [first, ...body.statements] } },
  ];
}

function collect(outer) {
  const { dice } = outer;
  const frozen = new Set(outer.variables);
  const context = outer.with({ propagates: RESULT, isInCollect: true, frozen, depth: outer.depth - 1 });
  const attempt = () => {
    const value = { kind: "propagate", value: expression(RESULT, context) };
    const variable = context.newVariable(INT, dice.oneIn(2));
    context.declare(variable);
    return [declare(variable, value)];
  };
  const statements = [attempt(), ...dice.some(4, () => (dice.oneIn(3) ? attempt() : statement(context, false)))].flat();
  return {
    kind: "print",
    values: [{ kind: "collect", body: { kind: "block", statements, value: expression(INT, context) } }],
  };
}

/** A function, and a call of it. One that calls itself counts its `fuel` down to zero. */
function definition(context) {
  const { dice } = context;
  const result = dice.pick([INT, RESULT, INT, MAYBE, dice.pick(TYPES)]);
  const fuel = dice.oneIn(3) ? { name: "fuel", type: INT, isFuel: true } : undefined;
  const variables = fuel ? [fuel] : [];
  dice.some(3, () => variables.push(context.newVariable(dice.pick(TYPES), dice.oneIn(4), variables)));
  const inner = context
    .inFunction(result)
    .with({ recursion: undefined })
    .declare(...variables);
  const forDefault = inner
    .withoutExits()
    .with({ depth: 2, isInDefault: true, hidden: new Set([...inner.hidden, ...variables]) });
  const defaultsFrom = Math.max(fuel ? 1 : 0, variables.length - dice.below(3));
  const parameters = variables.map((variable, position) => ({
    variable,
    fallback: position >= defaultsFrom ? expression(variable.type, forDefault) : undefined,
  }));
  const callee = { name: `f${context.nextNumber()}`, parameters, result };
  const isEmpty = fuel && { kind: "chain", first: read(fuel), links: [{ operator: "<=", operand: literal(0n) }] };
  const base = fuel
    ? [onlyIf(isEmpty, { kind: "jump", keyword: "return", value: expression(result, inner.with({ depth: 2 })) })]
    : [];
  context.counts.nodesLeft += 8;
  const body = block(result, inner.with({ recursion: fuel && callee }), true);
  context.functions = [callee, ...context.functions];
  const outcome = context.newVariable(result);
  const firstCall = declare(outcome, call(callee, context.deeper()));
  context.declare(outcome);
  const shown = PRINTED_TYPES.includes(result) ? [{ kind: "print", values: [read(outcome)] }] : [];
  return [
    { kind: "def", callee, parameters, body: { ...body, statements: [...base, ...body.statements] } },
    firstCall,
    ...shown,
  ];
}
