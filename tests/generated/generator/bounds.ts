import { operationFor } from "../model/operations/index.ts";
import { INT, INTS, THUNK } from "../model/types.ts";
import { LARGEST_INT } from "../model/values.ts";
import { apply, blockOf, compared, declare, literal, onlyIf, printOf, read, update } from "./build.ts";

// The compiler leaves out checks that it can prove needless. These scenes set up such proofs with guards, counters
// and lengths, over very few variables, and then disturb them in every way before the checked operation comes.

const NUMBERS = [0n, 1n, 2n, -1n, 3n, 0n, 1n, -2n, LARGEST_INT, LARGEST_INT - 1n, -LARGEST_INT, 2n ** 52n];
const PAIRWISE = ["($0 + $1)", "($0 - $1)", "($0 + $1)", "($0 - $1)", "($0 * $1)", "($0 / $1)", "($0 % $1)"];

/** Applies the first operation that is written so, which is the one on `Int`s or their lists. */
const use = (text, ...operands) => apply(operationFor(text), ...operands);
const lengthOf = (list) => apply(operationFor("len($0)", INTS), list);
const element = (subject, index) => ({ kind: "part", subject, index });
const variable = (name, type, isMutable = true) => ({ name, type, isMutable });

/** It stands in a `defer`, so that the program goes on after its panic. */
export function boundsScene(dice) {
  const [xs, ys] = [variable("xs", INTS), variable("ys", INTS, false)];
  const [i, j, disturb] = [variable("i", INT), variable("j", INT), variable("disturb", THUNK, false)];
  const scene = new Scene(dice, xs, ys, [i, j]);
  const statements = [
    declare(xs, use("[$0, $1, $2]", literal(1n), literal(0n), literal(-1n))),
    declare(ys, dice.oneIn(3) ? use("$0[1:]", read(xs)) : read(xs)),
    ...[i, j].map((counter) =>
      declare(counter, dice.oneIn(2) ? scene.number() : use("pop($0)", use("[$0]", scene.number()))),
    ),
    declare(disturb, { kind: "lambda", parameters: [], returns: INT, body: blockOf([scene.change()], scene.number()) }),
  ];
  scene.disturb = disturb;
  const body = blockOf([...statements, ...scene.statements(dice.pick([1, 2, 3])), printOf(read(i), read(j), read(xs))]);
  return onlyIf(literal(true), { kind: "defer", body });
}

class Scene {
  isInLoop = false;
  disturb = undefined;

  constructor(dice, xs, ys, counters) {
    Object.assign(this, { dice, xs, ys, counters, integers: counters });
  }

  with(changes) {
    return Object.assign(new Scene(), this, changes);
  }

  number() {
    return literal(this.dice.pick(NUMBERS));
  }

  list() {
    return read(this.dice.oneIn(4) ? this.ys : this.xs);
  }

  /** Mostly the latest one, which the enclosing guard or loop is about. */
  integer() {
    return read(this.dice.oneIn(4) ? this.dice.pick(this.integers) : this.integers[0]);
  }

  term(depth) {
    const { dice } = this;
    const inner = () => this.term(depth - 1);
    const nests = depth > 0 && !dice.isSpent;
    return dice.weighted([
      [6, () => this.integer()],
      [3, () => this.number()],
      [3, () => lengthOf(this.list())],
      [nests && 6, () => use(dice.pick(PAIRWISE), inner(), inner())],
      [nests && 2, () => use(dice.pick(["min($0, $1)", "max($0, $1)", "mod($0, $1)"]), inner(), inner())],
      [nests && 1, () => use(dice.pick(["abs($0)", "(-$0)"]), inner())],
      [nests && 3, () => element(this.list(), inner())],
      [nests && 1, () => this.#choice(inner)],
      [nests && this.disturb ? 1 : 0, () => use("$0()", read(this.disturb))],
    ]);
  }

  #choice(inner) {
    const body = blockOf(
      this.dice.some(1, () => this.change()),
      inner(),
    );
    return { kind: "if", branches: [{ condition: this.condition(0), body }], otherwise: blockOf([], inner()) };
  }

  condition(depth) {
    const { dice } = this;
    const inner = () => this.condition(depth - 1);
    const within = [
      { operator: dice.pick(["<=", "<=", "<"]), operand: this.integer() },
      { operator: dice.pick(["<", "<", "<="]), operand: lengthOf(this.list()) },
    ];
    return dice.weighted([
      [6, () => compared(this.integer(), dice.pick(["<", "<=", ">", ">="]), this.term(depth))],
      [2, () => compared(this.term(depth), dice.pick(["<", "<=", ">", ">="]), this.integer())],
      [5, () => ({ kind: "chain", first: literal(dice.pick([0n, 0n, -1n])), links: within })],
      [2, () => use(dice.pick(["($0 == $1)", "($0 != $1)"]), this.integer(), this.term(0))],
      [depth > 0 && 4, () => ({ kind: dice.pick(["and", "or"]), left: inner(), right: inner() })],
      [depth > 0 && 2, () => use("(not $0)", inner())],
    ]);
  }

