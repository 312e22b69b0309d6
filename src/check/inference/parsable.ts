import { PARSE } from "../builtins.ts";
import { type DataSymbol, isWrittenAsString } from "../symbols.ts";
import { findInType, kindOf, type Type } from "../types.ts";
import { findHeld } from "./held-types.ts";

/** What keeps a type from meeting `Parse`. */
export function obstacleToParsing(type: Type): Type | undefined {
  return findHeld(type, isUnparsable);
}

function isUnparsable(type: Type): boolean {
  switch (type.kind) {
    case "Dict":
      return !["String", "invalid", "variable"].includes(kindOf(type.key)) && !isWrittenAsString(type.key);
    case "nominal":
      return type.symbol.kind !== "data" || holdsOuterParameter(type.symbol);
    case "parameter":
      return !type.bounds.includes(PARSE);
    default:
      return type.kind === "function" || type.kind === "Promise" || type.kind === "Set";
  }
}

/** A data type is described once for its module, where the types of a function around it are not known. */
function holdsOuterParameter({ outerParameter, typeParameters, constructors }: DataSymbol): boolean {
  const isOuter = (part: Type): boolean => part.kind === "parameter" && !typeParameters.includes(part);
  return !!outerParameter && constructors.some(({ fields }) => fields.some(({ type }) => findInType(type, isOuter)));
}
