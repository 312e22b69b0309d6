import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const FIXTURES = fileURLToPath(new URL("../../fixtures", import.meta.url));

/** These have harnesses of their own. */
const OTHER_KINDS = ["stepping", "format"];

export interface Fixture {
  /** Its path under fixtures/, without an extension. */
  name: string;
  folder: string;
  /** The entry's name without `.rpy`, which the files of expectations share. */
  stem: string;
}

/** A fixture is a `.rpy` file, or a folder that holds a `main.rpy`. */
export function findFixtures(folder = FIXTURES, prefix = ""): Fixture[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    const stem = entry.name.replace(/\.rpy$/, "");
    const name = prefix + stem;
    if (!entry.isDirectory()) return stem === entry.name ? [] : [{ name, folder, stem }];
    if (OTHER_KINDS.includes(name)) return [];
    return existsSync(join(path, "main.rpy")) ? [{ name, folder: path, stem: "main" }] : findFixtures(path, `${name}/`);
  });
}
