import { pathBeside, pathFrom, pathWithin, rootOf } from "./paths.ts";

/** `C:/a` and `//server/share/a` become `C/a` and `server/share/a`. */
export function withRootAsFolder(path: string): string {
  return path.replace(/^\/+|(?<=^[A-Za-z]):/, "");
}

/**
 * Gives a function that says where a file lies from the deepest folder that holds all these absolute paths. If they
 * are on several drives, each drive counts as a folder.
 */
export function mirrorOf(files: readonly string[]): (file: string) => string {
  const [first = "/"] = files;
  const root = rootOf(first);
  let folder = pathBeside(first, ".");
  while (files.some((file) => pathWithin(folder, file) === undefined)) {
    if (folder === root) return withRootAsFolder;
    folder = pathBeside(folder, ".");
  }
  const inside = `${folder.replace(/\/$/, "")}/_`;
  return (file) =>
    rootOf(file).toLowerCase() === root.toLowerCase() ? pathFrom(inside, file) : withRootAsFolder(file);
}

/** The way from the folder of `file` to `target`, as a path that leaves no folder: each step up is a folder `_`. */
export function asInnerPath(file: string, target: string): string {
  const way = pathFrom(file, target);
  return way.startsWith("file://") ? withRootAsFolder(target) : way.replace(/(?<=^|\/)\.\.(?=\/)/g, "_");
}
