// Paths with `/`, for code that also runs where there is no `node:path`.

export function normalizePath(path: string): string {
  const parts: string[] = [];
  const root = /^\/{0,2}/.exec(path)?.[0] ?? "";
  for (const part of path.split("/")) {
    if (part === "" || part === ".") continue;
    if (part !== "..") parts.push(part);
    else if (parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (root === "") parts.push(part);
  }
  return root + parts.join("/") || ".";
}

/** Where `relative` leads from the folder that holds `file`. */
export function pathBeside(file: string, relative: string): string {
  return normalizePath(file.slice(0, file.lastIndexOf("/") + 1) + relative);
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The way from the folder that holds `file` to `target`; both are normalized and start at the same place. */
export function pathFrom(file: string, target: string): string {
  const from = file.split("/").slice(0, -1);
  const to = target.split("/");
  let shared = 0;
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared += 1;
  return "../".repeat(from.length - shared) + to.slice(shared).join("/");
}
