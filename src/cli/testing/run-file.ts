import type { Stream } from "../../../runtime/host/platform.ts";
import { type Job, type JobMessage, TEST_PATIENCE_MILLISECONDS } from "../runner/job.ts";
import { launch } from "../runner/launch.ts";

export interface Printed {
  readonly stream: Stream;
  readonly text: string;
}

export interface TestResult {
  readonly name: string;
  /** Ready to print, and empty for a pass. */
  readonly failure: string;
  readonly output: readonly Printed[];
  readonly seconds: number;
  /** For a failure that comes after its test has passed: that pass, which no longer counts. */
  readonly withdraws?: TestResult | undefined;
}

export interface FileListener {
  /** What is printed outside any test. */
  print(printed: Printed): void;
  result(result: TestResult): void;
}

type Count = (path: string, counts: readonly number[]) => void;

/** A test that prints in an endless loop must not fill the memory. */
const MOST_OUTPUT = 10_000_000;

/** The top level loads the imports, which a tight limit on tests is not meant for. */
const LEAST_SECONDS_AT_TOP_LEVEL = 10;

/** `setTimeout` takes a longer delay for none. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** One whose name says it all. */
export function failureOf(name: string): TestResult {
  return { name, failure: "\n", output: [], seconds: 0 };
}

/** Follows one launch of a file's tests, and stops it when one of them is overdue. */
class Watcher {
  readonly abort = new AbortController();
  /** The test under way. Without an index it is the top level, or the end of the run. */
  current: { readonly name: string; readonly index: number | undefined; readonly began: number } | undefined;
  hasFailed = false;
  readonly #listener: FileListener;
  readonly #count: Count;
  readonly #seconds: number;
  readonly #passes = new Map<number, TestResult>();
  #output: Printed[] = [];
  #length = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(seconds: number, listener: FileListener, count: Count) {
    this.#count = count;
    this.#listener = listener;
    this.#seconds = seconds;
  }

  get limit(): number {
    return this.current?.index === undefined ? Math.max(this.#seconds, LEAST_SECONDS_AT_TOP_LEVEL) : this.#seconds;
  }

  readonly hear = (message: JobMessage): void => {
    if (this.abort.signal.aborted && message.kind !== "output") return;
    if (message.kind === "begin") {
      this.current = { name: message.name, index: message.index, began: performance.now() };
      this.#allow(0);
    } else if (message.kind === "linger") this.#allow(TEST_PATIENCE_MILLISECONDS.last);
    else if (message.kind === "output") this.#keep(message);
    else if (message.kind === "counts") this.#count(message.path, message.counts);
    else if (message.kind === "result") this.finish(message.name, message.failure);
    else {
      const withdraws = this.#passes.get(message.index ?? -1);
      this.#passes.delete(message.index ?? -1);
      this.#tell({ name: message.name, failure: message.failure, output: [], seconds: 0, withdraws });
    }
  };

  finish(name: string, failure: string): void {
    const seconds = this.current ? (performance.now() - this.current.began) / 1000 : 0;
    const result = { name, failure, output: this.#output, seconds };
    if (!failure && this.current?.index !== undefined) this.#passes.set(this.current.index, result);
    [this.#output, this.#length, this.current] = [[], 0, undefined];
    this.#tell(result);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #tell(result: TestResult): void {
    this.hasFailed ||= result.failure !== "";
    this.#listener.result(result);
  }

  #keep({ stream, text }: Printed): void {
    if (this.current?.index === undefined) this.#listener.print({ stream, text });
    else if (this.#length <= MOST_OUTPUT) {
      this.#length += text.length;
      this.#output.push({ stream, text: this.#length > MOST_OUTPUT ? `${text}\n(the rest is left out)\n` : text });
    }
  }

  #allow(extraMilliseconds: number): void {
    this.stop();
    const delay = Math.min(this.limit * 1000 + extraMilliseconds, LONGEST_DELAY);
    if (this.#seconds > 0) this.#timer = setTimeout(() => this.abort.abort(), delay);
  }
}

/**
 * Runs the tests of one file, each for at most `seconds` unless that is 0. Only the end of its thread or process stops
 * a test that hangs, so the file then starts again, from its top level, for the tests that are left.
 */
export async function runTestFile(
  job: Job,
  seconds: number,
  listener: FileListener,
  count: Count = () => {},
): Promise<void> {
  const watcher = new Watcher(seconds, listener, count);
  const { status, signal, interruption } = await launch(job, { signal: watcher.abort.signal, hear: watcher.hear });
  watcher.stop();
  if (interruption) process.kill(process.pid, interruption);
  const { current, limit } = watcher;
  const isOverdue = watcher.abort.signal.aborted;
  if (!isOverdue && current?.index === undefined && !signal && (status === 0 || watcher.hasFailed)) return;
  const death = signal ? `ended by ${signal}` : `the program ended with status ${status}`;
  const reason = isOverdue ? `timed out after ${limit} s; --timeout SECONDS sets the limit` : death;
  watcher.finish(current?.name ?? "the file", `${reason}\n`);
  const firstTest = (current?.index ?? Number.POSITIVE_INFINITY) + 1;
  if (firstTest < (job.testCount ?? 0)) await runTestFile({ ...job, firstTest }, seconds, listener, count);
}
