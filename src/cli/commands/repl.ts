import { createRequire } from "node:module";
import { libFile } from "../../node/package-files.ts";
import { parseOptions, UsageError } from "../usage.ts";

export async function main(args: string[]): Promise<number> {
  if (parseOptions(args, {}).positionals.length > 0) {
    throw new UsageError("rpy repl takes no files: start it, and type `import NAME` to use NAME.rpy");
  }
  // A bundle of its own, so that no other command pays for loading it.
  const { repl }: typeof import("../repl/main.ts") = createRequire(import.meta.url)(libFile("repl.cjs"));
  return repl();
}
