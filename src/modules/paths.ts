// Paths with `/`, for code that also runs where there is no `node:path`.

/** What `..` cannot leave: a Windows drive or share, or `/`. It is empty for a relative path. */
export function rootOf(path: string): string {
  return /^(?:[A-Za-z]:\/|\/\/[^/]+\/[^/]+\/|\/{0,2})/.exec(path)?.[0] ?? "";
}

export function normalizePath(path: string): string {
  const parts: string[] = [];
  const root = rootOf(path);
  for (const part of path.slice(root.length).split("/")) {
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

/**
 * The way from the folder that holds `file` to `target`; both are normalized and start at the same place. No relative
 * path leads to another drive, so that way is a `file:` URL, not yet encoded.
 */
export function pathFrom(file: string, target: string): string {
  const root = rootOf(target);
  if (root !== "" && root.toLowerCase() !== rootOf(file).toLowerCase()) {
    return `file://${root.startsWith("//") ? target.slice(2) : target.replace(/^\/?/, "/")}`;
  }
  const from = file.slice(root.length).split("/").slice(0, -1);
  const to = target.slice(root.length).split("/");
  let shared = 0;
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared += 1;
  return "../".repeat(from.length - shared) + to.slice(shared).join("/");
}

/** The path of `target` inside `folder`, or nothing if it lies outside. */
export function pathWithin(folder: string, target: string): string | undefined {
  const path = pathFrom(`${folder.replace(/\/$/, "")}/_`, target);
  return /^(\.\.\/|file:\/\/)/.test(path) ? undefined : path;
}
