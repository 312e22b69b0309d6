// The slower steps of a build, which only an installed or measured package needs.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT, writeToLib } from "./lib-folder.mjs";
import { TARGETS, TOOLS } from "./targets.mjs";

function inScratchFolder(action) {
  const folder = mkdtempSync(join(tmpdir(), "rpy-build-"));
  try {
    action(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A target marked `hasTypes` declares its whole interface in its entry file, so that one file is enough. */
export function writeDeclarations() {
  inScratchFolder((folder) => {
    const flags = ["--noCheck", "--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--rootDir", "."];
    execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags, "--outDir", folder], {
      cwd: ROOT,
      stdio: ["ignore", 2, 2],
    });
    for (const [name, { entry, hasTypes }] of Object.entries({ ...TARGETS, ...TOOLS })) {
      if (!hasTypes) continue;
      writeToLib(name.replace(/\.js$/, ".d.ts"), readFileSync(join(folder, entry.replace(/\.ts$/, ".d.ts"))));
    }
  });
}

/** The packages that are bundled ask for their notices to go with them. */
export function writeLicences(inputs) {
  const folders = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  const notices = [...new Set(folders)].sort().flatMap((folder) =>
    readdirSync(join(ROOT, folder))
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `${folder.split("node_modules/").pop()}\n\n${readFileSync(join(ROOT, folder, name), "utf8")}`),
  );
  writeToLib("THIRD-PARTY-LICENSES.txt", notices.join(`\n${"-".repeat(80)}\n\n`));
}

export function writeCodeCache() {
  inScratchFolder((folder) => {
    const stdio = ["ignore", "ignore", 2];
    execFileSync(process.execPath, [join(ROOT, "lib/warm-up.cjs"), join(ROOT, "scripts/warm-up.rpy"), folder], {
      stdio,
    });
    writeToLib("command.cjs.cache", readFileSync(join(folder, "cache")));
  });
}
