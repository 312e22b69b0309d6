import { now } from "./group.ts";

let hasAsked = false;

/**
 * Each constructor's values have a shape of their own, and V8 stops optimising a read that has met more than four. A
 * module that matches on more calls this. Only a program that has Node's process to itself may tune the engine.
 */
export function expectManyShapes(): void {
  const versions = globalThis.process?.versions;
  if (hasAsked || !now.program || !versions || versions.deno || versions.bun) return;
  hasAsked = true;
  // A release without the flag would complain of it.
  if (/^1[1-3]\./.test(versions.v8))
    process.getBuiltinModule("node:v8").setFlagsFromString("--max-valid-polymorphic-map-count=10");
}
