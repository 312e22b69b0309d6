import { STALLED } from "../../../runtime/panic.ts";
import type { RuntimeExports } from "./hand-over.ts";

export type Task = () => void | Promise<void>;

/** Runs a task to its end. It fails if it is still waiting when nothing is left that could wake it. */
export async function settle(task: Task, { Panic }: RuntimeExports): Promise<void> {
  let onIdle = (): void => {};
  const stall = new Promise<never>((_, reject) => {
    // A timer keeps the thread alive for whatever comes next.
    onIdle = () => void setTimeout(() => reject(new Panic(STALLED)));
  });
  process.once("beforeExit", onIdle);
  try {
    await Promise.race([task(), stall]);
  } finally {
    process.off("beforeExit", onIdle);
  }
}
