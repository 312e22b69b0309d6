import { showType } from "../check/show-type.ts";
import { findInType } from "../check/types.ts";
import type { Span } from "../source/span.ts";
import type { Module } from "./project.ts";

export interface InferredType {
  /** Just after the variable's name. */
  readonly offset: number;
  readonly type: string;
}

/** The types of the variables declared in a span whose types are not written out. */
export function inferredTypes({ checked, file }: Module, span: Span): InferredType[] {
  const found = new Map<number, string>();
  for (const { symbol, role, start, end } of checked.occurrences) {
    if (role !== "declaration" || symbol.kind !== "variable" || start < span.start || start > span.end) continue;
    if (symbol.annotation || symbol.imported || symbol.name === "self" || file.slice({ start, end }) === "") continue;
    if (!findInType(symbol.type, ({ kind }) => kind === "invalid")) found.set(end, showType(symbol.type));
  }
  return [...found].map(([offset, type]) => ({ offset, type })).sort((a, b) => a.offset - b.offset);
}
