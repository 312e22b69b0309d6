export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly options?: Readonly<Record<string, string>>;
  /** Only the command in use is loaded. Its `main` gives the exit status. */
  load(): Promise<{ main(args: string[]): Promise<number> }>;
}

const NO_CACHE = { "--no-cache": "Neither read nor write the cache" };

export const COMMANDS: Readonly<Record<string, Command>> = {
  new: {
    usage: "NAME [--template KIND]",
    summary: "Start a project in a new folder",
    options: { "--template KIND": "command (default), server, web or library" },
    load: () => import("./commands/new.ts"),
  },
  run: {
    usage: "FILE [-- ARGS]",
    summary: "Compile and run a program; `rpy FILE` does the same",
    options: {
      "--watch": "Run again whenever a source changes",
      "--inspect-brk[=PORT]": "Wait for a debugger, and stop at the first line",
      ...NO_CACHE,
    },
    load: () => import("./commands/run.ts"),
  },
  build: {
    usage: "FILE... [-o DIR]",
    summary: "Write JavaScript modules, source maps and declarations",
    options: {
      "-o, --out DIR": "Where to write (default: dist)",
      "--bundle": "Make each NAME.js self-contained",
      "--minify": "Shrink the JavaScript",
      "--html": "Add a page, NAME.html, that runs the program",
      "--source-map KIND": "file (default), inline or none",
      "--watch": "Build again whenever a source changes",
      ...NO_CACHE,
    },
    load: () => import("./commands/build.ts"),
  },
  check: {
    usage: "FILE...",
    summary: "Report errors and warnings",
    options: { "--format KIND": "text (default), or json on standard output", ...NO_CACHE },
    load: () => import("./commands/check.ts"),
  },
  test: {
    usage: "[PATH...]",
    summary: "Run the test blocks of files and folders",
    options: {
      "--filter TEXT": "Run only the tests whose names hold this text",
      "--exact": "Take that text for the whole name",
      "--timeout SECONDS": "Fail a test that takes longer (default: 60; 0 for no limit)",
      "--coverage": "Show the lines that no test ran, and write coverage/lcov.info",
      "--reporter KIND": "text (default), or junit for XML",
      "--watch": "Run again whenever a source changes",
      ...NO_CACHE,
    },
    load: () => import("./commands/test.ts"),
  },
  fmt: {
    usage: "[--check] PATH...",
    summary: "Format files and folders in place; `-` reads standard input and prints",
    options: { "--check": "Change nothing: list the files that would change, and fail if there are any" },
    load: () => import("./commands/fmt.ts"),
  },
  repl: {
    usage: "",
    summary: "Try code at a prompt, or from a pipe",
    load: () => import("./commands/repl.ts"),
  },
  lsp: {
    usage: "",
    summary: "Serve an editor, on standard input and output",
    options: { "--stdio": "Accepted because some editors add it; it changes nothing" },
    load: () => import("./commands/lsp.ts"),
  },
  playground: {
    usage: "[-o DIR]",
    summary: "Serve the playground on this machine, or write it to a folder",
    options: {
      "--port PORT": "Where to listen (default: 7420, or a free port if that is taken)",
      "-o, --out DIR": "Write the site for hosting, and serve nothing",
    },
    load: () => import("./commands/playground.ts"),
  },
  explain: {
    usage: "[CODE]",
    summary: "Explain a diagnostic, or list them all",
    load: () => import("./commands/explain.ts"),
  },
};
