import fc from "fast-check";
import { expect, test } from "vitest";
import * as rt from "../../runtime/index.ts";
import { panicOf, SEEDED } from "./support.ts";

const texts = fc.string({ unit: fc.constantFrom("a", "b", "é", "\uffff", "😀", "😁"), maxLength: 80, size: "max" });
const positions = fc.integer({ min: -90, max: 90 });

test("length, index and slice go by code point", () => {
  const property = fc.property(texts, positions, positions, (text, from, to) => {
    const characters = [...text];
    expect(rt.textLength(text)).toBe(characters.length);
    expect(rt.textSlice(text, from, to)).toBe(characters.slice(from, to).join(""));
    expect(rt.textSlice(text, from)).toBe(characters.slice(from).join(""));
    if (characters.at(from)) expect(rt.textAt(text, from)).toBe(characters.at(from));
    else expect(panicOf(() => rt.textAt(text, from))).toContain(`the length is ${characters.length}`);
  });
  fc.assert(property, SEEDED);
});

test("what is known of a string carries over to its slices and joins", () => {
  const steps = fc.array(fc.tuple(fc.nat(9), fc.nat(3), texts, positions, positions), { maxLength: 30, size: "max" });
  const property = fc.property(steps, (all) => {
    const made = [""];
    for (const [which, kind, other, from, to] of all) {
      const old = made.at(-1 - (which % made.length));
      const joins = [
        [old, other],
        [other, old],
        [old, old.length < 500 ? old : ""],
      ][kind];
      const text = joins ? rt.joinTexts(...joins) : rt.textSlice(old, from % 9, to < 0 ? to % 9 : undefined);
      const characters = joins ? [...joins.join("")] : [...old].slice(from % 9, to < 0 ? to % 9 : undefined);
      const measured = rt.measured(text);
      expect(Array.from({ length: measured.length }, (_, i) => measured.at(i))).toEqual(characters);
      made.push(text);
    }
  });
  fc.assert(property, SEEDED);
});

test("long strings of one length are not mistaken for each other", () => {
  const rows = ["ab", "😀", "é—", "😁"].map((part) => part.repeat(100_000));
  const copies = rows.map(() => "");
  for (let i = 0; i < 200_000; i++) {
    rows.forEach((row, r) => {
      if (i < rt.textLength(row)) copies[r] += rt.textAt(row, i);
    });
  }
  expect(copies).toEqual(rows);
});

test("a string that names a property of objects is a string like any other", () => {
  for (const text of ["__proto__", "constructor", "0".repeat(40)]) {
    expect([rt.textLength(text), rt.textLength(text)]).toEqual([text.length, text.length]);
  }
});

test("order is that of code points, which UTF-8 shares", () => {
  const byBytes = (a: string, b: string) => Buffer.compare(Buffer.from(a), Buffer.from(b));
  const property = fc.property(fc.array(texts), texts, texts, (list, a, b) => {
    expect(Math.sign(rt.compareText(a, b))).toBe(byBytes(a, b));
    expect(rt.sorted(list)).toEqual(list.toSorted(byBytes));
  });
  fc.assert(property, SEEDED);
});

test.each(["ana@example.com", "a.b+tag@mail.example.org", "josé@exemplo.com.br"])("%s is an address", (text) => {
  expect(rt.isEmail(text)).toBe(true);
});

test.each(["", "@b.c", "a@b", "a@b.", "a@.c", "a b@c.d", "a@b.c@d.e", "a..b@c.d", "a@-b.c", "a@b.c\n"])(
  "%j is no address",
  (text) => {
    expect(rt.isEmail(text)).toBe(false);
  },
);
