// A module has one state only while there is one of it. So a file is not copied if some other script of the project
// loads both it and the output.

import { dirname, posix } from "node:path";
import { pathBeside, pathWithin } from "../../modules/paths.ts";
import { entriesOf, isSearched, realPath, textOf } from "../../node/file-host.ts";
import { nearestManifest } from "../../node/manifest.ts";
import { COPIES_FOLDER, isGeneratedText } from "../destination.ts";
import { resolveFile } from "./imported-files.ts";

const SCRIPT = /(\.([cm]?[jt]s|[jt]sx|html|vue|svelte|astro)|\/package\.json)$/;

/** Any text in quotes that might be a path. To take too much for an import only leaves a file where it is. */
const QUOTED_PATH = /(?<=["'`])[^"'`\n<>(){};=]{1,200}(?=["'`])/g;

/** The search ends after so many files and folders, since a project without `package.json` has no clear bounds. */
const MOST_ENTRIES = 20_000;

function scriptsUnder(root: string): string[] {
  const scripts: string[] = [];
  const folders = [root];
  let room = MOST_ENTRIES;
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      if (room-- === 0) return scripts;
      if (!isSearched(entry.name) || entry.name === COPIES_FOLDER) continue;
      const path = posix.join(folder, entry.name);
      if (entry.isDirectory()) folders.push(path);
      else if (entry.isFile() && SCRIPT.test(path)) scripts.push(path);
    }
  }
  return scripts;
}

function projectOf(file: string, output: string): string {
  const holds = (folder: string): boolean => pathWithin(folder, file) !== undefined;
  return nearestManifest(dirname(file))?.folder ?? [realPath("."), dirname(output)].find(holds) ?? dirname(file);
}

function stemOf(path: string): string {
  return path.replace(/\.\w+$/, "").replace(/\/index$/, "");
}

/** For those of `files` that are shared with another script, the path of that script. */
export function findSharers(files: ReadonlySet<string>, output: string, spelt: string): Map<string, string> {
  const mentions = new Map<string, string[]>();
  for (const root of new Set([...files].map((file) => projectOf(file, output)))) {
    for (const script of scriptsUnder(root)) {
      const text = mentions.has(script) ? undefined : textOf(script);
      if (text === undefined || isGeneratedText(text)) continue;
      const paths = [...new Set(text.match(QUOTED_PATH))];
      mentions.set(
        script,
        paths.map((path) => (path.startsWith("/") ? posix.join(root, path) : pathBeside(script, path))),
      );
    }
  }
  // Only what names a known file is looked up on the disk.
  const stems = new Set([...mentions.keys(), ...files].map(stemOf));
  const isOutput = (path: string): boolean => [output, spelt].some((it) => pathWithin(it, `${path}/_`) !== undefined);
  const imports = new Map<string, string[]>();
  const importers = new Map<string, string[]>();
  const users = new Set<string>();
  for (const [script, paths] of mentions) {
    if (paths.some(isOutput)) users.add(script);
    const known = paths.filter((path) => stems.has(path) || stems.has(stemOf(path))).map(resolveFile);
    imports.set(script, known);
    for (const path of known) importers.set(path, [...(importers.get(path) ?? []), script]);
  }
  for (const user of users) for (const importer of importers.get(user) ?? []) users.add(importer);

  const loadedBy = new Map([...users].filter((user) => !files.has(user)).map((user) => [user, user]));
  for (const [script, user] of loadedBy) {
    for (const path of imports.get(script) ?? []) if (!loadedBy.has(path)) loadedBy.set(path, user);
  }
  return new Map([...loadedBy].filter(([path]) => files.has(path)));
}
