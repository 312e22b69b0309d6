import { loadTool } from "../load-tool.ts";
import { parseOptions, UsageError } from "../usage.ts";

export async function main(args: string[]): Promise<number> {
  if (parseOptions(args, {}).positionals.length > 0) {
    throw new UsageError("rpy repl takes no files: start it, and type `import NAME` to use NAME.rpy");
  }
  const { repl } = await loadTool<typeof import("../repl/main.ts")>("repl.js");
  return repl();
}
