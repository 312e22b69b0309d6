import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromFragment, toFragment } from "../../src/playground/link.ts";
import { PINNED } from "./pinned.ts";

const packed = (content: string | Uint8Array) => `#v1=${deflateSync(content).toString("base64url")}`;

test("a stored link opens, and is the one in the manual", async () => {
  expect(await fromFragment(PINNED.fragment)).toEqual(PINNED.program);
  expect(readFileSync("docs/playground.md", "utf8")).toContain(PINNED.fragment);
});

test("a new link has the documented format", async () => {
  const [, payload] = /^#v1=([\w-]+)$/.exec(await toFragment(PINNED.program));
  expect(JSON.parse(inflateSync(Buffer.from(payload, "base64url")).toString())).toEqual(PINNED.program);
});

test("any text comes back, lone surrogates too", async () => {
  const text = fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)) });
  await fc.assert(
    fc.asyncProperty(text, text, async (source, input) => {
      expect(await fromFragment(await toFragment({ source, input }))).toEqual({ source, input });
    }),
    { examples: [["\ud800", "\ufeff\0"]] },
  );
});

test("the input may be left out, and other fields are ignored", async () => {
  expect(await fromFragment(packed('{"source":"1","title":"x"}'))).toEqual({ source: "1", input: "" });
});

test("a link that is cut short anywhere is damaged", async () => {
  for (let length = 1; length < PINNED.fragment.length; length++) {
    await expect(fromFragment(PINNED.fragment.slice(0, length))).rejects.toThrow("damaged");
  }
});

test.each([
  ["one changed character", PINNED.fragment.replace(/(?<=^.{30})./, (char) => (char === "A" ? "B" : "A"))],
  ["no base64", "#v1=%%%"],
  ["no JSON", packed("print(1)")],
  ["no UTF-8", packed(Buffer.from('{"source":"\xff"}', "latin1"))],
  ["null", packed("null")],
  ["a source that is no string", packed('{"source":1}')],
  ["an input that is no string", packed('{"source":"","input":[]}')],
])("a link with %s is damaged", async (_, fragment) => {
  await expect(fromFragment(fragment)).rejects.toThrow("damaged");
});

test("an unknown version is named", async () => {
  await expect(fromFragment("#v12=abc")).rejects.toThrow("has format 12, and this playground reads format 1");
});

test("what is too large is neither shared nor opened", async () => {
  const largest = { source: "x".repeat(1_000_000 - '{"source":"","input":""}'.length), input: "" };
  expect((await fromFragment(await toFragment(largest))).source).toHaveLength(largest.source.length);
  for (const source of [`${largest.source}x`, randomBytes(60_000).toString("base64")]) {
    await expect(toFragment({ source, input: "" })).rejects.toThrow("too large for a link");
    await expect(fromFragment(packed(JSON.stringify({ source, input: "" })))).rejects.toThrow("too large to open");
  }
});
