import { type Checker, type Type, TypeFlags } from "typescript/sync";
import { type ForeignShape, isUndecided, type Shape } from "../check/foreign/shape.ts";
import {
  ABSENT,
  ANYTHING,
  fixedElementsOf,
  has,
  isLike,
  isPrimitive,
  membersOf,
  nameOf,
  ownIdOf,
  typeArgumentsOf,
} from "./types.ts";

const FLAGS = {
  Int: TypeFlags.NumberLike,
  Real: TypeFlags.NumberLike,
  BigInt: TypeFlags.BigIntLike,
  Boolean: TypeFlags.BooleanLike,
  String: TypeFlags.StringLike,
} as const;

/**
 * Whether a value of the declared type is worth checking against one of the program's, as a `number` is against `Int`.
 * `typeOf` gives the foreign types within that one, as far as they are at hand.
 */
export function arrives(
  checker: Checker,
  declared: Type,
  shape: Shape,
  typeOf: (foreign: ForeignShape) => Type | undefined = () => undefined,
): boolean {
  const fits = (type: Type | undefined, wanted: Shape): boolean =>
    type !== undefined && membersOf(type).every((member) => fitsMember(member, wanted));

  function fitsMember(type: Type, wanted: Shape): boolean {
    if (has(type, ANYTHING) || isUndecided(wanted) || ownIdOf(checker, type)?.startsWith("_@")) return true;
    const [first, second] = typeArgumentsOf(checker, type);
    const name = nameOf(type)?.replace(/^(Readonly|\$)/, "");
    switch (wanted.kind) {
      case "Any":
      case "Unit":
        return true;
      case "Never":
        return false;
      case "Maybe":
        return has(type, ABSENT) || fitsMember(type, wanted.element);
      case "List":
        return checker.isArrayLikeType(type) && fits(type.getNumberIndexType(), wanted.element);
      case "Tuple": {
        const elements = fixedElementsOf(checker, type);
        if (elements && elements.length !== wanted.elements.length) return false;
        const at = (index: number): Type | undefined => elements?.[index] ?? type.getNumberIndexType();
        return checker.isArrayLikeType(type) && wanted.elements.every((element, index) => fits(at(index), element));
      }
      case "Iterator":
      case "Iterable":
        if (checker.isArrayLikeType(type)) return fits(type.getNumberIndexType(), wanted.element);
        return /^(Set|Generator|\w*Itera\w+)$/.test(name ?? "") && fits(first, wanted.element);
      case "Set":
        return name === "Set" && fits(first, wanted.element);
      case "Dict": {
        if (name === "Map" || name === "Dict") return fits(first, wanted.key) && fits(second, wanted.value);
        if (wanted.key.kind !== "String" || isPrimitive(type) || checker.isArrayLikeType(type)) return false;
        const values = [type.getStringIndexType() ?? []].flat();
        values.push(...type.getProperties().map((property) => checker.getTypeOfSymbol(property)));
        return values.every((value) => fits(value.getNonNullableType(), wanted.value));
      }
      case "record":
        return (
          !isPrimitive(type) &&
          wanted.fields.every(([field, inner]) => {
            const found = checker.getTypeOfPropertyOfType(type, field) ?? type.getStringIndexType();
            return found ? fits(found, inner) : inner.kind === "Maybe" || has(type, TypeFlags.NonPrimitive);
          })
        );
      case "Promise":
        return type.getProperty("then") !== undefined && fits(checker.getAwaitedType(type), wanted.element);
      case "function":
        return type.getCallSignatures().some((signature) => fits(signature.getReturnType(), wanted.result));
      case "own": {
        const id = ownIdOf(checker, type);
        if (id !== undefined) return id === wanted.id;
        return wanted.strings ? isLike(type, TypeFlags.StringLike) : type.getProperty("$") !== undefined;
      }
      case "declared":
      case "union":
      case "named": {
        const target = typeOf(wanted);
        return !target || checker.isTypeAssignableTo(type, target);
      }
      default:
        return isLike(type, FLAGS[wanted.kind]);
    }
  }

  return fits(declared, shape);
}
