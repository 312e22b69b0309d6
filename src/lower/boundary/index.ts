export { lowerBoundaryCall, lowerFromAny } from "./checks.ts";
export { prepareExports } from "./exported.ts";
export { lowerExtern } from "./extern.ts";
