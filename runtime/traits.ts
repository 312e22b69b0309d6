import { Box, type Witness } from "./boxes.ts";
import { COMPARE, RANK } from "./ordering.ts";
import { SHOW } from "./show.ts";

// A value of the type `Shape` has the trait's method `area` as `Shape$area`, and its `impl` as `Shape$`. A data type or
// class gets them on its prototypes, and any other value goes in a box.

/** `makers` are the classes of a type, or the only value of one. What is added is not enumerable, as `==` requires. */
export function addMembers(makers: readonly object[], members: object): void {
  for (const maker of makers) {
    const prototype: object = typeof maker === "function" ? maker.prototype : Object.getPrototypeOf(maker);
    for (const key of Reflect.ownKeys(members)) {
      Object.defineProperty(prototype, key, { value: Reflect.get(members, key), configurable: true });
    }
  }
}

export function showWith(makers: readonly object[], show: (value: never) => string): void {
  addMembers(makers, { [SHOW]: show });
}

/** Without `compare`, the order is that of the makers and then of the fields. */
export function orderWith(makers: readonly object[], compare?: (left: never, right: never) => number): void {
  for (const [rank, maker] of makers.entries()) addMembers([maker], { [COMPARE]: compare, [RANK]: rank });
}

interface TraitValues {
  /** The `impl` of the trait for its own type. */
  readonly impl: Witness;
  of(value: unknown, impl: Witness): unknown;
}

const ofTraitTypes = /* @__PURE__ */ new WeakSet<Witness>();

/** `methods` are as an `impl` names them. */
export function traitValues(trait: string, methods: readonly string[]): TraitValues {
  const Boxed = class extends Box {};
  const own: Record<string, Witness[string]> = {};
  addMembers([Boxed], { [`${trait}$`]: own });
  for (const method of methods) {
    const key = `${trait}$${method}`;
    own[method] = (self, ...others): unknown => Object(self)[key](...others);
    addMembers([Boxed], {
      [key](this: Box, ...others: unknown[]): unknown {
        return this.impl[method]?.(this.value, ...others);
      },
    });
  }
  ofTraitTypes.add(own);
  return {
    impl: own,
    // One value has one form, or a set could hold it twice.
    of: (value, impl) =>
      ofTraitTypes.has(impl) || Object(value)[`${trait}$`] === impl ? value : new Boxed(value, impl),
  };
}
