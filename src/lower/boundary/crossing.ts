import { elementOfLazy, MAYBE, PARSE } from "../../check/builtins.ts";
import { isWrittenAsString, receivedBy, type Signature } from "../../check/symbols.ts";
import { traitOfType } from "../../check/trait-types.ts";
import type { CheckedModule, Expression } from "../../check/tree.ts";
import { partsOf, resolve, type Type } from "../../check/types.ts";
import { forEachChild, type TreeNode } from "../../check/walk.ts";
import { propertyName } from "../properties.ts";
import { isExternType } from "../representation.ts";
import { caughtValue } from "./descriptors.ts";

// What a static type tells about how its values cross to JavaScript and back.

/** Whether the type, or one that its parts and the fields of its data types lead to, passes the test. */
function reaches(root: Type, test: (type: Type) => boolean): boolean {
  const reached = new Set([resolve(root)]);
  for (const type of reached) {
    if (test(type)) return true;
    if (type.kind === "nominal") {
      if (type.symbol.kind !== "data") continue;
      for (const { fields } of type.symbol.constructors) for (const field of fields) reached.add(resolve(field.type));
    }
    for (const part of partsOf(type)) reached.add(resolve(part));
  }
  return false;
}

function hasAnotherForm(type: Type): boolean {
  if (type.kind === "Promise") return caughtValue(type.element) !== undefined;
  if (type.kind === "record") return [...type.fields.keys()].some((name) => propertyName(name) !== name);
  return (
    type.kind === "nominal" && (type.symbol === MAYBE || elementOfLazy(type) !== undefined || isWrittenAsString(type))
  );
}

function isKnownByWitness(type: Type): boolean {
  return type.kind === "parameter" && type.bounds.includes(PARSE);
}

/** Whether some value of the type looks different to JavaScript. Any other is passed as it is, without a copy. */
export function changesGoingOut(root: Type): boolean {
  return reaches(
    root,
    (type) => type.kind === "function" || !!traitOfType(type) || isKnownByWitness(type) || hasAnotherForm(type),
  );
}

/**
 * The argument puts values of a trait, in their boxes, into an `Any`. Those behind a type parameter must come back from
 * JavaScript as they were.
 */
export function hidesBoxes(argument: Expression, parameter: Type): boolean {
  if (!reaches(parameter, ({ kind }) => kind === "Any") || reaches(parameter, ({ kind }) => kind === "parameter"))
    return false;
  const nodes: TreeNode[] = [argument];
  for (const node of nodes) {
    const hidden = node.kind === "convert" && node.conversion === "toAny" ? node.value.type : undefined;
    if (hidden && !traitOfType(hidden) && reaches(hidden, (type) => !!traitOfType(type))) return true;
    forEachChild(node, (child) => nodes.push(child));
  }
  return false;
}

/** Whether a function of this type is called, or answers, in one way in a program and in another in JavaScript. */
export function hasAnotherConvention(root: Type): boolean {
  return reaches(root, (type) => (type.kind === "function" ? !!caughtValue(type.result) : hasAnotherForm(type)));
}

export function functionTypeOf(signature: Signature): Type {
  return { kind: "function", parameters: receivedBy(signature).map(({ type }) => type), result: signature.result };
}

const takesHandles = new WeakMap<CheckedModule, boolean>();

/** Whether an argument could return under an extern type, as it does through a cast such as `= "options"`. */
export function mayComeBackAsHandle(module: CheckedModule, argument: Type): boolean {
  const type = resolve(argument);
  const isData = type.kind === "nominal" && type.symbol.kind === "data";
  if (!isData && !["List", "Set", "Dict", "record", "parameter"].includes(type.kind)) return false;
  const takes =
    takesHandles.get(module) ??
    module.body.statements.some((node) => node.kind === "extern" && reaches(node.result, isExternType));
  takesHandles.set(module, takes);
  return takes;
}
