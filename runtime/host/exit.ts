import { asPanic } from "../panic.ts";
/** Thrown by `exit`, so that pending `defer`s run on the way out. */
export class Exit extends Error {
  declare readonly status: number;

  constructor(status: number) {
    super(`the program called exit(${status})`);
    this.name = "Exit";
    this.status = status;
  }
}

/** What JavaScript threw of its own accord, which `catch` takes: no panic, no `exit` and no limit of the engine. */
export function isException(thrown: unknown): boolean {
  return !(thrown instanceof Exit) && asPanic(thrown) === undefined;
}
