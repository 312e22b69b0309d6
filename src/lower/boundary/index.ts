export { lowerBoundaryCall, lowerFromAny } from "./checks.ts";
export { markBuiltExports } from "./exported.ts";
export { lowerExtern } from "./extern.ts";
