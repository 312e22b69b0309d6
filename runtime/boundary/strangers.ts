import { isHandle } from "../handles.ts";

/** The objects that came in as an `Any`, or within one. They are JavaScript's, whatever they look like. */
export const strangers = /* @__PURE__ */ new WeakSet<object>();

/** Whether JavaScript made the object, so that a key such as `$` means nothing to the runtime. */
export function isJavaScripts(value: object): boolean {
  return strangers.has(value) || isHandle(value);
}
