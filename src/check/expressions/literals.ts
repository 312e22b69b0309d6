import type * as Syntax from "../../syntax/tree.ts";
import { literal } from "../nodes.ts";
import type { Literal } from "../tree.ts";
import { BIG_INT, BOOLEAN, INT, REAL, STRING, type Type, UNIT } from "../types.ts";

const TYPES: ReadonlyMap<string, Type> = new Map([
  ["int", INT],
  ["real", REAL],
  ["bigint", BIG_INT],
  ["string", STRING],
  ["boolean", BOOLEAN],
]);

export function literalType(syntax: Syntax.Expression): Type | undefined {
  return TYPES.get(syntax.kind);
}

export function checkLiteral(syntax: Syntax.Literal): Literal {
  return literal(syntax, syntax.kind === "unit" ? undefined : syntax.value, literalType(syntax) ?? UNIT);
}
