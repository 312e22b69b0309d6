// What `npm run build` bundles into lib/, as options for esbuild. `hasTypes` adds a .d.ts file.

const commonJs = {
  format: "cjs",
  define: { "import.meta.url": "importMetaUrl" },
  inject: ["scripts/import-meta-url.mjs"],
  // `import()` becomes a lazy `require`, which needs no ES module loader.
  supported: { "dynamic-import": false },
};

const inPage = { platform: "browser", format: "iife", minify: true };

/** Each stands alone: the command for the sake of its start-up, and the API and the playground for browsers. */
export const TARGETS = {
  // Generated code imports this one, and people step past it, so it stays readable.
  "runtime.js": { entry: "lib/parts/runtime.js", platform: "neutral" },
  "index.js": { entry: "src/index.ts", platform: "browser", external: ["url"], hasTypes: true, minifyWhitespace: true },
  "rpy.cjs": { entry: "src/cli/rpy.ts", ...commonJs },
  // Small and ready to run as a script, since every start reads it: see src/cli/code-cache.ts.
  "command.cjs": {
    entry: "src/cli/main.ts",
    ...commonJs,
    minify: true,
    legalComments: "none",
    banner: { js: "(function (module, require, __filename) {" },
    footer: { js: "return module.exports})" },
    alias: { acorn: "./scripts/lazy-acorn.cjs" },
    external: ["./acorn.cjs"],
  },
  // Loaded only for a program that imports JavaScript.
  "typescript.js": { entry: "src/typescript/reader.ts" },
  "acorn.cjs": { entry: "acorn", format: "cjs", minify: true },
  "load.cjs": { entry: "src/cli/load.ts", format: "cjs" },
  "runner.cjs": { entry: "src/cli/runner/main.ts", ...commonJs, supported: {} },
  "runner-hooks.js": { entry: "src/cli/runner/hooks.ts" },
  "repl-runner.cjs": { entry: "src/cli/repl/worker.ts", ...commonJs, supported: {} },
  "page.js": { entry: "src/cli/output/page-script.ts", platform: "browser", format: "iife", minify: true },
  "playground/page.html": { entry: "src/playground/page/page.html", loader: { ".html": "copy" }, outdir: "lib" },
  "playground/page.css": { entry: "src/playground/page/page.css", minify: true },
  "playground/page.js": { entry: "src/playground/page/main.ts", ...inPage, loader: { ".rpy": "text", ".in": "text" } },
  "playground/compiler.js": { entry: "src/playground/compiler/worker.ts", ...inPage, external: ["url"] },
  "playground/runner.js": { entry: "src/playground/runner/worker.ts", platform: "browser", minifyWhitespace: true },
  "warm-up.cjs": { entry: "src/cli/warm-up.ts", ...commonJs },
};

/** These share one copy of the compiler. */
export const TOOLS = {
  "lsp.js": { entry: "src/lsp/server.ts" },
  "repl.js": { entry: "src/cli/repl/main.ts" },
  "vite.js": { entry: "src/plugins/vite.ts", hasTypes: true },
  "esbuild.js": { entry: "src/plugins/esbuild.ts", hasTypes: true },
  "content-mapper.js": { entry: "src/plugins/content-mapper.ts" },
  "register.js": { entry: "src/plugins/register.ts" },
  "register-hooks.js": { entry: "src/plugins/register-hooks.ts" },
};

export const SHARED_PREFIX = "shared-";

export const TOOL_OPTIONS = {
  splitting: true,
  outdir: "lib",
  chunkNames: `${SHARED_PREFIX}[hash]`,
  minifyWhitespace: true,
  legalComments: "none",
  // For the CommonJS packages in them, which require Node's modules.
  banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
};
