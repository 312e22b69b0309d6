import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Replaces the file in one step, so that a running test or a second build never meets half of it. */
export function writeToLib(name, content) {
  const path = join(ROOT, "lib", name);
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, content, { mode: String(content).startsWith("#!") ? 0o755 : 0o644 });
  renameSync(draft, path);
}

export function removeFromLib(isStale) {
  for (const name of readdirSync(join(ROOT, "lib")).filter(isStale)) rmSync(join(ROOT, "lib", name), { force: true });
}
