import * as v from "../model/values.ts";

// Few names, so that they often hide each other. Some are JavaScript's, and some a compiler might give a temporary.
const NAMES = ["a", "b", "x", "i", "value", "result", "subject", "index", "end_", "new", "arguments", "undefined"];

const { INT, BOOLEAN, STRING, INTS, PAIR, MAYBE, RESULT, SHAPE, RECORD } = v;

export const MATCHED_TYPES = [INT, BOOLEAN, STRING, INTS, PAIR, MAYBE, RESULT, SHAPE, RECORD];
export const PRINTED_TYPES = [INT, INT, INT, INT, INTS, ...MATCHED_TYPES, v.GRID, v.BOX, v.COUNTS, v.TABLE];
export const TYPES = [INT, INT, INT, INT, INTS, INTS, ...PRINTED_TYPES, v.STEP, v.THUNK, v.THUNKS, v.THUNKS];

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
  isInLoop = false;
  isInCollect = false;
  isInDefault = false;
  /** The enclosing function, if it may call itself. */
  recursion = undefined;
  depth = 6;
  dice = undefined;
  /** Shared by all the contexts of a program. */
  counts = { lastNumber: 0, nodesLeft: 0 };

  with(changes = {}) {
    return Object.assign(new Context(), this, changes);
  }

  deeper() {
    return this.with({ depth: this.depth - 1 });
  }

  /** For the body of a function or a lambda. */
  inFunction(returns) {
    const mutable = this.variables.filter((variable) => variable.isMutable);
    return this.with({
      returns,
      propagates: returns === MAYBE || returns === RESULT ? returns : undefined,
      isInLoop: false,
      frozen: new Set([...this.frozen, ...mutable.filter((variable) => variable.isImplicit)]),
      // The evaluator does not follow a failed variable into the closures that read it.
      hidden: new Set([...this.hidden, ...(this.isInCollect ? mutable : [])]),
    });
  }

  withoutExits() {
    return this.with({ returns: undefined, propagates: undefined, isInLoop: false });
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

  readable(type) {
    return this.variables.filter((variable) => variable.type === type && !this.hidden.has(variable));
  }

  assignable() {
    return this.variables.filter((one) => one.isMutable && !this.frozen.has(one) && !this.hidden.has(one));
  }
}
