import * as lsp from "vscode-languageserver";

/** The library answers a request only through a handler, so one that comes at the wrong time is given to this one. */
const REFUSE = "rpy/refuse";

/** Lets messages through only between `initialize` and `shutdown`, as the protocol asks. */
export class Lifecycle implements lsp.MessageStrategy {
  #stage: "new" | "serving" | "shut down" = "new";

  listen(connection: lsp.Connection): void {
    connection.onRequest(REFUSE, () =>
      this.#stage === "new"
        ? new lsp.ResponseError(lsp.ErrorCodes.ServerNotInitialized, "The first request must be `initialize`.")
        : new lsp.ResponseError(lsp.ErrorCodes.InvalidRequest, `The server is already ${this.#stage}.`),
    );
    connection.listen();
  }

  readonly handleMessage: lsp.MessageStrategy["handleMessage"] = (message, next) => {
    if (lsp.Message.isNotification(message)) {
      return this.#stage === "serving" || message.method === "exit" ? next(message) : undefined;
    }
    if (!lsp.Message.isRequest(message)) return next(message);
    if (this.#stage !== (message.method === "initialize" ? "new" : "serving")) {
      const refused: lsp.RequestMessage = { ...message, method: REFUSE };
      return next(refused);
    }
    this.#stage = message.method === "shutdown" ? "shut down" : "serving";
    return next(message);
  };
}
