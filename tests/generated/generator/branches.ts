import { BOOLEAN } from "../model/types.ts";
import { blockOf, onlyIf } from "./build.ts";
import { block, expression } from "./choose.ts";
import { MATCHED_TYPES } from "./context.ts";
import { jump } from "./jumps.ts";
import { coveringPatterns, PatternMaker } from "./patterns.ts";

export const expressions = (type, context, isExpected) => [
  [3, () => conditional(type, context, isExpected)],
  [2, () => match(type, context, isExpected)],
];

export const statements = (context, nests) => [
  [nests && 2, () => conditional(undefined, context)],
  [nests && 1, () => match(undefined, context)],
  [context.isInLoop || context.returns ? 3 : 0, () => onlyIf(expression(BOOLEAN, context), jump(context))],
];

/** Without a type, it is a statement. */
function conditional(type, context, isExpected = false) {
  const { dice } = context;
  const branch = (body) => ({ condition: expression(BOOLEAN, context), body: body() });
  const plain = () => block(type, context, isExpected);
  const leaving = () => blockOf([jump(context)]);
  const branches = [
    branch(type && dice.oneIn(context.returns || context.isInLoop ? 4 : 20) ? leaving : plain),
    ...(dice.oneIn(4) ? [branch(plain)] : []),
  ];
  return { kind: "if", branches, otherwise: type || dice.oneIn(2) ? plain() : undefined };
}

function match(type, context, isExpected = false) {
  const { dice } = context;
  const matched = dice.pick(MATCHED_TYPES);
  const subject = expression(matched, context);
  const arm = (makePattern, hasGuard) => {
    const maker = new PatternMaker(context);
    const pattern = makePattern(maker);
    const inner = context.with().declare(...maker.bound);
    return { pattern, guard: hasGuard ? expression(BOOLEAN, inner) : undefined, body: block(type, inner, isExpected) };
  };
  if (dice.oneIn(4)) {
    const arms = [arm((maker) => maker.test(matched), false), arm(() => ({ kind: "anything" }), false)];
    return { kind: "match", subject, arms, isIfVal: true };
  }
  const tests = dice.some(2, () => arm((maker) => maker.test(matched), dice.oneIn(3)));
  return {
    kind: "match",
    subject,
    arms: [...tests, ...coveringPatterns(matched, dice).map((make) => arm(make, false))],
  };
}
