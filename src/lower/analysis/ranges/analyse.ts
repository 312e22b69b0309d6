import { Effect, ownEffectOf } from "../../../check/analysis/effects.ts";
import type {
  Assign,
  Block,
  Call,
  CheckedModule,
  Comprehension,
  Expression,
  For,
  If,
  Index,
  Pattern,
  Target,
} from "../../../check/tree.ts";
import { kindOf } from "../../../check/types.ts";
import { forEachChild, type TreeNode } from "../../../check/walk.ts";
import { changesOf } from "./changes.ts";
import { both, equal, negated, type Operand, type Outcomes, ordered, TELLS_NOTHING } from "./conditions.ts";
import { Counts } from "./counts.ts";
import { ANY_INT, ANY_LENGTH, type Interval, union } from "./interval.ts";
import { Knowledge, type Moment, type Range } from "./knowledge.ts";
import { arithmeticRange, counterRange, libraryRange } from "./operations.ts";

/** What is proven about a module's `Int`s, so that lowering can leave out checks that cannot fail. */
export interface Ranges {
  of(node: Expression): Interval;
  /** The index is within the list, and not negative. */
  isInBounds(node: Index | Target): boolean;
  /** It adds or takes one from a variable that would need months of such steps to overflow. */
  isCount(node: Expression): boolean;
  /** It adds to a variable that is likely to pass 32 bits. */
  isRunningTotal(node: Expression): boolean;
}

/** Interval analysis (Cousot and Cousot, 1977) in one pass: a loop forgets what it changes, so none is iterated. */
export function analyseRanges(module: CheckedModule): Ranges {
  const analysis = new Analysis(module);
  analysis.visit(module.body);
  return analysis;
}

function isInt(node: Expression): boolean {
  return kindOf(node.type) === "Int";
}

function endsInJump({ statements, value }: Block): boolean {
  const kind = statements.at(-1)?.kind;
  return !value && (kind === "return" || kind === "break" || kind === "continue");
}

class Analysis implements Ranges {
  readonly #known = new Knowledge();
  readonly #counts: Counts;
  readonly #ranges = new Map<Expression, Range>();
  readonly #inBounds = new Set<Index | Target>();
  /** What the target of the compound assignment being visited holds. */
  #current: Range = ANY_INT;

  constructor(module: CheckedModule) {
    this.#counts = new Counts(module);
  }

  isCount(node: Expression): boolean {
    return this.#counts.isStep(node);
  }

  isRunningTotal(node: Expression): boolean {
    return this.#counts.isRunningTotal(node);
  }

  of(node: Expression): Range {
    if (node.kind === "literal" && typeof node.value === "number") return { low: node.value, high: node.value };
    return this.#ranges.get(node) ?? ANY_INT;
  }

  isInBounds(node: Index | Target): boolean {
    return this.#inBounds.has(node);
  }

  readonly visit = (node: TreeNode): void => {
    const known = this.#known;
    switch (node.kind) {
      case "literal":
        return;
      case "variable":
        this.#note(node, known.rangeOf(node.variable));
        return;
      case "current":
        this.#note(node, this.#current);
        return;
      case "arithmetic":
        this.visit(node.left);
        this.visit(node.right);
        if (isInt(node)) this.#note(node, arithmeticRange(node.operator, this.of(node.left), this.of(node.right)));
        return;
      case "negate":
        this.visit(node.operand);
        this.#note(node, arithmeticRange("-", { low: 0, high: 0 }, this.of(node.operand)));
        return;
      case "logical":
      case "comparison":
        this.#condition(node);
        return;
      case "call":
        this.#call(node);
        return;
      case "index":
        this.#element(node, undefined);
        return;
      case "assign":
        this.#assign(node);
        return;
      case "declare":
        if (node.value) this.visit(node.value);
        this.#declare(node.pattern, node.value);
        return;
      case "if":
        this.#if(node);
        return;
      case "block":
        this.#block(node, false);
        return;
      case "collect":
        this.#block(node.body, true);
        return;
      case "try":
      case "catch":
        this.#maybe(node.body);
        return;
      case "match":
        this.visit(node.subject);
        for (const { guard, body } of node.arms) this.#maybe(body, guard);
        return;
      case "while": {
        const mark = known.enter();
        known.allow(changesOf(node));
        this.#maybe(node.body, node.condition);
        known.leave(mark);
        return;
      }
      case "for":
        this.#for(node);
        return;
      case "comprehension":
        this.#comprehension(node);
        return;
      case "lambda":
      case "function":
      case "extern":
      case "class":
      case "test":
      case "defer":
        // A default may not run, so each child starts afresh.
        forEachChild(node, (child) => known.elsewhen(() => this.visit(child)));
        return;
      default:
        forEachChild(node, this.visit);
        if (ownEffectOf(node) === Effect.anything) known.runUnpredictableCode();
    }
  };

