import { failuresAmong, type Reporter, standing } from "./reporter.ts";
import type { Printed, TestResult } from "./run-file.ts";

interface Suite {
  readonly path: string;
  readonly results: TestResult[];
  readonly output: Printed[];
}

/** XML cannot hold most control characters even as references, so those are spelt as escapes. */
function escaped(text: string): string {
  return text
    .replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, (it) => `\\u{${it.charCodeAt(0).toString(16)}}`);
}

function element(name: string, attributes: Record<string, string | number>, children: readonly string[]): string[] {
  const start = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${escaped(`${value}`)}"`)].join(
    " ",
  );
  return children.length === 0 ? [`<${start}/>`] : [`<${start}>`, ...children.map((it) => `  ${it}`), `</${name}>`];
}

function outputElements(output: readonly Printed[]): string[] {
  return Object.entries({ "system-out": "stdout", "system-err": "stderr" }).flatMap(([name, wanted]) => {
    const text = output.flatMap(({ stream, text }) => (stream === wanted ? text : [])).join("");
    return text === "" ? [] : `<${name}>${escaped(text)}</${name}>`;
  });
}

function totalsOf(results: readonly TestResult[]): Record<string, string | number> {
  const seconds = results.reduce((sum, result) => sum + result.seconds, 0);
  return { tests: results.length, failures: failuresAmong(results), time: seconds.toFixed(3) };
}

function caseElement(path: string, { name, failure, output, seconds, withdraws }: TestResult): string[] {
  const message = escaped(failure.split("\n", 1)[0] || name);
  return element("testcase", { classname: path, name, time: seconds.toFixed(3) }, [
    ...(failure ? [`<failure message="${message}">${escaped(failure)}</failure>`] : []),
    ...outputElements(withdraws?.output ?? output),
  ]);
}

/** The XML that CI services read: a suite for each file. */
export class JunitReporter implements Reporter {
  readonly #write: (text: string) => void;
  readonly #suites: Suite[] = [];

  constructor(write: (text: string) => void) {
    this.#write = write;
  }

  beginFile(path: string): void {
    this.#suites.push({ path, results: [], output: [] });
  }

  print(printed: Printed): void {
    this.#suites.at(-1)?.output.push(printed);
  }

  result(result: TestResult): void {
    this.#suites.at(-1)?.results.push(result);
  }

  end(): boolean {
    const all = standing(this.#suites.flatMap(({ results }) => results));
    const suites = this.#suites.flatMap(({ path, results, output }) => {
      const cases = standing(results).flatMap((result) => caseElement(path, result));
      return element("testsuite", { name: path, ...totalsOf(standing(results)) }, [
        ...cases,
        ...outputElements(output),
      ]);
    });
    const lines = ['<?xml version="1.0" encoding="UTF-8"?>', ...element("testsuites", totalsOf(all), suites)];
    this.#write(`${lines.join("\n")}\n`);
    return failuresAmong(all) === 0;
  }
}
