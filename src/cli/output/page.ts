import { readFileSync } from "node:fs";
import { parse } from "node:path";
import { encodePath } from "../../emit/source-map.ts";
import { libFile } from "../../node/package-files.ts";
import type { PageData } from "./page-data.ts";
import type { Script } from "./script.ts";

/** Tells a page that may be written again from one of the user's. */
export const PAGE_MARK = '<meta name="generator" content="rpy">';

const STYLE = `
:root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --ink: #1d2129; --faint: #5f6775; --edge: #d9dde3; --bad: #b3261e; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14161a; --card: #1d2026; --ink: #e6e8ec; --faint: #9aa3b1; --edge: #333842; --bad: #ff9a91; }
}
body { margin: 0; background: var(--page); color: var(--ink); font: 1rem/1.5 system-ui, sans-serif; }
main { max-width: 56rem; margin: 0 auto; padding: 2rem 1rem; }
header { display: flex; flex-wrap: wrap; gap: 0 1rem; align-items: baseline; justify-content: space-between; }
h1 { margin: 0; font-size: 1.25rem; overflow-wrap: anywhere; }
#status { margin: 0; color: var(--faint); font-size: 0.875rem; }
pre { margin: 0.75rem 0; padding: 1rem; overflow-x: auto; background: var(--card); border: 1px solid var(--edge); border-radius: 0.5rem; font: 0.875rem/1.5 ui-monospace, Menlo, Consolas, monospace; }
pre:empty { display: none; }
#panic { border-left: 0.25rem solid var(--bad); }
#panic::first-line { color: var(--bad); font-weight: bold; }
.stderr { color: var(--bad); }
.stdin { font-weight: bold; }
`;

function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A page that runs a bundle and needs no other file. The bundle is carried as JSON, where no text can end its tag. */
export function renderPage({ path, code, map }: Script, hasMap: boolean): string {
  const name = parse(path).name;
  const data: PageData = { url: encodePath(`${name}.page.js`), code, map: hasMap ? map : undefined };
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${PAGE_MARK}
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(name)}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
<main>
<header><h1>${escapeHtml(name)}</h1><p id="status" role="status">Running</p></header>
<noscript><p>This program needs JavaScript to run.</p></noscript>
<pre id="output" role="log" aria-label="Output" tabindex="0"></pre>
<pre id="panic" role="alert" tabindex="0"></pre>
</main>
<script id="program" type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${readFileSync(libFile("page.js"), "utf8")}</script>
</body>
</html>
`;
}
