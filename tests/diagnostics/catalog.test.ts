import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CATALOG, findExplanation, renderExplanation } from "../../src/diagnostics/catalog.ts";
import { diagnoseOnDisk } from "../support/on-disk.ts";
import { diagnose as diagnoseInMemory } from "../support/programs.ts";
import { referencePage } from "./reference-page.ts";

const MESSAGES = new URL("../../src/diagnostics/messages/", import.meta.url);

test("the catalog holds every message", async () => {
  const topics = await Promise.all(readdirSync(MESSAGES).map((name) => import(new URL(name, MESSAGES).href)));
  const codes = topics.flatMap(Object.values).flatMap((message) => message.entry?.code ?? []);
  expect(CATALOG.map(({ code }) => code).sort()).toEqual(codes.sort());
});

test("each number is used once", () => {
  const numbers = CATALOG.map(({ code }) => /^[EW]([0-5]\d{3})$/.exec(code)[1]);
  expect(numbers).toEqual([...new Set(numbers)]);
});

test("a code is found however it is typed", () => {
  for (const typed of ["E4001", "e4001", "4001"]) expect(findExplanation(typed).code).toBe("E4001");
  for (const typed of ["W4001", "400", ""]) expect(findExplanation(typed)).toBeUndefined();
});

test("an explanation is wrapped, and shows its examples", () => {
  const entry = { code: "E9999", title: "Title", explanation: "word ".repeat(20).trim(), wrong: "a\n\nb", right: "c" };
  expect(renderExplanation({ ...entry, files: { "m.rpy": "d\n" } })).toBe(
    `E9999: Title\n\n${"word ".repeat(16).trim()}\nword word word word\n\n` +
      "With this in m.rpy:\n\n    d\n\nWrong:\n\n    a\n\n    b\n\nRight:\n\n    c\n",
  );
});

test("the manual's page of diagnostics is current", async () => {
  await expect(referencePage()).toMatchFileSnapshot("../../docs/diagnostics.md");
});

test("a failure of the compiler is explained, without examples", () => {
  expect(renderExplanation(findExplanation("E5000"))).toMatch(
    /^E5000: The compiler itself failed\n\n.*--version`\.\n$/s,
  );
});

/** No program causes these on every machine. */
const WITHOUT_EXAMPLES = ["E5000", "W5009", "E5105", "E5106"];

describe.each(CATALOG.filter(({ code }) => !WITHOUT_EXAMPLES.includes(code)))(
  "$code",
  ({ code, wrong, right, files }) => {
    const diagnose = code.startsWith("E51") ? diagnoseOnDisk : diagnoseInMemory;

    test("is what the wrong example gets, with a hint", () => {
      const found = diagnose({ ...files, "main.rpy": typeof wrong === "string" ? wrong : wrong.make() });
      expect(found).toContainEqual(expect.objectContaining({ code, hint: expect.stringMatching(/\S/) }));
    });

    test("is mended by the right example", () => {
      expect(diagnose({ ...files, "main.rpy": right })).toEqual([]);
    });
  },
);
