import { isObject } from "../values.ts";
import { type Descriptor, showDescriptor } from "./descriptor.ts";
import { located } from "./path.ts";
import { Branch, MISSING, REFUSED, type Rules } from "./rules.ts";
import { showStrings } from "./strings.ts";
import { visit } from "./visit.ts";

export class Mismatch {
  readonly message: string;
  constructor(message: string) {
    this.message = message;
  }
}

/**
 * Checks a value all the way down and gives a copy of it, or a `Mismatch`. It keeps its own stack, so depth is no
 * obstacle, and copies each object once for each type, so cycles and sharing are kept.
 */
export function convert(root: unknown, rootType: Descriptor, rules: Rules): unknown {
  const open: Branch[] = [];
  let copies: Map<Descriptor, Map<unknown, unknown>> | undefined;
  let value = root;
  let type = rootType;
  for (;;) {
    const mayRecur = rules.source !== "json" && isObject(value);
    const result = (mayRecur ? copies?.get(type)?.get(value) : undefined) ?? visit(value, type, rules);
    if (result === REFUSED) return mismatch(open, value, type, rules);

    let top = open.at(-1);
    if (result instanceof Branch) {
      if (mayRecur) {
        copies ??= new Map();
        copies.set(type, (copies.get(type) ?? new Map()).set(value, result.copy));
        rules.onCopy?.(value, result.copy, type);
      }
      open.push(result);
      top = result;
    } else if (top) top.accept(result);
    else return result;

    while (top.isComplete) {
      const { copy } = top;
      open.pop();
      top = open.at(-1);
      if (!top) return copy;
      top.accept(copy);
    }
    value = top.part;
    type = top.type;
  }
}

function mismatch(open: readonly Branch[], value: unknown, type: Descriptor, rules: Rules): Mismatch {
  const found = value === MISSING ? "but the field is missing" : `found ${rules.describe(value)}`;
  const steps = open.map((branch) => branch.step);
  const takesStrings = typeof type !== "string" && type.kind === "strings" && rules.source !== "any";
  const wanted = takesStrings ? `${type.name} ${showStrings(type)}` : showDescriptor(type);
  return new Mismatch(located(steps, `expected ${wanted}, ${found}`));
}
