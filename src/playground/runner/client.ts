import { workerFrom } from "../worker-from.ts";
import type { Job, RunEvent } from "./protocol.ts";

/** In a page opened from a file, a worker can import only the blobs that it has made itself. */
const LOADER = `addEventListener("message", ({ data }) => {
  import(URL.createObjectURL(new Blob([data], { type: "text/javascript" }))).catch(reportError);
}, { once: true });`;

const BROKEN = "The program cannot start in this browser.\n";

/** A new worker, for one job. It says when it is `ready`, and nothing after `stop`. */
export class Runner {
  readonly #worker = workerFrom(LOADER);

  constructor(workerCode: string, listen: (event: RunEvent) => void) {
    this.#worker.onmessage = ({ data }: MessageEvent<RunEvent>) => listen(data);
    this.#worker.onerror = () => listen({ kind: "panic", report: BROKEN });
    this.#worker.postMessage(workerCode);
  }

  run(job: Job): void {
    this.#worker.postMessage(job);
  }

  stop(): void {
    this.#worker.onmessage = null;
    this.#worker.onerror = null;
    this.#worker.terminate();
  }
}
