/** The objects that came in as an `Any`, or within one. They are JavaScript's, whatever they look like. */
export const strangers = /* @__PURE__ */ new WeakSet<object>();
