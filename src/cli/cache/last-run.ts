// Loading the compiler takes as long as starting Node. So the job of a small program is kept whole, with all that was
// asked of the disk in making it, and runs again without the compiler for as long as the answers are the same.

import type { ModuleHost } from "../../modules/host.ts";
import { fileHost, withSlashes } from "../../node/file-host.ts";
import { IS_NODE, type Job } from "../runner/job.ts";
import { buildStamp } from "./stamps.ts";
import { keyOf, readStored, store } from "./store.ts";

/** In characters. A larger program gains little. */
const MOST_TEXT = 200_000;

type Question = "read" | "list" | "identify" | "followLinks";

interface LastRun {
  readonly build: string;
  readonly answers: readonly (readonly [question: Question, path: string, answer: string])[];
  readonly job: Job;
}

function asText(answer: ReturnType<NonNullable<ModuleHost[Question]>>): string {
  return JSON.stringify(answer instanceof Uint8Array ? Buffer.from(answer).toString("latin1") : (answer ?? null));
}

/** A host on the disk that notes what it is asked. */
export class RunRecorder {
  readonly host: ModuleHost;
  readonly #answers: LastRun["answers"][number][] = [];

  constructor() {
    const disk = fileHost();
    const noted = <T extends Parameters<typeof asText>[0]>(question: Question, path: string, answer: T): T => {
      this.#answers.push([question, path, asText(answer)]);
      return answer;
    };
    this.host = {
      ...disk,
      read: (path) => noted("read", path, disk.read(path)),
      list: (path) => noted("list", path, disk.list?.(path) ?? []),
      identify: (path) => noted("identify", path, disk.identify?.(path) ?? path),
      followLinks: (path) => noted("followLinks", path, disk.followLinks?.(path)),
    };
  }

  /** The program must have had no diagnostics. TypeScript reads the disk by itself, so its answers are not here. */
  keep(entry: string, job: Job): void {
    if (job.usesJavaScript || job.inspectPort !== undefined) return;
    const run: LastRun = { build: buildStamp(), answers: this.#answers, job: { ...job, args: [] } };
    const text = JSON.stringify(run);
    if (text.length <= MOST_TEXT) store(keyOf(["last run", entry]), () => text);
  }
}

/** The job for a command line that runs a file with no option, if nothing that it was made from has changed. */
export function unchangedJob(args: readonly string[]): Job | undefined {
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const words = args.slice(args[0] === "run" ? 1 : 0, split);
  const [path, ...plainArgs] = words;
  if (!IS_NODE || !path?.endsWith(".rpy") || words.some((word) => word.startsWith("-"))) return undefined;
  try {
    const run: LastRun | null = JSON.parse(readStored(keyOf(["last run", withSlashes(path)])) ?? "null");
    const disk = fileHost();
    const holds =
      run?.build === buildStamp() && run.answers.every(([question, of, was]) => asText(disk[question]?.(of)) === was);
    return holds ? { ...run.job, args: [...plainArgs, ...args.slice(split + 1)] } : undefined;
  } catch {
    // The compiler will say what cannot be read.
    return undefined;
  }
}
