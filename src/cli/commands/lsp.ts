import { createRequire } from "node:module";
import { libFile } from "../../node/package-files.ts";
import { parseOptions, UsageError } from "../usage.ts";

export async function main(args: string[]): Promise<number> {
  // The protocol names both; its library reads the process id for itself.
  const { positionals } = parseOptions(args, { stdio: { type: "boolean" }, clientProcessId: { type: "string" } });
  if (positionals.length > 0) throw new UsageError("rpy lsp takes no files: an editor starts it, and sends it theirs");
  // A bundle of its own, so that no other command pays for loading the protocol.
  const server: typeof import("../../lsp/server.ts") = createRequire(import.meta.url)(libFile("lsp.cjs"));
  server.serve();
  return 0;
}
