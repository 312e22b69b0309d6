import type { ModuleHost } from "../modules/host.ts";
import { pathBeside } from "../modules/paths.ts";

type Json = Readonly<Record<string, unknown>>;

function asObject(value: unknown): Json {
  return value instanceof Object ? { ...value } : {};
}

function manifestAt(host: ModuleHost, path: string): Json | undefined {
  try {
    const content = host.read(path);
    if (content === undefined) return undefined;
    return asObject(JSON.parse(typeof content === "string" ? content : new TextDecoder().decode(content)));
  } catch {
    return undefined;
  }
}

/** The paths that a file of this name would have in the folder of another, and in each folder around that. */
function* outward(file: string, name: string): Generator<string> {
  const folders = file.split("/").slice(0, -1);
  for (let count = folders.length; count > 0; count--) yield pathBeside(`${folders.slice(0, count).join("/")}/`, name);
}

/** What the projects around a file depend on, nearest first. `@types/x` counts as `x`. */
export function dependenciesOf(host: ModuleHost, file: string): string[] {
  const names = [...outward(file, "package.json")].flatMap((path) => {
    const { dependencies, peerDependencies, optionalDependencies, devDependencies } = manifestAt(host, path) ?? {};
    return [dependencies, peerDependencies, optionalDependencies, devDependencies].flatMap((it) =>
      Object.keys(asObject(it)),
    );
  });
  const typed = names
    .filter((name) => name !== "@types/node")
    .map((name) => name.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, ""));
  return [...new Set(typed)];
}

/** The specifiers that an installed package's `exports` lists, its own name among them. */
export function entriesOfPackage(host: ModuleHost, file: string, name: string): string[] {
  for (const path of outward(file, `node_modules/${name}/package.json`)) {
    const manifest = manifestAt(host, path);
    if (!manifest) continue;
    const subpaths = Object.entries(asObject(manifest.exports)).filter(([key]) => key.startsWith("."));
    if (subpaths.length === 0) return [name];
    const usable = subpaths.filter(([key, target]) => target !== null && !/\*|\.json$/.test(key));
    return usable.map(([key]) => name + key.slice(1));
  }
  return [];
}
