import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as rt from "../../runtime/index.ts";
import { Just, Nothing, tuple } from "../../runtime/index.ts";
import { Counter, chain, data, panicOf, SEEDED } from "./support.ts";

describe("printing", () => {
  test.each<[unknown, string]>([
    [[true, undefined, 2n, -0], "[True, (), 2, -0]"],
    [['"\\\n\t\r\0\x1bé😀'], String.raw`["\"\\\n\t\r\x00\x1bé😀"]`],
    [tuple([tuple([1]), []]), "((1,), [])"],
    [new Map([[tuple([1, 2]), ["a"]]]), '{(1, 2): ["a"]}'],
    [[new Set([1, 2]), new Set(), new Map()], "[{1, 2}, set(), {}]"],
    [{ then$: 1, __proto__$: 2, toString: 3 }, "{then = 1, __proto__ = 2, toString = 3}"],
    [data("Rect", 3, data("Dot")), "Rect(3, Dot)"],
    [[new Just(Nothing), new Just(undefined), Nothing], "[Just(Nothing), Just(()), Nothing]"],
    [new Counter(), "Counter(count = 0)"],
    [[() => 1, new Date(0), Promise.resolve()], "[<function>, <Date>, <Promise>]"],
  ])("case %#", (value, text) => {
    expect(rt.show(value)).toBe(text);
  });

  test("a value inside itself is cut, and a value met twice is not", () => {
    const shared = [1];
    const counter = new Counter();
    counter.count = [shared, counter, shared];
    expect(rt.show(counter)).toBe("Counter(count = [[1], ..., [1]])");
  });
});

describe("equality", () => {
  const counter = new Counter();
  const dict = (...keys: number[]) => rt.dictOf(keys.map((key) => [tuple([key]), [key]]));

  test.each<[unknown, unknown, boolean]>([
    [{ a: 1, b: [2] }, { b: [2], a: 1 }, true],
    [{ a: 1 }, { a: 1, b: 2 }, false],
    [{ a: undefined }, { b: undefined }, false],
    [[1, 2], tuple([1, 2]), false],
    [[], {}, false],
    [[0], [-0], true],
    [data("A", 1), data("B", 1), false],
    [new Just(1), { value: 1 }, false],
    [dict(1, 2), dict(2, 1), true],
    [dict(1, 2), dict(1, 3), false],
    [rt.setOf([tuple([1]), tuple([2])]), rt.setOf([tuple([2]), tuple([1])]), true],
    [new Set(), new Map(), false],
    [[counter], [counter], true],
    [new Counter(), new Counter(), false],
  ])("case %#", (left, right, isEqual) => {
    expect([rt.equals(left, right), rt.equals(right, left)]).toEqual([isEqual, isEqual]);
  });

  test("NaN is unequal and unordered, even inside one and the same list", () => {
    const list = [NaN];
    expect([rt.equals(list, list), rt.listHas(list, NaN), rt.compare(list, list)]).toEqual([false, false, NaN]);
  });

  test("cycles end, however they branch", () => {
    const knot = (mark: number) => {
      const list: unknown[] = [];
      list.push(list, list, list, mark);
      return list;
    };
    expect([rt.equals(knot(1), knot(1)), rt.equals(knot(1), knot(2))]).toEqual([true, false]);
    expect(rt.unique([knot(1), knot(2), knot(1)])).toHaveLength(2);
  });

  test("shared parts are not compared once for each path to them", () => {
    const tower = () => chain(200, 0, (below) => tuple([below, below]));
    expect(rt.equals(tower(), tower())).toBe(true);
  });
});

test.each<[string, (next: unknown) => unknown, number]>([
  ["data", (next) => new Just(next), 6],
  ["tuples", (next) => tuple([next, 1]), 5],
  ["records", (next) => ({ next }), 9],
])("a chain of 100,000 %s is compared, hashed and printed", (_, link, widthOfLink) => {
  const [one, same, other] = [1, 1, 2].map((end) => chain(100_000, end, link));
  expect([rt.equals(one, same), rt.equals(one, other)]).toEqual([true, false]);
  expect(rt.setOf([one, same, other]).size).toBe(2);
  expect(rt.show(one)).toHaveLength(100_000 * widthOfLink + 1);
  expect(panicOf(() => rt.assertEqual("a", "b", one, other))).toMatch(/first difference at ….*: 1 != 2$/);
});

