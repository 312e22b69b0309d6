// What `npm run build` bundles into lib/, as options for esbuild. `hasTypes` adds a .d.ts file.

const commonJs = {
  format: "cjs",
  define: { "import.meta.url": "importMetaUrl" },
  inject: ["scripts/import-meta-url.mjs"],
  // `import()` becomes a lazy `require`, which needs no ES module loader.
  supported: { "dynamic-import": false },
};

const inPage = { platform: "browser", format: "iife", minify: true };

export const TARGETS = {
  // Generated code imports this one, and people step past it, so it stays readable.
  "runtime.js": { entry: "runtime/index.ts", platform: "neutral" },
  "index.js": { entry: "src/index.ts", platform: "browser", external: ["url"], hasTypes: true },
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
  "acorn.cjs": { entry: "acorn", format: "cjs", minify: true },
  "lsp.cjs": { entry: "src/lsp/server.ts", ...commonJs, minifyWhitespace: true, legalComments: "none" },
  "runner.cjs": { entry: "src/cli/runner/main.ts", ...commonJs, supported: {} },
  "runner-hooks.js": { entry: "src/cli/runner/hooks.ts" },
  "repl.cjs": { entry: "src/cli/repl/main.ts", ...commonJs, minifyWhitespace: true, legalComments: "none" },
  "repl-runner.cjs": { entry: "src/cli/repl/worker.ts", ...commonJs, supported: {} },
  "page.js": { entry: "src/cli/output/page-script.ts", platform: "browser", format: "iife", minify: true },
  "vite.js": { entry: "src/plugins/vite.ts", hasTypes: true },
  "esbuild.js": { entry: "src/plugins/esbuild.ts", hasTypes: true },
  "register.js": { entry: "src/plugins/register.ts" },
  "register-hooks.js": { entry: "src/plugins/register-hooks.ts" },
  "playground/page.html": { entry: "src/playground/page/page.html", loader: { ".html": "copy" }, outdir: "lib" },
  "playground/page.css": { entry: "src/playground/page/page.css", minify: true },
  "playground/page.js": { entry: "src/playground/page/main.ts", ...inPage, loader: { ".rpy": "text", ".in": "text" } },
  "playground/compiler.js": { entry: "src/playground/compiler/worker.ts", ...inPage, external: ["url"] },
  "playground/runner.js": { entry: "src/playground/runner/worker.ts", platform: "browser", minifyWhitespace: true },
  "warm-up.cjs": { entry: "src/cli/warm-up.ts", ...commonJs },
};
