import type { Module } from "node:vm";
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import type { SourceMap } from "../../emit/source-map.ts";
import type { JobModule } from "../runner/job.ts";
import { LinkError, linkProgram, loadRuntime, type Runtime } from "../runner/link.ts";
import { settle } from "../runner/settle.ts";
import { useRealStreams } from "../runner/streams.ts";
import { writeAll } from "../write-all.ts";
import { HOOKS, type Reply, type Request, SHARED } from "./protocol.ts";

const shared: Int32Array = workerData;

/** From the report of a panic, only where the code was: how it got there is seldom of interest. */
function asInterruption(report: string): string {
  return report.replace(/.*/, "interrupted").replace(/^( {4}at .*\n)[\s\S]*/m, "$1");
}

/** Runs the modules of a session, one at a time, and keeps them for later ones to import. */
class Evaluator {
  readonly #port: MessagePort;
  readonly #runtime: Runtime;
  readonly #linked = new Map<string, Module>();
  readonly #maps = new Map<string, SourceMap>();
  /** Each is an `Exit`, because that passes through `defer`, `assertfails` and `extern`. */
  readonly #interrupts = new WeakSet<object>();
  #abandon = (): void => {};
  #unfinishedLine = "";

  constructor(port: MessagePort, runtime: Runtime) {
    this.#port = port;
    this.#runtime = runtime;
    runtime.exports.takeCharge((url) => {
      const map = this.#maps.get(url);
      return map && { ...map, file: "", sourceRoot: "" };
    });
    process.argv.length = 2;
    process.removeAllListeners("uncaughtException").on("uncaughtException", (error) => {
      if (!this.#interrupts.has(error)) this.#report(error);
    });
    // A later entry may await a promise whose failure has been reported, which Node would warn of.
    process.on("rejectionHandled", () => {});
    useRealStreams(runtime.exports.flush);
    globalThis.rpyHost = { read: () => this.#read(), write: (text, stream) => this.#write(text, stream) };
    this.#defineHooks();
    port.on("message", (request: Request) => {
      if (request.kind === "run") void this.#run(request.module, request.shown);
      else if (request.kind === "interrupt") this.#abandon();
    });
  }

  #defineHooks(): void {
    const stop = (): never => {
      shared[SHARED.stop] = 0;
      throw this.#interrupt();
    };
    const epoch = (): number => Atomics.load(shared, SHARED.interrupts);
    const poll = (): void => void (shared[SHARED.stop] && stop());
    const resume = (began: number, value: unknown): unknown => {
      if (began !== epoch()) throw this.#interrupt();
      return value;
    };
    Object.defineProperties(globalThis, {
      [HOOKS.poll]: { value: poll },
      [HOOKS.epoch]: { value: epoch },
      [HOOKS.resume]: { value: resume },
    });
  }

  #interrupt(): Error {
    const error = new this.#runtime.exports.Exit(0);
    this.#interrupts.add(error);
    return error;
  }

  async #run(module: JobModule, shown: readonly string[]): Promise<void> {
    const { exports } = this.#runtime;
    let values: string[] | undefined;
    this.#maps.set(module.url, module.map);
    this.#unfinishedLine = "";
    // So that `settle` can tell when nothing is left to wake an `await`.
    this.#port.unref();
    try {
      const abandoned = new Promise<never>((_, reject) => {
        this.#abandon = () => reject(this.#interrupt());
      });
      abandoned.catch(() => {});
      const linked = await linkProgram({ modules: [module] }, this.#runtime, this.#linked);
      await settle(() => Promise.race([linked?.evaluate(), abandoned]), exports);
      values = shown.map((name) => exports.inspect(Reflect.get(linked?.namespace ?? {}, name)));
    } catch (error) {
      this.#report(error);
    }
    this.#port.ref();
    // A promise that failed with nobody waiting for it is reported before the next prompt.
    await new Promise((resolve) => setImmediate(resolve));
    this.#send({ kind: "result", values, hasPanicked: Boolean(process.exitCode) });
    process.exitCode = 0;
  }

  #report(error: unknown): void {
    const { Exit, describePanic } = this.#runtime.exports;
    const isInterrupt = error instanceof Exit && this.#interrupts.has(error);
    if (error instanceof Exit && !isInterrupt) process.exit(error.status);
    const text = error instanceof LinkError ? `${error.message}\n` : describePanic(error);
    if (shared[SHARED.midLine]) this.#write("\n", "stdout");
    this.#write(isInterrupt ? asInterruption(text) : text, "stderr");
    process.exitCode = 1;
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
