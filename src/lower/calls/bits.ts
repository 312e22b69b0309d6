import type * as ES from "estree";
import type { Call } from "../../check/tree.ts";
import { shiftedLeft } from "../analysis/ranges/bits.ts";
import { fits32Bits, fitsInt, type Interval } from "../analysis/ranges/interval.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";

const OPERATORS = new Map<string, ES.BinaryOperator>([
  ["bitAnd", "&"],
  ["bitOr", "|"],
  ["bitXor", "^"],
  ["shiftLeft", "<<"],
  ["shiftRight", ">>"],
]);

function isWithin({ low, high }: Interval, bits: number): boolean {
  return low >= 0 && high < 2 ** bits;
}

/** JavaScript's own operator for a bit function, where its 32 bits are proven to be enough. */
export function inlineBits(cx: Context, node: Call, runtime: string, args: ES.Expression[]): ES.Expression | undefined {
  const operator = OPERATORS.get(runtime.replace(/Big$/, ""));
  const [left, right] = args;
  const [first, second] = node.arguments;
  if (!operator || !left || !right || first?.position !== 0 || !second) return undefined;
  const { value: count } = second;
  const constant = count.kind === "literal" ? Number(count.value) : undefined;
  const native = operator === "^" && constant === -1 ? js.unary("~", left) : js.binary(operator, left, right);
  const isShift = operator === "<<" || operator === ">>";
  if (runtime.endsWith("Big")) {
    if (!isShift) return native;
    return constant !== undefined && constant >= 0
      ? js.binary(operator, left, js.literal(BigInt(constant)))
      : undefined;
  }
  const [a, b] = [cx.ranges.of(first.value), cx.ranges.of(count)];
  const unsigned = js.binary(">>>", native, js.literal(0));
  if (!isShift) {
    if (fits32Bits(a) && fits32Bits(b)) return native;
    if (operator !== "&") return isWithin(a, 32) && isWithin(b, 32) ? unsigned : undefined;
    // A mask drops the high bits that JavaScript loses.
    if (isWithin(a, 31) || isWithin(b, 31)) return native;
    return isWithin(a, 32) || isWithin(b, 32) ? unsigned : undefined;
  }
  if (!isWithin(b, 5)) return undefined;
  if (operator === ">>") return fits32Bits(a) ? native : isWithin(a, 32) ? js.binary(">>>", left, right) : undefined;
  const result = shiftedLeft(a, b);
  if (fits32Bits(result)) return native;
  return constant !== undefined && fitsInt(result) ? js.binary("*", left, js.literal(2 ** constant)) : undefined;
}
