// Run by the build: it uses the command once, and saves the bytecode that V8 made on the way.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { libFile } from "../node/package-files.ts";
import { loadBundle } from "./code-cache.ts";

async function warmUp(program: string, folder: string): Promise<void> {
  const bundle = loadBundle<typeof import("./main.ts")>(libFile("command.cjs"));
  const { main } = bundle.exports;
  // A program this simple is run in another way.
  const simple = join(folder, "simple.rpy");
  writeFileSync(simple, "print_line(1)");
  process.env.RPY_CACHE_DIR = join(folder, "remembered");
  for (const args of [
    ["run", program],
    ["build", program, "-o", folder],
    ["build", program, "-o", folder],
    ["run", simple],
  ]) {
    process.exitCode ||= await main(args);
  }
  writeFileSync(join(folder, "cache"), bundle.makeCache());
}

const [program = "", folder = ""] = process.argv.slice(2);
void warmUp(program, folder);
