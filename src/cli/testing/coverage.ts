import { countedSteps } from "../../lower/counted.ts";
import type { LoadedModule } from "../../modules/load.ts";

interface FileCoverage {
  readonly path: string;
  /** How often each line that holds a step has run, by its number, in order. */
  readonly lines: readonly (readonly [line: number, runs: number])[];
}

/** Adds up how often the steps of some modules have run, over all the files of tests. */
export class Coverage {
  readonly #modules: readonly LoadedModule[];
  readonly #identify: (path: string) => string;
  readonly #counts = new Map<string, readonly number[]>();

  constructor(modules: readonly LoadedModule[], identify: (path: string) => string) {
    this.#modules = modules;
    this.#identify = identify;
  }

  add(path: string, counts: readonly number[]): void {
    const key = this.#identify(path);
    const earlier = this.#counts.get(key);
    this.#counts.set(key, earlier ? counts.map((count, index) => count + (earlier[index] ?? 0)) : counts);
  }

  table(): string {
    const files = this.#files();
    const row = (name: string, lines: FileCoverage["lines"], missed: string): string[] => {
      const hit = linesHit(lines);
      // Rounded down, so that 100% means all.
      return [
        name,
        `${hit}/${lines.length}`,
        `${lines.length > 0 ? Math.floor((100 * hit) / lines.length) : 100}%`,
        missed,
      ];
    };
    const all = files.flatMap(({ lines }) => lines);
    const rows = [
      ["File", "Lines", "Run", "Missed"],
      ...files.map(({ path, lines }) => row(path, lines, missedRanges(lines))),
      row("All files", all, ""),
    ];
    const widths = [0, 1, 2].map((column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0)));
    const align = (cell: string, column: number): string =>
      column === 0 ? cell.padEnd(widths[0] ?? 0) : cell.padStart(widths[column] ?? 0);
    return rows.map((cells) => `${cells.map(align).join("  ").trimEnd()}\n`).join("");
  }

  lcov(): string {
    const records = this.#files().flatMap(({ path, lines }) => [
      "TN:",
      `SF:${path}`,
      ...lines.map(([line, runs]) => `DA:${line},${runs}`),
      `LF:${lines.length}`,
      `LH:${linesHit(lines)}`,
      "end_of_record",
    ]);
    return records.map((line) => `${line}\n`).join("");
  }

  #files(): FileCoverage[] {
    const files = this.#modules.flatMap(({ file, checked }) => {
      const counts = this.#counts.get(this.#identify(file.path));
      const lines = new Map<number, number>();
      for (const [index, { start }] of (checked ? countedSteps(checked) : []).entries()) {
        const line = file.positionAt(start).line + 1;
        lines.set(line, Math.max(lines.get(line) ?? 0, counts?.[index] ?? 0));
      }
      return lines.size > 0 ? { path: file.path, lines: [...lines].sort(([a], [b]) => a - b) } : [];
    });
    return files.sort((a, b) => (a.path < b.path ? -1 : 1));
  }
}

function linesHit(lines: FileCoverage["lines"]): number {
  return lines.filter(([, runs]) => runs > 0).length;
}

/** A range goes on over the lines that hold no step. */
function missedRanges(lines: FileCoverage["lines"]): string {
  const isMissed = (index: number): boolean => lines[index]?.[1] === 0;
  const parts = lines.map(([line], index) => {
    if (!isMissed(index)) return "";
    if (!isMissed(index - 1)) return `, ${line}`;
    return isMissed(index + 1) ? "" : `-${line}`;
  });
  return parts.join("").slice(", ".length);
}
