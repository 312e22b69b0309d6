import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { errorCode } from "../../../runtime/host/platform.ts";
import { reasonOf } from "../../../runtime/host/reasons.ts";
import { serveSite } from "../../playground/server.ts";
import { buildSite, PAGE, PAGE_MARK } from "../../playground/site.ts";
import { STDOUT, write } from "../terminal.ts";
import { parseOptions, UsageError } from "../usage.ts";
import { writeAtomically } from "../write-files.ts";

/** A browser keeps the draft by port, so the same one is tried first every time. */
const USUAL_PORT = 7420;
const ANY_PORT = 0;
const LAST_PORT = 65_535;

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new UsageError(`--port must be a number from 0 to ${LAST_PORT}, not "${text}"`);
}

function writeSite(folder: string): void {
  const page = join(folder, PAGE);
  if (existsSync(page) && statSync(page).isFile() && !readFileSync(page, "utf8").includes(PAGE_MARK)) {
    throw new UsageError(`${page} is not a playground, and would be replaced; choose another folder`);
  }
  writeAtomically([...buildSite()].map(([name, text]) => ({ path: resolve(folder, name), text })));
  write(STDOUT, `Wrote the playground to ${page}\n`);
}

async function serve(chosenPort: number | undefined): Promise<void> {
  const site = buildSite();
  const port = chosenPort ?? USUAL_PORT;
  const { server, url } = await serveSite(site, port).catch((error: unknown) => {
    if (chosenPort === undefined) return serveSite(site, ANY_PORT);
    const reason = errorCode(error) === "EADDRINUSE" ? "it is in use" : reasonOf(error);
    throw new UsageError(`cannot listen on port ${port}: ${reason}; choose another, or --port 0 for any free one`);
  });
  write(STDOUT, `The playground is at ${url}\nPress Ctrl-C to stop.\n`);
  await once(server, "close");
}

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, { port: { type: "string" }, out: { type: "string", short: "o" } });
  if (positionals.length > 0) throw new UsageError("rpy playground takes no file; to write the site, use --out DIR");
  if (values.out === undefined) await serve(values.port === undefined ? undefined : portOf(values.port));
  else if (values.port === undefined) writeSite(values.out);
  else throw new UsageError("--out writes the site and --port serves it; choose one");
  return 0;
}
