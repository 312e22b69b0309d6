import * as v from "../model/values.ts";

const { INT, STRING } = v;

const CONSTRUCTORS = {
  [v.PAIR]: [["", INT, STRING]],
  [v.RECORD]: [["record", INT, STRING]],
  [v.MAYBE]: [["Just", INT], ["Nothing"]],
  [v.RESULT]: [
    ["Ok", INT],
    ["Err", STRING],
  ],
  [v.SHAPE]: [["Dot"], ["Circle", INT], ["Rect", INT, INT]],
};

const LITERALS = { [INT]: [0n, 1n, 2n, -1n, 3n], [STRING]: ["", "a", "😀"], [v.BOOLEAN]: [true, false] };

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
    if (LITERALS[type]) return { kind: "literal", value: dice.pick(LITERALS[type]) };
    if (type === v.INTS) {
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
  if (type === v.BOOLEAN) return [true, false].map((value) => () => ({ kind: "literal", value }));
  return [(maker) => maker.anything(type)];
}
