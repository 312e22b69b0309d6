import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { createTar } from "nanotar";
import { filesUnder } from "../../node/file-host.ts";
import { libFile } from "../../node/package-files.ts";
import type { OutputFile } from "../write-files.ts";

/**
 * This copy of the package, as npm would pack it. A project that keeps it installs on any machine, which one that only
 * pointed to this folder would not.
 */
export function ownTarball(): OutputFile {
  const root = libFile("..");
  const { version, files }: { version: string; files: string[] } = JSON.parse(
    readFileSync(join(root, "package.json"), "utf8"),
  );
  const folders = files.filter((name) => !name.startsWith("!"));
  const paths = folders.flatMap((folder) => filesUnder(join(root, folder)).map((path) => `${folder}/${path}`));
  const entries = ["package.json", ...paths.filter((path) => !files.includes(`!${path}`))].map((path) => ({
    name: `package/${path}`,
    data: readFileSync(join(root, path)),
  }));
  const tar = createTar(entries, { attrs: { mtime: 0, mode: "644" } });
  return { path: `vendor/rpy-lang-${version}.tgz`, text: gzipSync(tar) };
}
