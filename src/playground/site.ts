import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { libFile } from "../node/package-files.ts";

export const PAGE = "index.html";
/** Tells a page that was written here from one of the user's own. */
export const PAGE_MARK = '<meta name="generator" content="rpy playground">';

/** The text of each file, by its name. */
export type Site = ReadonlyMap<string, string>;

function part(name: string): string {
  return readFileSync(libFile(`playground/${name}`), "utf8");
}

/** Workers are made from blobs because those inherit this policy on any host, with no header to configure. */
function policyFor(script: string): string {
  return [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' blob:`,
    "worker-src blob:",
    // CodeMirror writes its own style sheets.
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

function embeddedWorker(name: string): string {
  const json = JSON.stringify(part(`${name}.js`)).replaceAll("<", "\\u003c");
  return `<script type="application/json" id="${name}-code">${json}</script>`;
}

/** The page holds all that it needs, so it can forbid every request, even to its own server. */
function page(): string {
  const script = part("page.js");
  const head = [
    PAGE_MARK,
    `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">`,
    `<style>${part("page.css")}</style>`,
  ];
  const scripts = [embeddedWorker("compiler"), embeddedWorker("runner"), `<script>${script}</script>`];
  return part("page.html").replace(/<!-- (head|scripts) -->/g, (_, slot) =>
    (slot === "head" ? head : scripts).join("\n"),
  );
}

export function buildSite(): Site {
  const site = new Map([[PAGE, page()]]);
  // Only a full build gathers the notices.
  const notices = libFile("THIRD-PARTY-LICENSES.txt");
  if (existsSync(notices)) site.set("playground-licenses.txt", readFileSync(notices, "utf8"));
  return site;
}