  #note(node: Expression, range: Range): void {
    if (range !== ANY_INT && isInt(node)) this.#ranges.set(node, range);
  }

  #declare(pattern: Pattern, value: Expression | undefined): void {
    const range = value ? this.of(value) : ANY_INT;
    if (pattern.kind === "tuplePattern" && value?.kind === "tuple") {
      for (const [index, element] of pattern.elements.entries()) this.#declare(element, value.elements[index]);
    } else if (pattern.kind === "binding") this.#counts.declare(pattern.variable, range);
    this.#bind(pattern, range);
  }

  #bind(pattern: Pattern, range: Range): void {
    if (pattern.kind === "binding")
      this.#known.define(pattern.variable, kindOf(pattern.type) === "Int" ? range : ANY_INT);
  }

  /** A block that may not run, or not to its end. */
  #maybe(body: Block, condition?: Expression): void {
    const mark = this.#known.enter();
    if (condition) this.#known.assume(this.#condition(condition).ifTrue);
    this.visit(body);
    this.#known.leave(mark);
  }

  /** In a `collect`, any statement may be abandoned halfway. */
  #block(node: Block, isCollect: boolean): void {
    const known = this.#known;
    for (const part of node.value ? [...node.statements, node.value] : node.statements) {
      const mark = known.enter();
      this.visit(part);
      if (isCollect) known.leave(mark);
    }
    for (const statement of node.statements) if (statement.kind === "defer") known.allow(changesOf(statement));
    if (node.value) this.#note(node, this.of(node.value));
  }

  #if(node: If): void {
    const known = this.#known;
    const whole = known.enter();
    for (const { condition, body } of node.branches) {
      const { ifTrue, ifFalse } = this.#condition(condition);
      const mark = known.enter();
      known.assume(ifTrue);
      this.visit(body);
      known.leave(mark);
      known.assume(ifFalse);
    }
    const bodies = node.branches.map((branch) => branch.body);
    if (node.otherwise) this.visit(node.otherwise);
    // After guards that all jump away, their conditions are known to be false.
    if (!bodies.every(endsInJump)) known.leave(whole);
    if (!node.otherwise || !isInt(node)) return;
    const values: Interval[] = [...bodies, node.otherwise].map((body) => this.of(body));
    this.#note(node, values.reduce(union));
  }

  #condition(node: Expression): Outcomes {
    const known = this.#known;
    if (node.kind === "not") return negated(this.#condition(node.operand));
    if (node.kind === "logical") {
      // `a or b` is `not (not a and not b)`.
      const asAnd = node.operator === "and" ? (outcomes: Outcomes): Outcomes => outcomes : negated;
      const left = asAnd(this.#condition(node.left));
      const mark = known.enter();
      known.assume(left.ifTrue);
      const right = asAnd(this.#condition(node.right));
      known.leave(mark);
      return asAnd({ ifTrue: both(left.ifTrue, right.ifTrue), ifFalse: [] });
    }
    if (node.kind === "comparison") {
      let outcomes = TELLS_NOTHING;
      let left = this.#operand(node.first);
      if (left.moment) this.#counts.compare(left.moment.variable);
      const mark = known.enter();
      for (const { operator, operand } of node.links) {
        const right = this.#operand(operand);
        const link = isInt(node.first) && isInt(operand) ? ordered(operator, left, right) : TELLS_NOTHING;
        outcomes = node.links.length === 1 ? link : { ifTrue: both(outcomes.ifTrue, link.ifTrue), ifFalse: [] };
        left = right;
        if (ownEffectOf(node) === Effect.anything) known.runUnpredictableCode();
      }
      known.leave(mark);
      return outcomes;
    }
    if (node.kind === "equality" && isInt(node.left) && isInt(node.right)) {
      const outcomes = equal(this.#operand(node.left), this.#operand(node.right));
      return node.isNegated ? negated(outcomes) : outcomes;
    }
    this.visit(node);
    return TELLS_NOTHING;
  }

  #operand(node: Expression): Operand {
    this.visit(node);
    return { range: this.of(node), moment: node.kind === "variable" ? this.#known.now(node.variable) : undefined };
  }

  #listIn(node: Expression | undefined): Moment | undefined {
    return node?.kind === "variable" && kindOf(node.type) === "List" ? this.#known.now(node.variable) : undefined;
  }

  #argumentRanges(call: Call): Range[] {
    return call.arguments.toSorted((a, b) => a.position - b.position).map(({ value }) => this.of(value));
  }

  #call(node: Call): void {
    forEachChild(node, this.visit);
    if (ownEffectOf(node) === Effect.anything) this.#known.runUnpredictableCode();
    if (node.callee.kind !== "library" || !isInt(node)) return;
    this.#note(node, libraryRange(node, this.#argumentRanges(node), this.#listIn(node.arguments[0]?.value)));
  }

  /** A write is checked after its value is evaluated, so the proof must last until then. */
  #element(node: Index | (Target & { kind: "indexTarget" }), written: Expression | undefined): void {
    this.visit(node.subject);
    const list = this.#listIn(node.subject);
    const { moment } = this.#operand(node.index);
    if (written) this.#assigned(written, ANY_INT);
    // Whatever comes next, the index has passed its check.
    const isSequence = kindOf(node.subject.type) === "List" || kindOf(node.subject.type) === "String";
    if (moment && isSequence) this.#known.assume([{ moment, range: { low: -ANY_LENGTH.high, high: ANY_LENGTH.high } }]);
    const { low, limit } = this.of(node.index);
    if (!list || !limit || low < 0 || limit.offset >= 0 || limit.list.variable !== list.variable) return;
    if (this.#known.isListAsAt(list) && this.#known.isListAsAt(limit.list)) this.#inBounds.add(node);
  }

  #assigned(value: Expression, current: Range): void {
    const outer = this.#current;
    this.#current = current;
    this.visit(value);
    this.#current = outer;
  }

  #assign({ target, value }: Assign): void {
    if (target.kind === "indexTarget") this.#element(target, value);
    else if (target.kind === "fieldTarget") {
      this.visit(target.subject);
      this.#assigned(value, ANY_INT);
    } else {
      this.#assigned(value, this.#known.rangeOf(target.variable));
      if (isInt(value)) this.#counts.assign(target.variable, value, this.of(value));
      this.#known.define(target.variable, isInt(value) ? this.of(value) : ANY_INT);
    }
  }

  #counter({ iterable, pattern }: Pick<For, "iterable" | "pattern">): void {
    this.visit(iterable);
    const isRange = iterable.kind === "call" && iterable.callee.kind === "library" && iterable.callee.name === "range";
    if (isRange) this.#bind(pattern, counterRange(this.#argumentRanges(iterable)));
  }

  #for(node: For): void {
    this.#counter(node);
    const mark = this.#known.enter();
    this.#known.allow(changesOf(ownEffectOf(node) === Effect.none ? node.body : node));
    this.visit(node.body);
    this.#known.leave(mark);
  }

  #comprehension(node: Comprehension): void {
    const known = this.#known;
    const changes = changesOf(node);
    const mark = known.enter();
    for (const clause of node.clauses) {
      if (clause.kind === "ifClause") known.assume(this.#condition(clause.condition).ifTrue);
      else {
        this.#counter(clause);
        known.allow(changes);
      }
    }
    if (node.key) this.visit(node.key);
    this.visit(node.value);
    known.leave(mark);
  }
}