describe("keys", () => {
  test("a dict with compound keys behaves as one keyed by their text", () => {
    const step = fc.tuple(fc.constantFrom("set", "set", "remove", "get"), fc.nat(6), fc.nat(6));
    const property = fc.property(fc.array(step, { maxLength: 300, size: "max" }), (steps) => {
      const dict = new Map();
      const model = new Map();
      steps.forEach(([action, x, y], value) => {
        const key = tuple([x, value % 2 ? { y, z: "z" } : { z: "z", y }]);
        if (action === "set") {
          rt.dictSet(dict, key, value);
          model.set(`${x},${y}`, value);
        } else if (action === "remove") expect(rt.removeKey(dict, key)).toBe(model.delete(`${x},${y}`));
        else expect(rt.dictGetOr(dict, key, undefined)).toBe(model.get(`${x},${y}`));
      });
      expect(rt.values(dict)).toEqual([...model.values()]);
    });
    fc.assert(property, { ...SEEDED, numRuns: 100 });
  });

  test("keys that JavaScript adds are found", () => {
    const set = rt.setOf([tuple([1])]);
    set.add(tuple([2]));
    expect(rt.hasKey(set, tuple([2]))).toBe(true);
  });

  test("instances count by identity, and keys of different kinds live together", () => {
    const [a, b] = [new Counter(), new Counter()];
    const set = rt.setOf([a, b, a, tuple([a]), tuple([b]), tuple([a]), 1, "1", tuple([0]), tuple([-0])]);
    expect(set.size).toBe(7);
  });

  test("a Unit value is told from a missing key", () => {
    const dict = rt.dictOf([["a", undefined]]);
    expect([rt.dictAt(dict, "a"), rt.show(rt.dictGet(dict, "a"))]).toEqual([undefined, "Just(())"]);
  });

  test("a loop notices one key replaced by another, but not changes elsewhere", () => {
    const loop = (change: (set: Set<unknown>) => void) => {
      const set = rt.setOf([1, 2]);
      const seen = [];
      for (const element of rt.iterate(set)) {
        seen.push(element);
        change(set);
      }
      return seen;
    };
    expect(panicOf(() => loop((set) => rt.removeKey(set, 2) && set.add(3)))).toContain("set changed during a loop");
    expect(panicOf(() => loop((set) => set.add(3)))).toContain("set changed during a loop");
    expect(loop((set) => rt.removeKey(rt.keySet(set), 1) && rt.removeKey(set, 9))).toEqual([1, 2]);
  });
});

describe("sorting", () => {
  test("numbers, short lists and long", () => {
    const lists = fc.oneof(
      fc.array(fc.integer(), { maxLength: 99, size: "max" }),
      fc.array(fc.maxSafeInteger(), { maxLength: 99, size: "max" }),
    );
    fc.assert(
      fc.property(lists, (list) => void expect(rt.sorted(list)).toEqual(list.toSorted((a, b) => a - b))),
      SEEDED,
    );
  });

  test("is stable, and puts NaN last", () => {
    const zeros = rt.repeatList([0, -0], 20);
    expect(rt.sorted(zeros)).toEqual(zeros);
    expect(rt.sorted([NaN, Infinity, 1, NaN, Infinity, -1])).toEqual([-1, 1, Infinity, Infinity, NaN, NaN]);
  });
});

test("callbacks get only their own arguments, and may change the list", () => {
  expect(rt.map([5], (...received) => received)).toEqual([[5]]);
  expect(rt.mapElements("a", (...received) => received)).toEqual([["a"]]);
  const list = [1, 2, 3, 4];
  expect(rt.map(list, () => list.pop())).toStrictEqual([4, 3]);
});
