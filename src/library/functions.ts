import { pure, reads } from "./declare.ts";
import type { LibraryArea } from "./entry.ts";

export const FUNCTIONS: LibraryArea = {
  title: "Functions and promises",
  entries: [
    pure("compose", "The function that applies `g` and then `f`.", {
      "[A, B, C](f: fn(B) -> C, g: fn(A) -> B) -> fn(A) -> C": "compose",
    }),
    pure("pipe", "The function that applies `f` and then `g`.", {
      "[A, B, C](f: fn(A) -> B, g: fn(B) -> C) -> fn(A) -> C": "pipe",
    }),
    pure("identity", "Its argument.", { "[T](x: T) -> T": "identity" }),
    reads("all", "A promise of all the results, in order.", {
      "[T](promises: Iterable[Promise[T]]) -> Promise[List[T]]": "allPromises",
    }),
  ].flat(),
};
