import { defineNodes } from "../node.ts";
import { indent, suite } from "../text.ts";
import * as t from "../types.ts";
import { Big } from "../values.ts";
import { functionOf, printHeader } from "./functions.ts";

export const GENERIC_LIST = "List[T]";

const SCALARS = { bigint: t.INT, number: t.REAL, string: t.STRING, boolean: t.BOOLEAN };
const TAGS = { Box: t.BOX, Just: t.MAYBE, Nothing: t.MAYBE, "": t.PAIR };

/** The compiler chooses an `impl` by types. Here the value itself tells. */
function implementedTypeOf(value) {
  if (Array.isArray(value)) return GENERIC_LIST;
  return value instanceof Big ? t.BIG : (SCALARS[typeof value] ?? TAGS[value.tag] ?? value.owner);
}

defineNodes({
  /** A trait with one method, and its impls. */
  trait: {
    print({ name, callee, signature, impls }) {
      const impl = ({ type, method }) => {
        const text = `${suite(printHeader(`def ${callee.name}`, method), method.body)}\nend`;
        return `impl${type === GENERIC_LIST ? `[T: ${name}]` : ""} ${name} for ${type}:\n${indent(text)}\nend`;
      };
      const declaration = `trait ${name}:\n${indent(printHeader(`def ${callee.name}`, signature))}\nend`;
      return [declaration, ...impls.map(impl)].join("\n");
    },
    act({ callee, impls }, scope) {
      const methods = new Map(impls.map(({ type, method }) => [type, functionOf(method, scope)]));
      scope.declare(callee, (self, ...rest) => methods.get(implementedTypeOf(self))(self, ...rest));
    },
  },
});
