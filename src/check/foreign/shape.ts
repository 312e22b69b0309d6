// Types and values as they are put to whoever reads JavaScript's declarations. All of it is plain data, so that a
// question can be the key of its answer.

/** Stands for a declared type. It means something only to the reader that gave it. */
export type Handle = number;

/** A module by what a file imports it as, or JavaScript's globals. */
export type Source = { readonly importer: string; readonly specifier: string } | "globals";

export type PrimitiveName = "Int" | "BigInt" | "Real" | "Boolean" | "String" | "Unit" | "Any" | "Never";

export type Shape =
  | { readonly kind: PrimitiveName }
  | { readonly kind: "List" | "Set" | "Promise" | "Maybe" | "Iterator" | "Iterable"; readonly element: Shape }
  | { readonly kind: "Dict"; readonly key: Shape; readonly value: Shape }
  | { readonly kind: "Tuple"; readonly elements: readonly Shape[] }
  | { readonly kind: "record"; readonly fields: readonly (readonly [string, Shape])[] }
  | { readonly kind: "function"; readonly parameters: readonly Shape[]; readonly result: Shape }
  | OwnShape
  | ForeignShape;

/** A type of the program that JavaScript can only hold: a data type, a class, a type parameter, an undecided type. */
export interface OwnShape {
  readonly kind: "own";
  /** Its name, `@` and what tells it from others. An undecided type's name is `_`. */
  readonly id: string;
  /** What JavaScript sees of a data type whose constructors have strings. */
  readonly strings?: readonly string[];
}

export type ForeignShape =
  | { readonly kind: "declared"; readonly handle: Handle; readonly facts?: Facts }
  | { readonly kind: "union"; readonly members: readonly Shape[] }
  | NamedShape;

/** A type as a program writes it, such as `js.Map[String, T]`. */
export interface NamedShape {
  readonly kind: "named";
  readonly source: Source;
  readonly path: readonly string[];
  readonly arguments: readonly Shape[];
}

/** What an answer tells of a declared type. Questions leave it out. */
export interface Facts {
  readonly shown: string;
  readonly isCallable: boolean;
  readonly isClass: boolean;
  /** Its values are functions or instances, which cannot be mistaken for records, lists or dicts. */
  readonly isInstance: boolean;
  /** It admits `null` or `undefined`. */
  readonly mayBeAbsent: boolean;
  /** The members of a union; 1 for any other type. */
  readonly alternatives: number;
  /** The ids of the program's types that it mentions. */
  readonly owns: readonly string[];
}

/** A value for JavaScript. Literals keep their form, since declarations tell them apart. `part` numbers it in its call. */
export type Value = { readonly part: number } & (
  | TypedValue
  | { readonly kind: "literal"; readonly value: string | number | boolean; readonly isInt: boolean }
  | { readonly kind: "array"; readonly elements: readonly Value[]; readonly isTuple: boolean }
  | { readonly kind: "object"; readonly fields: readonly (readonly [string, Value])[] }
  | LambdaValue
);

export interface TypedValue {
  readonly kind: "typed";
  readonly type: Shape;
  readonly constant?: Handle | undefined;
  /** The generic call that gives it, whose type depends on where it stands. */
  readonly call?: Handle | undefined;
  /** It stands for any number of arguments of that type. */
  readonly isSpread?: true | undefined;
}

export interface LambdaValue {
  readonly kind: "lambda";
  /** Those with no type of their own take what is offered. */
  readonly parameters: readonly (Shape | null)[];
  /** Absent while its body is yet to be checked. */
  readonly result: Shape | undefined;
}

/** How a value goes out, where the declaration asks for something else than its plain form. */
export interface Plan {
  /** What `Nothing` becomes, if not `undefined`. */
  readonly absent?: "null";
  /** A dict with string keys stays a `Map`. */
  readonly isMap?: boolean;
  /** It must be one of these values, or match one of these regular expressions, or have one of these `typeof`s. */
  readonly allowed?: Allowed;
  /** JavaScript only holds it: a literal is made as a value of the program's, and a type parameter's is not converted. */
  readonly isHeld?: boolean;
  /** A class of JavaScript's stands for a function of the program's. */
  readonly isConstruction?: boolean;
  /** After an error in its first argument, a function may be given no others. */
  readonly isErrorFirst?: boolean;
  /** The positions of the parameters that a lambda never reads, which need no check. */
  readonly unread?: readonly number[] | undefined;
  /** For the content of a list, set, dict, `Maybe` or promise, or the result of a function. */
  readonly content?: Plan;
  /** For the fields of a record, the elements of a tuple, or the arguments of a function that has come in. */
  readonly parts?: readonly (readonly [string | number, Plan])[];
}

export interface Allowed {
  readonly values: readonly (string | number | boolean)[];
  readonly patterns: readonly string[];
  readonly types: readonly string[];
}

export function isUndecided(shape: Shape): boolean {
  return shape.kind === "own" && shape.id.startsWith("_@");
}

export function isForeignShape(shape: Shape): shape is ForeignShape {
  return shape.kind === "declared" || shape.kind === "union" || shape.kind === "named";
}

/**
 * Generic code hands JavaScript its values as they are, and other code converts them. A copy finds its way back. The
 * bare content of a `Maybe` and a constructor's string do not, and nor do the arguments of a function that is called there.
 */
export function isHeldInTwoForms(shape: Shape): boolean {
  const losesForm = (it: Shape): boolean => it.kind === "Maybe" || (it.kind === "own" && it.strings !== undefined);
  const isConverted = (it: Shape): boolean => losesForm(it) || it.kind === "Dict" || partsOfShape(it).some(isConverted);
  return shape.kind === "named" && shape.arguments.some((it) => (it.kind === "function" ? isConverted : losesForm)(it));
}

export function partsOfShape(shape: Shape): readonly Shape[] {
  if ("element" in shape) return [shape.element];
  if (shape.kind === "Dict") return [shape.key, shape.value];
  if (shape.kind === "Tuple") return shape.elements;
  if (shape.kind === "record") return shape.fields.map(([, field]) => field);
  if (shape.kind === "union") return shape.members;
  if (shape.kind === "named") return shape.arguments;
  return shape.kind === "function" ? [...shape.parameters, shape.result] : [];
}
