import { spawn } from "node:child_process";
import { once } from "node:events";
import { dirname, relative } from "node:path";
import * as lsp from "vscode-languageserver";
import { textOf } from "../node/file-host.ts";
import { nearestManifest } from "../node/manifest.ts";
import { libFile } from "../node/package-files.ts";
import { pathOf, type Workspace } from "./workspace.ts";

/** Its arguments are the URI of a file and the name of a test. */
export const RUN_TEST = "rpy.runTest";

const withPlainLineEnds = (text: string | undefined): string | undefined => text?.replace(/\r\n?/g, "\n");

/** Runs one test, in its package's folder as `npm test` would, and shows what `rpy test` prints. */
export async function runTest(
  connection: lsp.Connection,
  workspace: Workspace,
  uri: string,
  name: string,
): Promise<void> {
  const show = (type: lsp.MessageType, message: string): Promise<void> =>
    connection.sendNotification(lsp.ShowMessageNotification.type, { type, message });
  const path = pathOf(uri);
  const buffer = workspace.bufferOf(path)?.getText();
  if (buffer !== undefined && withPlainLineEnds(buffer) !== withPlainLineEnds(textOf(path))) {
    return show(lsp.MessageType.Warning, "Save the file first: a test runs from the disk.");
  }
  const cwd = nearestManifest(dirname(path))?.folder ?? dirname(path);
  const args = [libFile("rpy.cjs"), "test", `--filter=${name}`, "--exact", "--", relative(cwd, path)];
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const stop = (): void => void child.kill();
  process.on("exit", stop);
  let report = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      report += text;
    });
  }
  await once(child, "close").finally(() => process.off("exit", stop));
  await show(child.exitCode === 0 ? lsp.MessageType.Info : lsp.MessageType.Error, report.trimEnd());
}
