import { panic } from "../panic.ts";
import { Exit } from "./exit.ts";
import { oldNodeFault } from "./platform.ts";

export function args(): string[] {
  return globalThis.process?.argv?.slice(2) ?? [];
}

export function exit(code = 0): never {
  // The system keeps one byte, in which 256 would pass for success.
  if (code < -255 || code > 255) panic(`an exit status goes from 0 to 255, but this is ${code}`);
  const fault = oldNodeFault();
  if (fault) panic(fault);
  throw new Exit(code & 255);
}

export function clock(): number {
  return performance.now() / 1000;
}
