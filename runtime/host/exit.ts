/** Thrown by `exit`, so that pending `defer`s run on the way out. */
export class Exit extends Error {
  declare readonly status: number;

  constructor(status: number) {
    super(`the program called exit(${status})`);
    this.name = "Exit";
    this.status = status;
  }
}
