import type { Diagnostic } from "../diagnostics/diagnostic.ts";

// Later phases recurse over the tree, so these two bound its depth to what the default stack holds.

/** Brackets, blocks, lambdas and prefix operators inside one another. */
export const MAX_NESTING = 200;

/** Operators, calls, indexes and `elif`s on one path through the tree: chains inside chains add up. */
export const MAX_CHAIN = 1200;

/** JavaScript engines keep arguments on the stack, and refuse to load a call with more than 65,535. */
export const MAX_ARGUMENTS = 10_000;

/** Abandons the parse, so that refusing a huge input costs no more than reading up to the limit. */
export class LimitExceeded extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }
}
