import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import type { LibraryArea, LibraryEntry } from "../../src/library/entry.ts";
import { LIBRARY } from "../../src/library/library.ts";

const PAGE = fileURLToPath(new URL("../../docs/library.md", import.meta.url));

function heading({ name, signature }: LibraryEntry) {
  return `\`${name}${signature}\``;
}

function section({ title, entries }: LibraryArea) {
  const rows: LibraryEntry[][] = [];
  for (const entry of entries.filter(({ coveredBy }) => !coveredBy)) {
    const row = rows.at(-1);
    if (row?.[0].name === entry.name && row[0].description === entry.description) row.push(entry);
    else rows.push([entry]);
  }
  const lines = rows.map((row) => `| ${row.map(heading).join("<br>")} | ${row[0].description} |\n`);
  return `\n## ${title}\n\n| Signature | Description |\n|---|---|\n${lines.join("")}`;
}

test("the reference page lists what is declared", async () => {
  const [introduction] = readFileSync(PAGE, "utf8").split(/(?<=-->\n)/);
  await expect(introduction + LIBRARY.map(section).join("")).toMatchFileSnapshot(PAGE);
});
