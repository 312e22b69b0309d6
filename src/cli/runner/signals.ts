import { type ChildProcess, type ChildProcessByStdio, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import type { Readable, Writable } from "node:stream";
import { SHELL } from "./deep-stack.ts";

const ENDING: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
const RELAYED: readonly NodeJS.Signals[] =
  process.platform === "win32" ? ["SIGINT", "SIGBREAK"] : [...ENDING, "SIGUSR1", "SIGUSR2", "SIGALRM"];

/** Answers each line. If its input ends, this process has been killed outright, and the program must go too. */
const WITNESS = 'ulimit -c 0; while read -r signal; do echo "$signal"; done; kill -KILL "$0"';

/**
 * Makes a signal to this process reach the program, once. One that is sent to the whole group, as Ctrl-C is, has
 * reached it already, and Node does not say which kind came. So a shell stands by as a witness: a signal to the group
 * kills it, and any other it lives to pass back. On Windows every signal is of the first kind.
 */
export class SignalRelay {
  /** The last signal that asked this process to end. */
  interruption: NodeJS.Signals | undefined;
  readonly #program: ChildProcess;
  #witness: ChildProcessByStdio<Writable, Readable, null> | undefined;

  constructor(program: ChildProcess) {
    this.#program = program;
    for (const signal of RELAYED) process.on(signal, this.#hear);
    if (process.platform !== "win32" && existsSync(SHELL) && program.pid !== undefined) this.#callWitness();
  }

  stop(): void {
    for (const signal of RELAYED) process.off(signal, this.#hear);
    this.#witness?.removeAllListeners("exit").kill("SIGKILL");
  }

  readonly #hear = (signal: NodeJS.Signals): void => {
    if (ENDING.includes(signal)) this.interruption = signal;
    if (this.#witness) this.#witness.stdin.write(`${signal}\n`);
    else if (process.platform !== "win32") this.#program.kill(signal);
  };

  #callWitness(): void {
    const witness = spawn(SHELL, ["-c", WITNESS, `${this.#program.pid}`], { stdio: ["pipe", "pipe", "ignore"] });
    this.#witness = witness;
    witness.stdin.on("error", () => {});
    witness.stdout.setEncoding("utf8").on("data", (lines: string) => {
      for (const line of lines.split("\n")) {
        const signal = RELAYED.find((it) => it === line);
        if (signal) this.#program.kill(signal);
      }
    });
    // Not at once: the signal that has killed it may be yet to be heard here.
    witness.on("exit", () => setImmediate(() => this.#isRunning && this.#callWitness()));
  }

  get #isRunning(): boolean {
    return this.#program.exitCode === null && this.#program.signalCode === null;
  }
}
