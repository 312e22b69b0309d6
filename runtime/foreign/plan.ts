import type { Descriptor } from "../boundary/descriptor.ts";

/** How a value goes out, where its declaration asks for something else than its plain form. The compiler writes these. */
export interface Plan {
  readonly absent?: "null";
  readonly isMap?: boolean;
  readonly allowed?: {
    readonly values: readonly unknown[];
    readonly patterns: readonly string[];
    readonly types: readonly string[];
  };
  readonly isHeld?: boolean;
  readonly isConstruction?: boolean;
  readonly isErrorFirst?: boolean;
  readonly unread?: readonly number[];
  readonly content?: Plan;
  readonly parts?: readonly (readonly [string | number, Plan])[];
}

export function planOfPart(plan: Plan | undefined, key: string | number): Plan | undefined {
  return plan?.parts?.find(([own]) => own === key)?.[1];
}

function partsOf(type: Descriptor): readonly (readonly [type: Descriptor, key?: string | number])[] {
  if (typeof type === "string") return [];
  if ("element" in type) return [[type.element]];
  if (type.kind === "Dict") return [[type.value], [type.key, "key"]];
  if (type.kind === "Tuple") return type.elements.map((element, position) => [element, position]);
  if (type.kind === "record") return type.fields.map(([name, field]) => [field, name]);
  if (type.kind !== "data") return type.kind === "Promise" ? [[type.result]] : [];
  return type.variants().flatMap(([, , ...fields]) => fields.map(([, field]): [Descriptor, string] => [field, ""]));
}

/** Whether the type, or one within it, passes the test. A data type is opened once for each of its constructors' sets. */
function holds(root: Descriptor, test: (type: Descriptor) => boolean): boolean {
  const reached = new Set([root]);
  const opened = new Set<unknown>();
  for (const type of reached) {
    if (test(type)) return true;
    if (typeof type !== "string" && type.kind === "data") {
      for (const argument of type.arguments) reached.add(argument);
      if (opened.size === opened.add(type.variants()[0]?.[1]).size) continue;
    }
    for (const [part] of partsOf(type)) reached.add(part);
  }
  return false;
}

function remembered(answers: WeakMap<object, boolean>, type: Descriptor, test: (type: Descriptor) => boolean): boolean {
  if (typeof type === "string") return test(type);
  const answer = answers.get(type) ?? holds(type, test);
  answers.set(type, answer);
  return answer;
}

export function hasTextKeys({ key }: { readonly key: Descriptor }): boolean {
  return typeof key === "string" ? key === "String" : key.kind === "strings";
}

function looksDifferent(type: Descriptor): boolean {
  if (typeof type === "string") return type === "Any";
  if (type.kind === "record") return type.fields.some(([, , property]) => property !== undefined);
  return type.kind === "Dict"
    ? hasTextKeys(type)
    : ["Maybe", "function", "strings", "trait", "Iterator", "Iterable"].includes(type.kind);
}

const changing = /* @__PURE__ */ new WeakMap<object, boolean>();
const mutable = /* @__PURE__ */ new WeakMap<object, boolean>();
const varying = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether JavaScript must be given something else than the value itself. */
export function needsConverting(type: Descriptor, plan?: Plan): boolean {
  if (!plan || (typeof type !== "string" && type.kind === "data")) return remembered(changing, type, looksDifferent);
  if (plan.absent || (looksDifferent(type) && !plan.isMap && !(plan.isHeld && type === "Any"))) return true;
  return partsOf(type).some(([part, key]) =>
    needsConverting(part, key === undefined ? plan.content : planOfPart(plan, key)),
  );
}

function isCollection(type: Descriptor): boolean {
  return typeof type !== "string" && ["List", "Set", "Dict"].includes(type.kind);
}

export function holdsCollection(root: Descriptor): boolean {
  return remembered(mutable, root, isCollection);
}

/** Whether a copy that was made earlier may be out of date. */
export function copyMayAge(root: Descriptor): boolean {
  return remembered(varying, root, (type) => (typeof type === "string" || isCollection(type)) && needsConverting(type));
}
