import { asMaybe, elementOfLazy, ITERATOR, iterableOf, iteratorOf, maybeOf } from "../builtins.ts";
import { isSameType } from "../fields.ts";
import { undecidedParts } from "../inference/solver.ts";
import { showType } from "../show-type.ts";
import type { ExternTypeSymbol } from "../symbols.ts";
import {
  ANY,
  BIG_INT,
  BOOLEAN,
  findInType,
  INT,
  INVALID,
  NEVER,
  presumed,
  REAL,
  STRING,
  type Type,
  UNIT,
} from "../types.ts";
import type { NamedShape, OwnShape, PrimitiveName, Shape } from "./shape.ts";
import { foreignnessOf, foreignSymbol, unionOf } from "./types.ts";

const PRIMITIVES: Readonly<Record<PrimitiveName, Type>> = {
  Int: INT,
  BigInt: BIG_INT,
  Real: REAL,
  Boolean: BOOLEAN,
  String: STRING,
  Unit: UNIT,
  Any: ANY,
  Never: NEVER,
};

/** Turns one module's types into shapes, and back. */
export class Translator {
  readonly #path: string;
  readonly #symbols: Map<string, ExternTypeSymbol>;
  /** The types behind the ids that have been used in a question. */
  readonly #owns = new Map<string, Type>();
  readonly #undecided = new Map<Type, string>();

  constructor(path: string, symbols: Map<string, ExternTypeSymbol>) {
    this.#path = path;
    this.#symbols = symbols;
  }

  readonly shapeOf = (written: Type): Shape => {
    const type = presumed(written);
    const { shapeOf } = this;
    switch (type.kind) {
      case "List":
      case "Set":
      case "Promise":
        return { kind: type.kind, element: shapeOf(type.element) };
      case "Dict":
        return { kind: "Dict", key: shapeOf(type.key), value: shapeOf(type.value) };
      case "Tuple":
        return { kind: "Tuple", elements: type.elements.map(shapeOf) };
      case "record":
        return { kind: "record", fields: [...type.fields].map(([name, field]) => [name, shapeOf(field)]) };
      case "function":
        return { kind: "function", parameters: type.parameters.map(shapeOf), result: shapeOf(type.result) };
      case "nominal": {
        const element = asMaybe(type);
        if (element) return { kind: "Maybe", element: shapeOf(element) };
        const each = elementOfLazy(type);
        if (each) return { kind: type.symbol === ITERATOR ? "Iterator" : "Iterable", element: shapeOf(each) };
        const foreign = foreignnessOf(type);
        if (foreign?.kind === "union") return { kind: "union", members: type.arguments.map(shapeOf) };
        if (foreign?.kind === "named") {
          return { kind: "named", source: foreign.source, path: foreign.path, arguments: type.arguments.map(shapeOf) };
        }
        if (!foreign) return this.#own(type);
        for (const [index, id] of foreign.facts.owns.entries()) this.#owns.set(id, type.arguments[index] ?? INVALID);
        return { kind: "declared", handle: foreign.handle };
      }
      case "parameter":
      case "variable":
        return this.#own(type);
      case "invalid":
        return { kind: "Never" };
      default:
        return { kind: type.kind };
    }
  };

  readonly typeOf = (shape: Shape): Type => {
    const { typeOf } = this;
    switch (shape.kind) {
      case "List":
      case "Set":
      case "Promise":
        return { kind: shape.kind, element: typeOf(shape.element) };
      case "Maybe":
        return maybeOf(typeOf(shape.element));
      case "Iterator":
      case "Iterable":
        return (shape.kind === "Iterator" ? iteratorOf : iterableOf)(typeOf(shape.element));
      case "Dict":
        return { kind: "Dict", key: typeOf(shape.key), value: typeOf(shape.value) };
      case "Tuple":
        return { kind: "Tuple", elements: shape.elements.map(typeOf) };
      case "record":
        return { kind: "record", fields: new Map(shape.fields.map(([name, field]) => [name, typeOf(field)])) };
      case "function":
        return { kind: "function", parameters: shape.parameters.map(typeOf), result: typeOf(shape.result) };
      case "own":
        return this.#owns.get(shape.id) ?? ANY;
      case "declared": {
        const { handle, facts } = shape;
        const symbol = this.#symbol(
          `${handle}`,
          () => facts && foreignSymbol(facts.shown, { kind: "declared", handle, facts }),
        );
        const owns = symbol?.foreign?.facts.owns ?? [];
        return symbol ? { kind: "nominal", symbol, arguments: owns.map((id) => typeOf({ kind: "own", id })) } : INVALID;
      }
      case "union":
        return shape.members
          .map(typeOf)
          .reduce((a, b) => (a.kind === "nominal" && b.kind === "nominal" ? unionOf(a, b) : INVALID));
      case "named": {
        const symbol = this.#symbols.get(keyOfName(shape));
        return symbol ? { kind: "nominal", symbol, arguments: shape.arguments.map(typeOf) } : INVALID;
      }
      default:
        return PRIMITIVES[shape.kind];
    }
  };

  /** A written type that keeps its arguments, given the declared one that it is with them as they are now. */
  generic(named: NamedShape, declared: Type): Type {
    const facts = foreignnessOf(declared)?.facts;
    if (!facts) return declared;
    const { source, path } = named;
    this.#symbol(keyOfName(named), () => foreignSymbol(path.at(-1) ?? "", { kind: "named", source, path, facts }));
    return this.typeOf(named);
  }

  #symbol(key: string, make: () => ExternTypeSymbol | undefined): ExternTypeSymbol | undefined {
    const symbol = this.#symbols.get(key) ?? make();
    if (symbol) this.#symbols.set(key, symbol);
    return symbol;
  }

  /** An id holds no offset, so that an edit elsewhere leaves the questions as they were. */
  #own(type: Type): OwnShape {
    if (undecidedParts([type]).length > 0) {
      const id = this.#undecided.get(type) ?? `_@${placeOf(this.#path)}#${this.#undecided.size}`;
      this.#undecided.set(type, id);
      this.#owns.set(id, type);
      return { kind: "own", id };
    }
    const homes = new Set<string>();
    findInType(type, (part) => {
      if (part.kind === "parameter") homes.add(this.#path);
      if (part.kind === "nominal" && part.symbol.file) homes.add(part.symbol.file.path);
      return false;
    });
    const stem = `${showType(type).replaceAll("@", "")}@${placeOf([...homes].join())}`;
    let id = stem;
    for (let count = 2; !isSameType(this.#owns.get(id) ?? type, type); count++) id = `${stem}#${count}`;
    this.#owns.set(id, type);
    const constructors = type.kind === "nominal" && type.symbol.kind === "data" ? type.symbol.constructors : [];
    const strings = constructors.flatMap(({ text }) => text ?? []);
    return strings.length > 0 ? { kind: "own", id, strings } : { kind: "own", id };
  }
}

function placeOf(path: string): string {
  return encodeURIComponent(path);
}

function keyOfName({ source, path }: NamedShape): string {
  return JSON.stringify([source, path]);
}
