import { TYPE_TESTS } from "../model/patterns.ts";
import * as t from "../model/types.ts";

const { INT, STRING } = t;

const CONSTRUCTORS = {
  [t.PAIR]: [["", INT, STRING]],
  [t.RECORD]: [["record", INT, STRING]],
  [t.MAYBE]: [["Just", INT], ["Nothing"]],
  [t.RESULT]: [
    ["Ok", INT],
    ["Err", STRING],
  ],
  [t.SHAPE]: [["Dot"], ["Circle", INT], ["Rect", INT, INT], ["Shape.Ring", INT]],
};

const LITERALS = {
  [INT]: [0n, 1n, 2n, -1n, 3n],
  [STRING]: ["", "a", "😀"],
  [t.BOOLEAN]: [true, false],
  [t.REAL]: [1, 0.5, 0, -1.5],
  [t.ANY]: [1n, 2n, 0n, 0.5, "a", true],
};

/** Makes one pattern, and keeps the variables that it binds. */
export class PatternMaker {
  bound = [];

  constructor(context, mayBind = true) {
    this.context = context;
    this.mayBind = mayBind;
  }

  binding(type, isMutable = false) {
    const variable = this.context.newVariable(type, isMutable, this.bound);
    this.bound.push(variable);
    return { kind: "anything", variable };
  }

  anything(type) {
    return this.mayBind && !this.context.dice.oneIn(4) ? this.binding(type) : { kind: "anything" };
  }

  /** A pattern that may fail to match. */
  test(type) {
    const { dice } = this.context;
    const part = (inner) => (dice.oneIn(2) ? this.test(inner) : this.anything(inner));
    if (this.mayBind && dice.oneIn(5)) {
      const plain = new PatternMaker(this.context, false);
      return { ...this.anything(type), kind: "either", parts: [plain.test(type), plain.test(type)] };
    }
    if (type === t.ANY && !dice.oneIn(3)) {
      const held = dice.pick(Object.keys(TYPE_TESTS));
      return { kind: "typeTest", type: held, part: held === t.ANYS ? this.anything(held) : part(held) };
    }
    if (LITERALS[type]) return { kind: "literal", value: dice.pick(LITERALS[type]) };
    if (type === t.INTS) {
      const before = dice.some(2, () => part(INT));
      const rest = dice.oneIn(2) ? this.anything(type) : undefined;
      return { kind: "list", before, rest, after: rest ? dice.some(1, () => part(INT)) : [] };
    }
    const [tag, ...fields] = dice.pick(CONSTRUCTORS[type]);
    return { kind: "tagged", tag, parts: fields.map(part) };
  }
}

/** Ways to make the last patterns of a `match`, which together take every value. */
export function coveringPatterns(type, dice) {
  if (dice.oneIn(2) && CONSTRUCTORS[type]) {
    return CONSTRUCTORS[type].map(([tag, ...fields]) => (maker) => ({
      kind: "tagged",
      tag,
      parts: fields.map((field) => maker.anything(field)),
    }));
  }
  if (type === t.BOOLEAN) return [true, false].map((value) => () => ({ kind: "literal", value }));
  return [(maker) => maker.anything(type)];
}