  change() {
    const { dice } = this;
    const target = read(dice.pick(this.counters));
    const operator = dice.pick(["+", "+", "-", "*"]);
    return dice.weighted([
      [4, () => update(target, INT, operator, this.number())],
      [2, () => ({ kind: "assign", target, value: this.term(1) })],
      [2, () => printOf(use("pop($0)", this.list()))],
      [1, () => ({ kind: "assign", target: read(this.xs), value: use("$0[1:]", this.list()) })],
      [1, () => use("append($0, $1)", this.list(), this.number())],
      [this.disturb ? 3 : 0, () => printOf(use("$0()", read(this.disturb)))],
    ]);
  }

  /** Shows a check that is missing: as a wrong element, a number out of range, or a negative zero. */
  probe() {
    const { dice } = this;
    const index = dice.oneIn(4) ? this.term(1) : this.integer();
    const arithmetic = () => use(dice.pick(PAIRWISE), this.integer(), this.term(1));
    return dice.weighted([
      [4, () => printOf(element(this.list(), index))],
      [2, () => ({ kind: "assign", target: element(this.list(), index), value: this.term(1) })],
      [3, () => printOf(arithmetic())],
      [1, () => printOf(use("(1.0 / $0 > 0.0)", arithmetic()))],
    ]);
  }

  /** A probe inside up to `depth` guards and loops, with disturbances before and after each. */
  statements(depth) {
    const { dice } = this;
    const body = (scene = this) => blockOf(scene.statements(depth - 1 - dice.below(2)));
    const inLoop = (integers = this.integers) => this.with({ isInLoop: true, integers });
    const leave = () => ({ kind: "jump", keyword: dice.pick(["break", "continue"]) });
    const disturbance = () =>
      dice.weighted([
        [8, () => this.change()],
        [1, () => onlyIf(this.condition(0), this.change())],
        [this.isInLoop && 3, () => onlyIf(this.condition(1), leave())],
        [1, () => ({ kind: "defer", body: blockOf([this.change()]) })],
      ]);
    const core = dice.weighted([
      [depth > 0 ? 0 : 1, () => this.probe()],
      [depth > 0 && 4, () => this.#branches(body)],
      [depth > 0 && 3, () => this.#for(depth, (counter) => body(inLoop([counter, ...this.integers])))],
      [depth > 0 && 2, () => this.#while(body(inLoop()))],
      [depth > 0 && 1, () => this.#snapshot(depth)],
    ]);
    const around = () => dice.some(1, disturbance);
    return [...around(), core, ...around(), ...(dice.oneIn(5) ? [this.probe()] : [])];
  }

  #branches(body) {
    const branches = [{ condition: this.condition(1), body: body() }];
    return { kind: "if", branches, otherwise: this.dice.oneIn(3) ? body() : undefined };
  }

  #for(depth, body) {
    const counter = variable(`k${depth}`, INT, false);
    const last = use("($0 - $1)", lengthOf(this.list()), literal(1n));
    const over = this.dice.weighted([
      [3, () => ({ from: literal(0n), to: lengthOf(this.list()), step: 1n })],
      [1, () => ({ from: last, to: literal(-1n), step: -1n })],
      [2, () => ({ from: this.term(1), to: this.term(1), step: this.dice.pick([1n, 2n, -1n]) })],
    ]);
    const pattern = { kind: "anything", variable: counter };
    return { kind: "for", pattern, over: { kind: "range", ...over }, body: body(counter) };
  }

  /** The step is deferred, so that `continue` cannot skip it, or else comes last. */
  #while({ statements }) {
    const [counter] = this.counters;
    const step = update(read(counter), INT, "+", literal(1n));
    const body = this.dice.oneIn(3) ? [{ kind: "defer", body: blockOf([step]) }, ...statements] : [...statements, step];
    return { kind: "while", condition: compared(read(counter), "<", lengthOf(this.list())), body: blockOf(body) };
  }

  #snapshot(depth) {
    const kept = variable(`kept${depth}`, INT, false);
    const rest = this.with({ integers: [kept, ...this.integers] }).statements(depth - 1);
    return onlyIf(literal(true), declare(kept, this.term(2)), ...rest);
  }
}
