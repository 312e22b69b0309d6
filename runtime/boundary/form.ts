import { identityOf } from "../hash.ts";
import type { Descriptor, FunctionDescriptor } from "./descriptor.ts";

const byDescriptor = /* @__PURE__ */ new WeakMap<object, number>();
const byStructure = /* @__PURE__ */ new Map<string, number>();

/** Equal for descriptors of one type, whichever modules wrote them. */
export function formOf(type: Descriptor): number | string {
  if (typeof type === "string") return type;
  const known = byDescriptor.get(type);
  if (known !== undefined) return known;
  const structure = JSON.stringify([type.kind, structureOf(type)]);
  const form = byStructure.get(structure) ?? byStructure.size;
  byStructure.set(structure, form);
  byDescriptor.set(type, form);
  return form;
}

function structureOf(type: Exclude<Descriptor, string>): unknown {
  switch (type.kind) {
    case "Dict":
      return [formOf(type.key), formOf(type.value)];
    case "Tuple":
      return type.elements.map(formOf);
    case "record":
      return type.fields.map(([name, field]) => `${formOf(field)} ${name}`).sort();
    case "function":
      return [type.parameters.map(formOf), formOf(type.result), type.catches];
    case "Promise":
      return [formOf(type.result), type.catches];
    case "data":
      return [identityOf(type.variants()[0]?.[1] ?? type), type.arguments.map(formOf)];
    case "strings":
      return identityOf(type.values[0]?.[1] ?? type);
    case "class":
      return identityOf(type.maker ?? type);
    case "trait":
      return type.name;
    case "extern":
      return undefined;
    default:
      return formOf(type.element);
  }
}

/** Whether JavaScript sees no difference between a function of one type and of the other, as with `fn(T)` and `fn(Int)`. */
export function looksAlike(one: FunctionDescriptor, other: FunctionDescriptor): boolean {
  if (one.catches !== other.catches || one.parameters.length !== other.parameters.length) return false;
  const others = [...other.parameters, other.result];
  return [...one.parameters, one.result].every((part, position) => {
    const partner = others[position] ?? "Never";
    return formOf(part) === formOf(partner) || (crossesAsItIs(part) && crossesAsItIs(partner));
  });
}

function crossesAsItIs(type: Descriptor): boolean {
  return typeof type === "string" ? type !== "BigInt" : type.kind === "extern" || type.kind === "class";
}
