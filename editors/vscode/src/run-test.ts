import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { ProcessExecution, ShellExecution, Task, TaskScope, tasks, Uri, workspace } from "vscode";
import { type Launch, withUsersNode } from "./launch.ts";

function packageFolder(folder: string): string | undefined {
  if (existsSync(join(folder, "package.json"))) return folder;
  return dirname(folder) === folder ? undefined : packageFolder(dirname(folder));
}

/** The server could run it too, but a terminal shows the whole report, and makes links of its places. */
export async function runTestInTerminal(launch: Launch, uri: string, name: string): Promise<void> {
  const { command, args, options } = withUsersNode(launch);
  await workspace.saveAll(false);
  const path = Uri.parse(uri).fsPath;
  const cwd = packageFolder(dirname(path)) ?? dirname(path);
  const all = [...args.slice(0, -1), "test", `--filter=${name}`, "--exact", "--", relative(cwd, path)];
  const execution = options.shell
    ? new ShellExecution(command, all, { cwd })
    : new ProcessExecution(command, all, { cwd, env: options.env ? { ELECTRON_RUN_AS_NODE: "1" } : {} });
  await tasks.executeTask(new Task({ type: "process" }, TaskScope.Workspace, `test ${name}`, "rpy", execution, []));
}
