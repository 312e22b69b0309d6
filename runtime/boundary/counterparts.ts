/**
 * Pairs each value that needs a wrapper with that wrapper, so that it keeps its identity however often it crosses, in
 * either direction. A `form` stands for what the wrapper checks and converts, and is compared with `===`.
 */
type Pairs = WeakMap<object, Map<unknown, object>>;

const inProgram: Pairs = /* @__PURE__ */ new WeakMap();
const inJavaScript: Pairs = /* @__PURE__ */ new WeakMap();
const wrapped = /* @__PURE__ */ new WeakMap<object, object>();

function counterpart(value: object, form: unknown, there: Pairs, back: Pairs, wrap: () => object): object {
  const known = there.get(value)?.get(form);
  if (known) return known;
  const wrapper = wrap();
  there.set(value, (there.get(value) ?? new Map()).set(form, wrapper));
  back.set(wrapper, (back.get(wrapper) ?? new Map()).set(form, value));
  return wrapper;
}

/** What the program sees for a value of JavaScript's: its own, if that is what went out, or else the one wrapper. */
export function counterpartInProgram(value: object, form: unknown, wrap: () => object): object {
  return counterpart(value, form, inProgram, inJavaScript, () => {
    const wrapper = wrap();
    wrapped.set(wrapper, value);
    return wrapper;
  });
}

/** What JavaScript sees for a value of the program's: its own, if that is what came in, or else the one wrapper. */
export function counterpartInJavaScript(value: object, form: unknown, wrap: () => object): object {
  return counterpart(value, form, inJavaScript, inProgram, wrap);
}

/** For a value that goes out with no type to convert it by: a function that came from JavaScript is that again. */
export function unwrapped(value: unknown): unknown {
  return typeof value === "function" ? (wrapped.get(value) ?? value) : value;
}
