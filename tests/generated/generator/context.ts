import * as t from "../model/types.ts";

// Few names, so that they often hide each other. Some are JavaScript's, and some a compiler might give a temporary.
const NAMES = ["a", "b", "x", "i", "value", "result", "subject", "index", "end_", "new", "arguments", "undefined"];

const { INT, REAL, BIG, ANY, BOOLEAN, STRING, INTS, PAIR, MAYBE, RESULT, SHAPE, RECORD } = t;

// A type that is listed twice is chosen twice as often.
export const MATCHED_TYPES = [INT, REAL, ANY, ANY, BOOLEAN, STRING, INTS, PAIR, MAYBE, RESULT, SHAPE, RECORD];
export const PRINTED_TYPES = [
  ...[INT, INT, INT, INT, INT, INT, INTS, BOOLEAN, REAL, BIG, ...MATCHED_TYPES],
  ...[t.GRID, t.BOX, t.REALS, t.ANYS, t.COUNTS, t.TABLE, t.ANY_TABLE, t.INT_SET, t.SHAPE_SET, t.ANY_SET],
];
export const TYPES = [
  ...[INT, INT, INT, INT, INT, INT, INTS, INTS, t.BOX, ...PRINTED_TYPES],
  ...[t.BIGS, t.TWO_INTS, t.STEP, t.STEP, t.THUNK, t.THUNKS, t.THUNKS, t.PROMISE, t.ASYNC_THUNK, t.ITERATOR],
];

const TOP_DEPTH = 6;

/** What may be written at one place of a program. */
export class Context {
  variables = [];
  functions = [];
  /** Variables that are in scope, and must not be assigned or not be used. */
  frozen = new Set();
  hidden = new Set();
  /** The type that `return` takes, and the type that `?` takes. */
  returns = undefined;
  propagates = undefined;
  mayAwait = true;
  mayYield = false;
  isInLoop = false;
  isInCollect = false;
  isInDefault = false;
  /** The enclosing function, if it may call itself. */
  recursion = undefined;
  depth = TOP_DEPTH;
  dice = undefined;
  /** Shared by all the contexts of a program. */
  counts = { lastNumber: 0, nodesLeft: 0 };

  constructor(grammar) {
    this.grammar = grammar;
  }

  get isTopLevel() {
    return this.depth === TOP_DEPTH;
  }

  with(changes = {}) {
    return Object.assign(new Context(), this, changes);
  }

  deeper() {
    return this.with({ depth: this.depth - 1 });
  }

  /** For the body of a function or a lambda. */
  inFunction(returns, isAsync = false) {
    const mutable = this.variables.filter((variable) => variable.isMutable);
    // The manual does not say whether a statement of a `collect` "would have assigned" what its lambdas assign.
    const frozen = this.isInCollect ? this.variables : mutable.filter((variable) => variable.isImplicit);
    return this.with({
      returns,
      propagates: returns === MAYBE || returns === RESULT ? returns : undefined,
      mayAwait: isAsync,
      mayYield: false,
      isInLoop: false,
      frozen: new Set([...this.frozen, ...frozen]),
    });
  }

  withoutExits() {
    return this.with({ returns: undefined, propagates: undefined, isInLoop: false, mayAwait: false, mayYield: false });
  }

  /** Each top-level statement may grow only so much. */
  mayGrow() {
    return this.depth > 0 && !this.dice.isSpent && this.counts.nodesLeft-- > 0;
  }

  nextNumber() {
    return ++this.counts.lastNumber;
  }

  newVariable(type, isMutable = false, others = []) {
    const free = NAMES.filter((name) => !others.some((other) => other.name === name));
    return { name: this.dice.pick(free), type, isMutable };
  }

  declare(...variables) {
    const isHidden = (outer) => variables.some((variable) => variable.name === outer.name);
    this.variables = [...variables, ...this.variables.filter((outer) => !isHidden(outer))];
    return this;
  }

  declareFunctions(...callees) {
    this.functions = [...callees, ...this.functions];
    return this;
  }

  readable(type) {
    return this.variables.filter((variable) => variable.type === type && !this.hidden.has(variable));
  }

  /** Those whose parts may be assigned. */
  changeable() {
    return this.variables.filter((variable) => !this.frozen.has(variable) && !this.hidden.has(variable));
  }

  assignable() {
    return this.changeable().filter((variable) => variable.isMutable);
  }
}
