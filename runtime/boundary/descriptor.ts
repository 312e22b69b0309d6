import { showFieldName } from "../show.ts";
import type { Fields } from "../values.ts";

/** A type, as the compiler writes it down for checks at run time. A type parameter is `Any`, unless it has the bound `Parse`. */
export type Descriptor = Primitive | Composite;

export type Primitive = "Int" | "BigInt" | "Real" | "Boolean" | "String" | "Unit" | "Any" | "Never";

type Composite =
  | { readonly kind: "List" | "Set" | "Maybe"; readonly element: Descriptor }
  | { readonly kind: "Dict"; readonly key: Descriptor; readonly value: Descriptor }
  | { readonly kind: "Tuple"; readonly elements: readonly Descriptor[] }
  | { readonly kind: "record"; readonly fields: readonly Field[] }
  | { readonly kind: "extern" | "trait"; readonly name: string }
  | ClassDescriptor
  | DataDescriptor
  | StringsDescriptor
  | FunctionDescriptor
  | PromiseDescriptor
  | ElementsDescriptor;

/** `name` is the key in JSON and in paths; `property` is given where the value stores it under another. */
export type Field = readonly [name: string, type: Descriptor, property?: string];

/** `maker` is the constructor's class, or its one value if it has no fields. */
export type Variant = readonly [tag: string, maker: object, ...fields: Field[]];

interface ClassDescriptor {
  readonly kind: "class";
  readonly name: string;
  /** Absent for a class inside a function, which is made anew at each call. */
  readonly maker?: object;
  readonly has: (value: object) => boolean;
}

export interface DataDescriptor {
  readonly kind: "data";
  readonly name: string;
  readonly arguments: readonly Descriptor[];
  variants(): readonly Variant[];
  variant(tag: unknown): Variant | undefined;
}

/** A data type whose constructors are strings outside the program. */
export interface StringsDescriptor {
  readonly kind: "strings";
  readonly name: string;
  readonly values: readonly (readonly [text: string, value: Fields])[];
}

/** What a function gives. With `catches` it is declared as a `Result[result, String]`, which JavaScript throws. */
export interface Outcome {
  readonly result: Descriptor;
  readonly catches?: boolean;
}

export interface FunctionDescriptor extends Outcome {
  readonly kind: "function";
  readonly parameters: readonly Descriptor[];
}

export interface PromiseDescriptor extends Outcome {
  readonly kind: "Promise";
}

export interface ElementsDescriptor {
  readonly kind: "Iterator" | "Iterable";
  readonly element: Descriptor;
}

/** The types whose values can only be checked later. */
export type LaterDescriptor = FunctionDescriptor | PromiseDescriptor | ElementsDescriptor;

interface Instances {
  /** Weak, as a generic function makes its descriptors anew at each call. */
  readonly byComposite: WeakMap<Composite, Instances>;
  readonly byPrimitive: Map<Primitive, Instances>;
  instance?: DataDescriptor;
}

function noInstances(): Instances {
  return { byComposite: new WeakMap(), byPrimitive: new Map() };
}

/**
 * A data type, as a function of its type arguments. Constructors are listed only when a value needs them, so a type
 * may hold itself, even at other arguments. Equal arguments give the same descriptor, by which cycles are recognised.
 */
export function dataType(
  name: string,
  list: (...typeArguments: Descriptor[]) => readonly Variant[],
): (...typeArguments: Descriptor[]) => DataDescriptor {
  const all = noInstances();
  return (...typeArguments) => {
    let known = all;
    for (const argument of typeArguments) {
      const { byPrimitive, byComposite } = known;
      const next =
        (typeof argument === "string" ? byPrimitive.get(argument) : byComposite.get(argument)) ?? noInstances();
      if (typeof argument === "string") byPrimitive.set(argument, next);
      else byComposite.set(argument, next);
      known = next;
    }
    let variants: ReadonlyMap<unknown, Variant> | undefined;
    known.instance ??= {
      kind: "data",
      name,
      arguments: typeArguments,
      variants: () => list(...typeArguments),
      variant(tag: unknown): Variant | undefined {
        variants ??= new Map(this.variants().map((variant) => [variant[0], variant]));
        return variants.get(tag);
      },
    };
    return known.instance;
  };
}

const DEEPEST_SHOWN = 4;

export function showOutcome({ result, catches }: Outcome, depth = 0): string {
  return catches ? `Result[${showDescriptor(result, depth)}, String]` : showDescriptor(result, depth);
}

export function showDescriptor(type: Descriptor, depth = 0): string {
  if (typeof type === "string") return type;
  if (depth === DEEPEST_SHOWN) return "…";
  const list = (parts: readonly Descriptor[]): string =>
    parts.map((part) => showDescriptor(part, depth + 1)).join(", ");
  switch (type.kind) {
    case "Dict":
      return `Dict[${list([type.key, type.value])}]`;
    case "Tuple":
      return `(${list(type.elements)}${type.elements.length === 1 ? "," : ""})`;
    case "record":
      return `{${type.fields.map(([name, field]) => `${showFieldName(name)}: ${list([field])}`).join(", ")}}`;
    case "function":
      return `fn(${list(type.parameters)}) -> ${showOutcome(type, depth + 1)}`;
    case "Promise":
      return `Promise[${showOutcome(type, depth + 1)}]`;
    case "data":
      return type.arguments.length > 0 ? `${type.name}[${list(type.arguments)}]` : type.name;
    case "class":
    case "extern":
    case "trait":
    case "strings":
      return type.name;
    default:
      return `${type.kind}[${list([type.element])}]`;
  }
}
