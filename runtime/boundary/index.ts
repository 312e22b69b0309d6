export { hold, lend } from "../handles.ts";
export { callBuilt, isBuilt, markBuilt } from "./built-function.ts";
export { isAnyNothing } from "./built-in.ts";
export { unwrapped } from "./counterparts.ts";
export { dataType } from "./descriptor.ts";
export { awaitJs, externError, externFailed, fromJs, imported, toJs } from "./extern.ts";
export { toJson } from "./json-writer.ts";
export { fromAny, parse, parseJson } from "./parse.ts";
export { unboxed } from "./unboxed.ts";
