export * from "./any.ts";
export { bigDiv, bigPow, bigRem, int, intDiv, intMul, intPow, intRem, intSum, realPow } from "./arithmetic.ts";
export * from "./assertions.ts";
export * from "./bits.ts";
export * from "./boundary/index.ts";
export { inside } from "./boxes.ts";
export * from "./characters.ts";
export { joinTexts, measured, textAt, textLength, textSlice, textSliceBy } from "./code-points.ts";
export * from "./conversion.ts";
export * from "./debug.ts";
export { toFixed } from "./decimal.ts";
export * from "./dicts.ts";
export { equals, haveSameElements } from "./equality.ts";
export * from "./failed-parts.ts";
export * from "./foreign/index.ts";
export * from "./format.ts";
export * from "./functions.ts";
export * from "./higher-order.ts";
export * from "./host/index.ts";
export { elementsOf, iter, next, toList } from "./iterators.ts";
export { hasKey, iterate, removeKey } from "./keys.ts";
export * from "./lazy.ts";
export * from "./lists.ts";
export * from "./math.ts";
export * from "./ordering.ts";
export * from "./panic.ts";
export * from "./random.ts";
export * from "./rests.ts";
export * from "./results.ts";
export {
  at,
  checkListLength,
  concat,
  extend,
  filled,
  index,
  listHas,
  rangeStep,
  repeatList,
  setAt,
  sliceBy,
} from "./sequences.ts";
export { inspect, show, showReal } from "./show.ts";
export * from "./strings.ts";
export * from "./traits.ts";
export * from "./validate.ts";
export { Err, isList, Just, type Maybe, Nothing, Ok, type Result, tuple } from "./values.ts";
