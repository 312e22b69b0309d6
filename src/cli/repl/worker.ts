import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import type { Group } from "../../../runtime/host/group.ts";
import type { JobModule } from "../runner/job.ts";
import { LinkError, Loader, loadRuntime, type Runtime } from "../runner/loader.ts";
import { writeAll } from "../write-all.ts";
import { POLL, type Reply, type Request, SHARED } from "./protocol.ts";
import { adoptRealStreams } from "./streams.ts";

const shared: Int32Array = workerData;

/** From the report of a panic, only where the code was: how it got there is seldom of interest. */
function asInterruption(report: string): string {
  return report.replace(/.*/, "interrupted").replace(/^( {4}at .*\n)[\s\S]*/m, "$1");
}

/** Runs the modules of a session, one at a time, and keeps them for later ones to import. */
class Evaluator {
  readonly #port: MessagePort;
  readonly #runtime: Runtime;
  readonly #loader = new Loader();
  /** Each is an `Exit`, because that passes through `defer`, `assertfails` and `extern`. */
  readonly #interrupts = new WeakSet<object>();
  /** Those of the modules that have left tasks running, and of the one that is running itself. */
  #groups: Group[] = [];
  #running: Group | undefined;
  #isLeaving = false;
  #unfinishedLine = "";

  constructor(port: MessagePort, runtime: Runtime) {
    this.#port = port;
    this.#runtime = runtime;
    runtime.takeCharge((url) => this.#loader.mapOf(url));
    process.argv.length = 2;
    adoptRealStreams(runtime.flush);
    globalThis.rpyHost = { read: () => this.#read(), write: (text, stream) => this.#write(text, stream) };
    const stop = (): never => {
      shared[SHARED.stop] = 0;
      throw this.#interrupt();
    };
    Object.defineProperty(globalThis, POLL, { value: (): void => void (shared[SHARED.stop] && stop()) });
    port.on("message", (request: Request) => {
      if (request.kind === "run") void this.#run(request.module, request.shown);
      else if (request.kind === "interrupt") this.#stopWaiting();
    });
  }

  #interrupt(): Error {
    const error = new this.#runtime.Exit(0);
    this.#interrupts.add(error);
    return error;
  }

  /** Ctrl-C has come while no code was running to notice it. */
  #stopWaiting(): void {
    shared[SHARED.stop] = 0;
    const interrupt = this.#interrupt();
    for (const task of this.#running?.held() ?? []) if (task.isCleaning) task.cancel(interrupt);
    this.#running?.fail(interrupt);
  }

  async #run(module: JobModule, shown: readonly string[]): Promise<void> {
    let values: string[] | undefined;
    const group = this.#runtime.runApart((failures) => this.#report(failures));
    this.#groups = [group, ...this.#groups.filter((it) => !it.isIdle)];
    this.#running = group;
    this.#unfinishedLine = "";
    // So that the runtime can tell when nothing is left to wake an `await`.
    this.#port.unref();
    await group.awaitTopLevel(async () => {
      const exports = await this.#loader.load([module], this.#runtime);
      values = shown.map((name) => this.#runtime.inspect(exports[name]));
    });
    this.#running = undefined;
    this.#port.ref();
    // A promise that failed with nobody waiting for it is reported before the next prompt.
    await new Promise((resolve) => setImmediate(resolve));
    if (this.#isLeaving) return;
    this.#send({ kind: "result", values, hasPanicked: Boolean(process.exitCode) });
    process.exitCode = 0;
  }

  #report(failures: readonly unknown[]): void {
    const { Exit, describePanic } = this.#runtime;
    const isInterrupt = (error: unknown): boolean => error instanceof Exit && this.#interrupts.has(error);
    const interrupt = failures.find(isInterrupt);
    const texts = failures
      .filter((error) => !(error instanceof Exit))
      .map((error) => (error instanceof LinkError ? `${error.message}\n` : describePanic(error)));
    if (interrupt) {
      texts.push(asInterruption(describePanic(interrupt)));
      for (const group of this.#groups) void group.halt();
    }
    if (texts.length > 0) {
      if (shared[SHARED.midLine]) this.#write("\n", "stdout");
      this.#write(texts.join(""), "stderr");
      process.exitCode = 1;
    }
    const exit = failures.findLast((error) => error instanceof Exit && !isInterrupt(error));
    if (exit instanceof Exit) void this.#exit(exit.status || process.exitCode);
  }

  async #exit(status: typeof process.exitCode): Promise<void> {
    this.#isLeaving = true;
    for (const group of this.#groups) await group.halt();
    process.exit(status);
  }

  #write(text: string, stream: "stdout" | "stderr"): void {
    if (!writeAll(stream === "stdout" ? 1 : 2, Buffer.from(text))) process.exit(0);
    if (stream === "stderr" || text === "") return;
    const lineStart = text.lastIndexOf("\n") + 1;
    this.#unfinishedLine = (lineStart > 0 ? "" : this.#unfinishedLine) + text.slice(lineStart);
    shared[SHARED.midLine] = lineStart < text.length ? 1 : 0;
  }

  /** The prompt owns standard input, so the line comes from there, while this thread sleeps. */
  #read(): string | undefined {
    Atomics.store(shared, SHARED.answered, 0);
    this.#send({ kind: "read", prompt: this.#unfinishedLine });
    this.#unfinishedLine = "";
    Atomics.wait(shared, SHARED.answered, 0);
    let request: Request | undefined;
    do request = receiveMessageOnPort(this.#port)?.message;
    while (request !== undefined && request.kind !== "line");
    if (Atomics.exchange(shared, SHARED.stop, 0)) throw this.#interrupt();
    return request?.text === undefined ? undefined : `${request.text}\n`;
  }

  #send(reply: Reply): void {
    this.#port.postMessage(reply);
  }
}

void loadRuntime().then((runtime) => parentPort && new Evaluator(parentPort, runtime));
