// Run by the build: it uses the command once, and saves the bytecode that V8 made on the way.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { libFile } from "../node/package-files.ts";
import { loadBundle } from "./code-cache.ts";

async function warmUp(program: string, folder: string): Promise<void> {
  const bundle = loadBundle<typeof import("./main.ts")>(libFile("command.cjs"));
  const { main } = bundle.exports;
  process.exitCode = (await main(["run", program])) || (await main(["build", program, "-o", folder]));
  writeFileSync(join(folder, "cache"), bundle.makeCache());
}

const [program = "", folder = ""] = process.argv.slice(2);
void warmUp(program, folder);
