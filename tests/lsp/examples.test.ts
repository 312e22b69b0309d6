// The editor's queries, asked all over real programs rather than at chosen places.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { completionsAt } from "../../src/editor/completion.ts";
import { hoverAt } from "../../src/editor/hover.ts";
import { mentionsOf } from "../../src/editor/mentions.ts";
import { outlineOf } from "../../src/editor/outline.ts";
import { Project } from "../../src/editor/project.ts";
import { rename } from "../../src/editor/rename.ts";
import { RenameRefused } from "../../src/editor/rename-checks.ts";
import { signatureHelpAt } from "../../src/editor/signature-help.ts";
import { fileHost } from "../../src/node/file-host.ts";

const paths = ["examples", "examples/sketch"].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".rpy"))
    .map((name) => `${folder}/${name}`),
);
const project = new Project(fileHost());

/** About `count` of them, evenly spread. */
const sample = (items, count: number) => items.filter((_, index) => index % Math.ceil(items.length / count) === 0);

test.each(paths)("a declaration of %s takes a fresh name, unless the old one is known outside", (path) => {
  const modules = project.load(paths);
  const module = modules.find(({ file }) => file.path === path);
  const declarations = mentionsOf(module).filter(({ role }) => role === "declaration");
  for (const { start, target } of sample(declarations, 12)) {
    try {
      expect(rename(project, modules, module, start, `${target.name}_2`)).not.toEqual([]);
    } catch (error) {
      if (!(error instanceof RenameRefused && /built in|data exchanged|JavaScript/.test(error.message))) throw error;
    }
  }
});

test.each(paths)("a line of %s that is cut short at a dot gets answers", (path) => {
  const text = readFileSync(path, "utf8");
  // In a one-line statement at least, the member that was written must be among the suggestions.
  for (const match of sample([...text.matchAll(/^ *(?:val \w+ = |return )?\w+\.(?=(\w+)\b.*(?<=[\w)])$)/gm)], 6)) {
    const offset = match.index + match[0].length;
    const cut = project.withTexts(new Map([[path, text.slice(0, offset) + text.slice(text.indexOf("\n", offset))]]));
    const module = cut.module(path);
    expect(completionsAt(cut, module.file, offset).suggestions.map(({ name }) => name)).toContain(match[1]);
  }
  for (let offset = 0; offset < text.length; offset += Math.ceil(text.length / 10)) {
    const cut = project.withTexts(new Map([[path, text.slice(0, offset)]]));
    const module = cut.module(path);
    const queries = [completionsAt, signatureHelpAt, () => hoverAt(module, offset), () => outlineOf(module)];
    for (const query of queries) expect(() => query(cut, module.file, offset)).not.toThrow();
  }
});
