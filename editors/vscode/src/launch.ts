import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";

export interface Launch {
  readonly command: string;
  readonly args: string[];
  readonly options: { readonly env?: NodeJS.ProcessEnv; readonly shell?: boolean };
}

/** The setting comes first, then the compiler that a workspace folder has installed, then the one on the `PATH`. */
export function launchOf(setting: string, folders: readonly string[]): Launch {
  const installed = folders.map((folder) => resolve(folder, "node_modules/rpy-lang/lib/rpy.cjs")).find(existsSync);
  const given = /[/\\]/.test(setting) ? resolve(folders[0] ?? "", setting) : setting;
  const path = given || installed || "rpy";
  if (path.endsWith(".cjs")) {
    // The editor's own Node runs it, so none need be on the `PATH`.
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
    return { command: process.execPath, args: [path, "lsp"], options: { env } };
  }
  // On Windows npm installs a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  return { command: shell && given.includes(" ") ? `"${path}"` : path, args: ["lsp"], options: { shell } };
}

/** Tests want the Node that the project's native packages were built for, and the editor's own is Electron's. */
export function withUsersNode(launch: Launch, searchPath = process.env.PATH ?? ""): Launch {
  if (launch.command !== process.execPath) return launch;
  const name = process.platform === "win32" ? "node.exe" : "node";
  const folders = searchPath.split(delimiter).filter((folder) => folder !== "");
  const node = folders.map((folder) => resolve(folder, name)).find(existsSync);
  return node === undefined ? launch : { command: node, args: launch.args, options: {} };
}
