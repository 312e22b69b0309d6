export { lowerBoundaryCall, lowerFromAny } from "./checks.ts";
export { lowerExtern } from "./extern.ts";
