import type { SourceMap } from "../../emit/source-map.ts";

/** What a page holds, as JSON, for its script to run. */
export interface PageData {
  /** The name of the bundle in stack traces and in the debugger. */
  readonly url: string;
  readonly code: string;
  readonly map?: SourceMap;
}
