import { spellField, spellString } from "../../../source/spelling.ts";
import { isForeign } from "../../foreign/types.ts";
import { partsOf, resolve } from "../../types.ts";
import type { Case } from "./cases.ts";
import { itemsOf, type Place } from "./rows.ts";
import { type Coverage, type Gap, MOST_GAPS } from "./search.ts";
import type { Slot } from "./shape.ts";

interface Example {
  /** As concrete as it can be: `Just(0)`. */
  readonly value: string;
  /** A pattern for it and its like: `Just(_)`. */
  readonly pattern: string;
}

const ANYTHING: Example = { value: "_", pattern: "_" };

/** The missing cases as source text: all of them, or just over `MOST_GAPS`. Patterns can be tried in this order. */
export function examplesOf({ root, gaps }: Coverage): Example[] {
  const examples = gaps.flatMap((gap) => examplesIn(gap, root)).slice(0, MOST_GAPS + 1);
  const isExact = ({ value, pattern }: Example): boolean => value === pattern;
  // The search meets the widest gaps first, and their arms would hide the narrower ones.
  return [...examples.filter(isExact), ...examples.filter((example) => !isExact(example)).reverse()];
}

function examplesIn(gap: Gap, root: Place): Example[] {
  const decided = new Map(itemsOf(gap).map(({ place, cases }) => [place, cases]));
  const at = (place: Place | undefined): Example[] => {
    const cases = place && decided.get(place);
    if (!place || !cases) return [ANYTHING];
    return cases.flatMap((one) => {
      if (one.kind === "other") return [{ value: one.example, pattern: "_" }];
      if (one.kind === "tagged" && isForeign(one.type) && (one.tag !== undefined || place.parts.size === 0))
        return [ANYTHING];
      const slots = slotsOf(
        one,
        [...place.parts].filter(([, part]) => decided.has(part)).map(([slot]) => slot),
      );
      return combine(slots.map((slot) => at(place.parts.get(slot)))).map((parts) => ({
        value: write(
          one,
          slots,
          parts.map((part) => part.value),
        ),
        pattern: write(
          one,
          slots,
          parts.map((part) => part.pattern),
        ),
      }));
    });
  };
  return at(root);
}

type BuiltCase = Exclude<Case, { kind: "other" }>;

function slotsOf(one: BuiltCase, decided: readonly Slot[]): readonly Slot[] {
  const positions = (length: number): Slot[] => Array.from({ length }, (_, index) => index);
  if (one.kind === "length") return positions(one.length);
  if (typeof one.tag === "object") return positions(one.tag.fields.length);
  if (typeof one.tag === "symbol") return positions(1);
  return resolve(one.type).kind === "Tuple" ? positions(partsOf(one.type).length) : decided;
}

/** Ways to pick one of each, up to the number that is listed. */
function combine(choices: readonly (readonly Example[])[]): Example[][] {
  const total = choices.reduce((product, options) => Math.min(product * options.length, MOST_GAPS + 1), 1);
  return Array.from({ length: total }, (_, number) => {
    let rest = number;
    const picked = choices.toReversed().map((options) => {
      const option = options[rest % options.length] ?? ANYTHING;
      rest = Math.floor(rest / options.length);
      return option;
    });
    return picked.reverse();
  });
}

function write(one: BuiltCase, slots: readonly Slot[], parts: readonly string[]): string {
  if (one.kind === "length") {
    return `[${(one.restAt === undefined ? parts : parts.toSpliced(one.restAt, 0, "*_")).join(", ")}]`;
  }
  const { tag } = one;
  switch (typeof tag) {
    case "object":
      return parts.length > 0 ? `${tag.name}(${parts.join(", ")})` : tag.name;
    case "symbol":
      return `${tag.description}(${parts.join(", ")})`;
    case "boolean":
      return tag ? "True" : "False";
    case "string":
      return spellString(tag);
    case "bigint":
      return `${tag}n`;
    case "number":
      return `${tag}`;
    default:
      if (typeof slots[0] === "string")
        return `{${parts.map((part, at) => `${spellField(String(slots[at]))} = ${part}`).join(", ")}}`;
      return parts.length === 1 ? `(${parts[0]},)` : `(${parts.join(", ")})`;
  }
}
