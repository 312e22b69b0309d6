import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { describe, test } from "vitest";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const MISSING = "no Chromium was found; put one on PATH, or set RPY_CHROMIUM to its executable";

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function findChromium(): string | undefined {
  const { RPY_CHROMIUM, PATH = "" } = process.env;
  const candidates = RPY_CHROMIUM
    ? [RPY_CHROMIUM]
    : COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  return candidates.find((path) => existsSync(path));
}

/** A suite that needs Chromium. Without one it says that it was skipped, and under CI it fails. */
export function describeInBrowser(name: string, suite: () => void): void {
  if (findChromium() !== undefined) {
    describe(name, suite);
  } else if (process.env.CI) {
    test(name, () => {
      throw new Error(MISSING);
    });
  } else {
    process.stderr.write(`Skipped "${name}": ${MISSING}.\n`);
    describe.skip(name, suite);
  }
}

export async function launchBrowser() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: findChromium(), args: QUIET });
}

const CONTENT_TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".json": "application/json",
  ".css": "text/css",
};

/** Serves a folder on loopback. `/` is its index.html, or else an empty page. */
export async function serve(folder: string): Promise<{ url: string; close(): void }> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const path = join(folder, pathname === "/" ? "index.html" : decodeURIComponent(pathname));
    const body = await readFile(path).catch(() => (pathname === "/" ? "<!doctype html>" : undefined));
    const type = `${CONTENT_TYPES[extname(path)] ?? "text/plain"}; charset=utf-8`;
    response.writeHead(body === undefined ? 404 : 200, { "content-type": type }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close(): void {
      server.close();
      server.closeAllConnections();
    },
  };
}
