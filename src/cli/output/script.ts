import type { SourceMap } from "../../emit/source-map.ts";

/** A JavaScript file that is yet to be written. The code has no comment that points to the map. */
export interface Script {
  /** Absolute. */
  readonly path: string;
  readonly code: string;
  readonly map: SourceMap;
}
