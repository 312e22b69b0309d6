import { expect, test } from "vitest";
import * as runtime from "../../runtime/index.ts";
import { LIBRARY } from "../../src/library/library.ts";
import { parseSignature, parseType } from "../../src/syntax/parse.ts";

const entries = LIBRARY.flatMap((area) => area.entries);
const exported = new Map<string, unknown>(Object.entries(runtime));

test("every signature parses", () => {
  for (const { signature } of entries) {
    if (signature.startsWith(":")) expect(parseType(signature.slice(1)).kind, signature).toBe("namedType");
    else expect(parseSignature(signature).isBroken, signature).toBe(false);
  }
});

test("the runtime exports what the entries name", () => {
  for (const entry of entries.filter((entry) => entry.runtime)) {
    expect(exported.get(entry.runtime), entry.runtime).toBeTypeOf(
      entry.signature.startsWith(":") ? "number" : "function",
    );
  }
});

test("the compiler writes the code of just these", () => {
  const names = new Set(entries.filter((entry) => entry.runtime === undefined).map((entry) => entry.name));
  expect([...names].sort()).toEqual(["debug.breakpoint", "parse", "parse_json", "tryUnwrap", "tuple_get"]);
});
