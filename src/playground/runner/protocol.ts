import type { Stream } from "../../../runtime/host/platform.ts";
import type { Runnable } from "../compiler/service.ts";

/** In UTF-16 units, over both streams. */
export const MOST_OUTPUT = 100_000;

export interface Job extends Runnable {
  readonly input: string;
}

export type Ending =
  | { readonly kind: "exit"; readonly status: number; readonly milliseconds: number }
  | { readonly kind: "panic"; readonly report: string }
  | { readonly kind: "overflow" };

export type RunEvent =
  | { readonly kind: "ready"; readonly runtimeUrl: string }
  | { readonly kind: "write"; readonly stream: Stream; readonly text: string }
  | Ending;
