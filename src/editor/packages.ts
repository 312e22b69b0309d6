import type { ModuleHost } from "../modules/host.ts";
import { findPackage, projectsAround, specifiersOf } from "../modules/packages.ts";

function entriesOf(value: unknown): [string, unknown][] {
  return value instanceof Object ? Object.entries(value) : [];
}

/** What the projects around a file depend on, nearest first. `@types/x` counts as `x`. */
export function dependenciesOf(host: ModuleHost, file: string): string[] {
  const names = [...projectsAround(file, host)].flatMap(({ manifest }) => {
    const { dependencies, peerDependencies, optionalDependencies, devDependencies } = manifest;
    return [dependencies, peerDependencies, optionalDependencies, devDependencies].flatMap(entriesOf);
  });
  const typed = names
    .filter(([name]) => name !== "@types/node")
    .map(([name]) => name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, ""));
  return [...new Set(typed)];
}

/** The specifiers that an installed package's `exports` lists, its own name among them. */
export function entriesOfPackage(host: ModuleHost, file: string, name: string): string[] {
  const found = findPackage(name, file, host);
  const subpaths = entriesOf(found?.manifest.exports).filter(([key]) => key.startsWith("."));
  if (subpaths.length === 0) return found ? [name] : [];
  const usable = subpaths.filter(([key, target]) => target !== null && !/\*|\.json$/.test(key));
  return usable.map(([key]) => name + key.slice(1));
}

/** Whether a file belongs to an RPython package that the importer is no part of, and so is reached by that one's name. */
export function isInOtherPackage(host: ModuleHost, importer: string, file: string): boolean {
  const [home] = projectsAround(file, host);
  if (!home || specifiersOf(home).length === 0) return false;
  return [...projectsAround(importer, host)].every(({ folder }) => folder !== home.folder);
}
