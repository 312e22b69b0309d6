// Behind an `Any` no Int has been widened to meet a BigInt, so one whole number has two forms, which must be equal.

/** The same whole number in its other form; nothing if it has none. */
export function twinOf(value: unknown): number | bigint | undefined {
  if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : undefined;
  if (typeof value !== "bigint") return undefined;
  const rounded = Number(value);
  return rounded <= value && rounded >= value ? rounded : undefined;
}

export function areTwins(left: unknown, right: unknown): boolean {
  if (typeof left === "bigint") return typeof right === "number" && twinOf(left) === right;
  return typeof right === "bigint" && typeof left === "number" && twinOf(right) === left;
}
