import { ASSERTIONS, DEBUGGING, VALIDATION } from "./checking.ts";
import { CONVERSION } from "./conversion.ts";
import { DICTS } from "./dicts.ts";
import type { LibraryArea } from "./entry.ts";
import { FUNCTIONS } from "./functions.ts";
import { FILES, INPUT, OUTPUT, PROCESS } from "./host.ts";
import { ITERABLES } from "./iterables.ts";
import { LISTS } from "./lists.ts";
import { MATH } from "./math.ts";
import { RESULTS } from "./results.ts";
import { STRINGS } from "./strings.ts";

/** The order matters: of the overloads that fit equally well, the first is chosen. */
export const LIBRARY: readonly LibraryArea[] = [
  OUTPUT,
  INPUT,
  FILES,
  PROCESS,
  CONVERSION,
  MATH,
  ITERABLES,
  LISTS,
  STRINGS,
  DICTS,
  FUNCTIONS,
  RESULTS,
  VALIDATION,
  ASSERTIONS,
  DEBUGGING,
];
