import type { ErrorPayload, ViteDevServer } from "vite";
import { absolutePath } from "../../node/file-host.ts";

interface Served {
  readonly dependencies: readonly string[];
  /** Until the next change of one of them. */
  error: ErrorPayload["err"] | undefined;
}

/** Keeps pages up to date with what Vite cannot know: that a module's code rests on the types of other files. */
export class Development {
  readonly #server: ViteDevServer;
  /** By Vite's id. */
  readonly #served = new Map<string, Served>();

  constructor(server: ViteDevServer) {
    this.#server = server;
    server.middlewares.use((request, _, next) => {
      // Without this mark, Vite serves a file of an extension that it does not know as it is.
      request.url = request.url?.replace(/(?<=\.rpy\?)(?=(.*&)?worker_file)/, "import&");
      next();
    });
    server.watcher.on("all", (_, path) => this.#noteChange(absolutePath(path)));
    // Vite tells an error once, to the pages that are connected. After a reload that may be only the page that is leaving.
    server.ws.on("connection", (socket) => {
      const err = [...this.#served.values()].find(({ error }) => error)?.error;
      if (err) socket.send(JSON.stringify({ type: "error", err }));
    });
  }

  note(id: string, dependencies: readonly string[], error: Served["error"]): void {
    this.#served.set(id, { dependencies, error });
  }

  #noteChange(path: string): void {
    const { moduleGraph, ws } = this.#server;
    let mayBeMended = false;
    for (const [id, served] of this.#served) {
      const module = moduleGraph.getModuleById(id);
      if (served.dependencies.includes(path)) {
        // Of an importer, Vite would only renew the URLs.
        if (module) moduleGraph.invalidateModule(module);
        mayBeMended ||= served.error !== undefined;
        this.#served.delete(id);
      } else if (moduleGraph.getModulesByFile(path)) {
        // The edit may have taken away the import of the faulty file. If not, the page will ask for that again.
        mayBeMended ||= served.error !== undefined;
        served.error = undefined;
      }
    }
    // A module that failed to load has told Vite of no imports.
    if (mayBeMended) ws.send({ type: "full-reload" });
  }
}
