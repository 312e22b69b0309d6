import type { Stream } from "../../../runtime/host/platform.ts";
import { failuresAmong, type Reporter, standing } from "./reporter.ts";
import type { Printed, TestResult } from "./run-file.ts";

const MARGIN = " ".repeat(8);

export class TextReporter implements Reporter {
  readonly #write: (text: string, stream: Stream) => void;
  readonly #results: TestResult[] = [];
  /** The stream whose last line is unfinished. */
  #open: Stream | undefined;

  constructor(write: (text: string, stream: Stream) => void) {
    this.#write = write;
  }

  beginFile(path: string): void {
    this.#line(`${path}\n`);
  }

  print({ stream, text }: Printed): void {
    if (text === "") return;
    this.#write(text, stream);
    this.#open = text.endsWith("\n") ? undefined : stream;
  }

  result(result: TestResult): void {
    const { name, failure, output } = result;
    this.#results.push(result);
    this.#line(`  ${failure ? "FAIL" : "ok  "}  ${name}\n`);
    for (const { stream, text } of output) {
      if (stream !== this.#open) this.#line("");
      const indented = text.replace(/\n(?=[^\n])/g, `\n${MARGIN}`);
      this.print({ stream, text: this.#open || /^(\n|$)/.test(text) ? indented : MARGIN + indented });
    }
    this.#line(failure.trim() === "" ? "" : failure.replace(/^(?=.)/gm, MARGIN));
  }

  end(): boolean {
    const results = standing(this.#results);
    const failed = failuresAmong(results);
    this.#line(`${results.length - failed} passed, ${failed} failed\n`);
    return failed === 0;
  }

  #line(text: string): void {
    if (this.#open) this.print({ stream: this.#open, text: "\n" });
    this.print({ stream: "stdout", text });
  }
}
