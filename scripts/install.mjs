import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { ROOT } from "./lib-folder.mjs";

/** Installs the packages if any is missing, so that every script works on a fresh clone. */
export function install() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.every((name) => existsSync(`${ROOT}node_modules/${name}/package.json`))) return;
  // The settings of the npm command that called us, such as --global or --dry-run, are not meant for this one.
  const flags = "--include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run --no-json";
  // Standard output is left to the program that `npm start` runs.
  const { status } = spawnSync(`npm ci ${flags} --prefix .`, { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}
