import { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { Worker } from "node:worker_threads";
import { type FileSystemCallbacks, serverFS } from "typescript/fs";
import { API } from "typescript/sync";

const DEFAULT_PATIENCE_SECONDS = 30;

/**
 * The API blocks this thread while it waits, so another must end a process that hangs. `turn` is odd during a request,
 * and `hasExpired` tells the two ends apart.
 */
const WATCHDOG = `
const { state, pid, patience } = require("node:worker_threads").workerData;
for (;;) {
  const turn = Atomics.load(state, 0);
  if (Atomics.wait(state, 0, turn, turn % 2 ? patience : Infinity) !== "timed-out") continue;
  Atomics.store(state, 1, 1);
  process.kill(pid, "SIGKILL");
  break;
}`;

/** TypeScript's native compiler, which runs as a child of this process. */
export class CompilerProcess {
  readonly api: API;
  /** Every path that it has asked the disk about, whether or not something was there. */
  readonly paths = new Set<string>();
  readonly #child: ChildProcess | undefined;
  readonly #watchdog: Worker | undefined;
  readonly #state = new Int32Array(new SharedArrayBuffer(8));
  readonly #patience = Number(process.env.RPY_TYPESCRIPT_TIMEOUT) || DEFAULT_PATIENCE_SECONDS;

  constructor(cwd: string) {
    // The API reads the pipes of its child through descriptors that only Node has.
    if (process.versions.bun || process.versions.deno)
      throw new Error("that needs Node.js, so start `rpy` with `node`");
    [this.api, this.#child] = withChild(() => new API({ cwd, fs: diskNoting(this.paths) }));
    // A failure to start shows at the first request.
    this.#child?.on("error", () => {});
    const pid = this.#child?.pid;
    if (pid === undefined) return;
    const workerData = { state: this.#state, pid, patience: this.#patience * 1000 };
    this.#watchdog = new Worker(WATCHDOG, { eval: true, workerData, execArgv: [] }).on("error", () => {});
    this.#watchdog.unref();
  }

  /** Throws, in words for the user, if the process dies or takes too long meanwhile. */
  within<T>(work: () => T): T {
    this.#nextTurn();
    try {
      return work();
    } catch (error) {
      if (Atomics.load(this.#state, 1)) throw new Error(`it gave no answer within ${this.#patience} seconds`);
      const reason = error instanceof Error ? error.message : String(error);
      throw new Error(/EOF|EPIPE|ECONNRESET/.test(reason) ? "its process ended" : reason.split("\n")[0]);
    } finally {
      this.#nextTurn();
    }
  }

  close(): void {
    // Asked politely, a process that hangs would stay.
    this.#child?.kill("SIGKILL");
    void this.#watchdog?.terminate();
    try {
      this.api.close();
    } catch {
      // It could not say goodbye, and has let go of the pipes all the same.
    }
  }

  #nextTurn(): void {
    Atomics.add(this.#state, 0, 1);
    Atomics.notify(this.#state, 0);
  }
}

function diskNoting(paths: Set<string>): FileSystemCallbacks {
  const useOS: typeof serverFS.useOS = serverFS.useOS;
  const note = (path: string): typeof serverFS.useOS => {
    paths.add(path);
    return serverFS.useOS;
  };
  const others = { readFile: useOS, realpath: useOS, stat: useOS, getAccessibleEntries: useOS } as const;
  return { ...others, writeFile: useOS, removeFile: useOS, fileExists: note, directoryExists: note };
}

/** The API keeps its child to itself. That child shares our standard error, where a crash would list every goroutine. */
function withChild(start: () => API): [API, ChildProcess | undefined] {
  let child: ChildProcess | undefined;
  const note = (message: unknown): void => {
    if (message instanceof Object && "process" in message && message.process instanceof ChildProcess) {
      child = message.process;
    }
  };
  const usual = process.env.GOTRACEBACK;
  process.env.GOTRACEBACK = usual ?? "none";
  subscribe("child_process", note);
  try {
    return [start(), child];
  } finally {
    unsubscribe("child_process", note);
    if (usual === undefined) delete process.env.GOTRACEBACK;
  }
}
