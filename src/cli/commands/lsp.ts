import { loadTool } from "../load-tool.ts";
import { parseOptions, UsageError } from "../usage.ts";

export async function main(args: string[]): Promise<number> {
  // The protocol names both; its library reads the process id for itself.
  const { positionals } = parseOptions(args, { stdio: { type: "boolean" }, clientProcessId: { type: "string" } });
  if (positionals.length > 0) throw new UsageError("rpy lsp takes no files: an editor starts it, and sends it theirs");
  const server = await loadTool<typeof import("../../lsp/server.ts")>("lsp.js");
  server.serve();
  return 0;
}
