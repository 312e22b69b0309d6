import type { Compiler } from "../compiler/client.ts";
import type { Program } from "../link.ts";
import { Runner } from "../runner/client.ts";
import { type Ending, MOST_OUTPUT } from "../runner/protocol.ts";
import { element, workerCode } from "./dom.ts";
import type { Output } from "./output.ts";
import { showPane } from "./tabs.ts";

type Tone = "plain" | "busy" | "good" | "warning" | "error";

const status = element("status", HTMLElement);
const stopButton = element("stop", HTMLButtonElement);

function durationOf(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.ceil(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

/** One run at a time, with its output and its status. */
export class Runs {
  readonly #runnerCode = workerCode("runner");
  readonly #compiler: Compiler;
  readonly #output: Output;
  #current: Runner | undefined;

  constructor(compiler: Compiler, output: Output) {
    this.#compiler = compiler;
    this.#output = output;
  }

  start(program: Program): void {
    this.reset();
    this.#showStatus("Running", "busy");
    showPane("output");
    const runner = new Runner(this.#runnerCode, (event) => {
      if (event.kind === "ready") void this.#feed(runner, program, event.runtimeUrl);
      else if (event.kind === "write") this.#output.write(event.text, event.stream);
      else this.#showEnding(event);
    });
    this.#current = runner;
  }

  stop(): void {
    if (this.#current !== undefined) this.#end("Stopped", "warning");
  }

  reset(): void {
    this.#output.clear();
    this.#end("", "plain");
  }

  async #feed(runner: Runner, { source, input }: Program, runtimeUrl: string): Promise<void> {
    const prepared = await this.#compiler
      .ask({ kind: "prepare", source, runtimeUrl })
      .catch((error: Error) => ({ refusal: error.message }));
    if (this.#current !== runner) return;
    if ("refusal" in prepared) {
      this.#output.report(prepared.refusal);
      this.#end("Not run", "error");
    } else {
      runner.run({ ...prepared, input });
    }
  }

  #showEnding(ending: Ending): void {
    if (ending.kind === "panic") {
      this.#output.report(ending.report);
      this.#end("Panicked", "error");
    } else if (ending.kind === "overflow") {
      this.#end(`Stopped at the limit of ${MOST_OUTPUT.toLocaleString("en")} characters`, "warning");
    } else if (ending.status === 0) {
      this.#end(`Finished in ${durationOf(ending.milliseconds)}`, "good");
    } else {
      this.#end(`Finished with status ${ending.status}`, "error");
    }
  }

  #end(text: string, tone: Tone): void {
    this.#current?.stop();
    this.#current = undefined;
    this.#output.flush();
    this.#showStatus(text, tone);
  }

  #showStatus(text: string, tone: Tone): void {
    status.textContent = text;
    status.dataset.tone = tone;
    // `disabled` would drop the keyboard's focus at the moment that Stop is pressed.
    stopButton.setAttribute("aria-disabled", String(tone !== "busy"));
  }
}
