/** What separately built programs in one process must agree on. Its fields are a protocol between releases. */
interface Shared {
  /** Absent until there is one, so that other programs pay nothing. */
  handles?: WeakMap<object, string | undefined>;
  /** Whether a function is one that rpy built, for those that an extern has reached or a variable exports. */
  builtFunctions?: WeakMap<object, boolean>;
}

function sharedState(): Shared {
  const key = Symbol.for("rpy.shared");
  if (!(key in globalThis)) Reflect.defineProperty(globalThis, key, { value: {} });
  return Reflect.get(globalThis, key) ?? {};
}

export const shared: Shared = /* @__PURE__ */ sharedState();
