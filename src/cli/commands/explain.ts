import { CATALOG, findExplanation, renderExplanation } from "../../diagnostics/catalog.ts";
import { paletteOf, STDOUT, write } from "../terminal.ts";
import { parseOptions, UsageError } from "../usage.ts";

export async function main(args: string[]): Promise<number> {
  const [code, extra] = parseOptions(args, {}).positionals;
  if (extra !== undefined) throw new UsageError("name one code: rpy explain CODE");
  if (code === undefined) {
    write(STDOUT, CATALOG.map((entry) => `${entry.code}  ${entry.title}\n`).join(""));
    return 0;
  }
  const entry = findExplanation(code);
  if (entry === undefined) throw new UsageError(`there is no diagnostic ${code}; rpy explain lists them all`);
  write(STDOUT, renderExplanation(entry, await paletteOf(STDOUT)));
  return 0;
}
