import type { Worker } from "node:worker_threads";
import type { JobModule } from "../runner/job.ts";
import { startThread } from "../runner/thread.ts";
import { STDERR, STDOUT, write } from "../terminal.ts";
import { INTERRUPTED, type LineSource } from "./lines.ts";
import { type Reply, type Request, type RunResult, SHARED } from "./protocol.ts";

/** After this long without an answer to Ctrl-C, the code is taken to be somewhere that does not listen. */
const PATIENCE_MILLISECONDS = 2000;

/** The main thread's side of the thread that runs a session's code. */
export class Runner {
  /** Settles, with a status, when the thread ends: the program called `exit`, or ran out of memory. */
  readonly ended: Promise<number>;
  readonly #shared = new Int32Array(new SharedArrayBuffer(Object.keys(SHARED).length * Int32Array.BYTES_PER_ELEMENT));
  readonly #worker: Worker;
  readonly #lines: LineSource;
  #finish: ((result: RunResult) => void) | undefined;
  #patience: NodeJS.Timeout | undefined;
  #isStuck = false;

  constructor(lines: LineSource) {
    this.#lines = lines;
    this.#worker = startThread("repl-runner.cjs", this.#shared);
    this.#worker.on("message", (reply: Reply) => {
      if (reply.kind === "result") this.#finish?.(reply);
      else void this.#answer(reply.prompt);
    });
    this.ended = new Promise((resolve) => this.#worker.on("exit", resolve));
  }

  get isRunning(): boolean {
    return this.#finish !== undefined;
  }

  /** Runs a module whose imports have run, and asks for the text of some of its exports. */
  async run(module: JobModule, shown: readonly string[] = []): Promise<RunResult> {
    const result = await new Promise<RunResult>((resolve) => {
      this.#finish = resolve;
      this.#send({ kind: "run", module, shown });
    });
    clearTimeout(this.#patience);
    this.#finish = undefined;
    this.#patience = undefined;
    this.#isStuck = false;
    Atomics.store(this.#shared, SHARED.stop, 0);
    return result;
  }

  interrupt(): void {
    if (this.#isStuck) {
      // Exiting would wait for the thread, which may be blocked in the system.
      this.#lines.close();
      process.removeAllListeners("SIGINT").kill(process.pid, "SIGINT");
    }
    Atomics.store(this.#shared, SHARED.stop, 1);
    this.#send({ kind: "interrupt" });
    this.#patience ??= setTimeout(() => {
      this.#isStuck = true;
      write(STDERR, "This JavaScript cannot be interrupted. Wait for it, or press Ctrl-C again to end the session.\n");
    }, PATIENCE_MILLISECONDS);
  }

  /** Ends the line that the program's output has left open, if it has. */
  finishLine(): void {
    if (Atomics.exchange(this.#shared, SHARED.midLine, 0)) write(STDOUT, "\n");
  }

  stop(): void {
    void this.#worker.terminate();
  }

  async #answer(prompt: string): Promise<void> {
    // A callback that runs behind the prompt must not take the entry being typed.
    const line = this.isRunning ? await this.#lines.read(prompt, "input") : undefined;
    if (line === INTERRUPTED) this.interrupt();
    if (this.#lines.isTerminal) Atomics.store(this.#shared, SHARED.midLine, 0);
    this.#send({ kind: "line", text: typeof line === "string" ? line : undefined });
    Atomics.store(this.#shared, SHARED.answered, 1);
    Atomics.notify(this.#shared, SHARED.answered);
  }

  #send(request: Request): void {
    this.#worker.postMessage(request);
  }
}
