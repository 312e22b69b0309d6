import type * as ES from "estree";
import { asMaybe, asResult, elementOfLazy, PARSE } from "../../check/builtins.ts";
import { foreignnessOf } from "../../check/foreign/types.ts";
import { type ClassSymbol, type ConstructorSymbol, type DataSymbol, isWrittenAsString } from "../../check/symbols.ts";
import { findInType, kindOf, resolve, type Type } from "../../check/types.ts";
import { type Binding, generatedBinding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { fieldKey, fieldProperty, propertyName } from "../properties.ts";
import { homeOf } from "./home.ts";

// Writes types down for the runtime's checks; runtime/boundary/descriptor.ts defines the form. Each distinct type
// becomes one constant at the top of the module, so the code grows with the number of types, however they nest.

interface Described {
  readonly code: ES.Expression;
  /** Equal for equal types. Absent if it holds a parameter that is known only at run time, and so is no constant. */
  readonly key: string | undefined;
}

/** What is described already. While a data type is listed, its parameters are too. */
type Known = Map<Type, Described>;

class Descriptors {
  readonly #cx: Context;
  readonly #known: Known = new Map();
  readonly #constants = new Map<string, Described>();
  readonly #symbolKeys = new Map<object, string>();
  readonly #dataTypes = new Map<DataSymbol, Binding>();
  readonly #unlisted = new Map<DataSymbol, ES.ArrowFunctionExpression>();

  constructor(cx: Context) {
    this.#cx = cx;
  }

  of(type: Type, parameters?: Known): ES.Expression {
    const { code } = this.#describe(type, parameters ?? this.#known);
    // Listing one may add more, and a queue keeps a long chain of data types off the stack.
    for (const [symbol, list] of this.#unlisted) this.#list(symbol, list);
    this.#unlisted.clear();
    return code;
  }

  #describe(written: Type, known: Known): Described {
    const type = resolve(written);
    const described = known.get(type) ?? this.#describeAnew(type, known);
    known.set(type, described);
    return described;
  }

  #describeAnew(type: Type, known: Known): Described {
    const keys: (string | undefined)[] = [];
    const part = (inner: Type): ES.Expression => {
      const { code, key } = this.#describe(inner, known);
      keys.push(key);
      return code;
    };
    const constant = (head: string, code: ES.Expression): Described =>
      keys.includes(undefined) ? { code, key: undefined } : this.#constant(`${head}(${keys.join()})`, code);
    const withOutcome = (kind: string, declared: Type, others: Record<string, ES.Expression>): Described => {
      const caught = caughtValue(declared);
      const catches = caught && { catches: js.literal(true) };
      return constant(`${kind} ${!!caught}`, tagged(kind, { ...others, result: part(caught ?? declared), ...catches }));
    };

    switch (type.kind) {
      case "List":
      case "Set":
        return constant(type.kind, tagged(type.kind, { element: part(type.element) }));
      case "Dict":
        return constant(type.kind, tagged(type.kind, { key: part(type.key), value: part(type.value) }));
      case "Tuple":
        return constant(type.kind, tagged(type.kind, { elements: js.array(type.elements.map(part)) }));
      case "record": {
        const fields = [...type.fields].map(([name, inner]) => field(name, part(inner), propertyName(name)));
        return constant(JSON.stringify([...type.fields.keys()]), tagged(type.kind, { fields: js.array(fields) }));
      }
      case "function":
        return withOutcome(type.kind, type.result, { parameters: js.array(type.parameters.map(part)) });
      case "Promise":
        return withOutcome(type.kind, type.element, {});
      case "nominal": {
        const { symbol } = type;
        const element = asMaybe(type);
        if (element) return constant("Maybe", tagged("Maybe", { element: part(element) }));
        const each = elementOfLazy(type);
        if (each) return constant(symbol.name, tagged(symbol.name, { element: part(each) }));
        if (foreignnessOf(type)?.facts.mayBeAbsent) return primitive("Any");
        if (foreignnessOf(type)) {
          // Only a message needs the name, and the type arguments of one can fill a screen.
          const short = /^[\w$.]+(?=<|$)/.exec(symbol.name)?.[0] ?? "an object";
          return constant(`foreign ${short}`, tagged("extern", { name: js.literal(short) }));
        }
        const head = this.#symbolKey(symbol);
        const name = js.literal(symbol.name);
        if (symbol.kind === "data" && isWrittenAsString(type)) {
          const values = symbol.constructors.map((one) => js.array([js.literal(one.text), this.#cx.reference(one)]));
          return constant(head, tagged("strings", { name, values: js.array(values) }));
        }
        if (symbol.kind === "data") return constant(head, js.call(this.#dataType(symbol), type.arguments.map(part)));
        if (symbol.kind === "externType") return constant(head, tagged(symbol.trait ? "trait" : "extern", { name }));
        const maker = homeOf(symbol, this.#cx.module) && { maker: this.#cx.reference(symbol) };
        return constant(head, tagged("class", { name, ...maker, has: instanceTest(this.#cx, symbol) }));
      }
      case "parameter":
        return primitive("Any");
      case "variable":
      case "invalid":
        return primitive("Never");
      default:
        return primitive(type.kind);
    }
  }

  #constant(structure: string, code: ES.Expression): Described {
    const earlier = this.#constants.get(structure);
    if (earlier) return earlier;
    const binding = generatedBinding(`type$${this.#constants.size + 1}`);
    const described = { code: js.name(binding), key: binding.name };
    this.#constants.set(structure, described);
    this.#cx.preamble.push(js.glue(js.declare("const", js.name(binding), code)));
    return described;
  }

  #symbolKey(symbol: object): string {
    const key = this.#symbolKeys.get(symbol) ?? `#${this.#symbolKeys.size}`;
    this.#symbolKeys.set(symbol, key);
    return key;
  }

  #dataType(symbol: DataSymbol): ES.Identifier {
    const earlier = this.#dataTypes.get(symbol);
    if (earlier) return js.name(earlier);
    const binding = generatedBinding(`${symbol.name}$type`);
    const list = js.arrow([], js.array([]));
    this.#dataTypes.set(symbol, binding);
    this.#unlisted.set(symbol, list);
    const code = this.#cx.callHelper("dataType", [js.literal(symbol.name), list]);
    this.#cx.preamble.push(js.glue(js.declare("const", js.name(binding), code)));
    return js.name(binding);
  }

  #list(symbol: DataSymbol, list: ES.ArrowFunctionExpression): void {
    const known: Known = new Map();
    for (const parameter of symbol.typeParameters) {
      const code = js.name(temporary(parameter.name));
      list.params.push(code);
      known.set(parameter, { code, key: undefined });
    }
    list.body = js.array(symbol.constructors.map((variant) => this.#variant(variant, known)));
  }

  #variant(symbol: ConstructorSymbol, known: Known): ES.Expression {
    const fields = symbol.fields.map(({ type }, position) =>
      field(fieldKey(symbol, position), this.#describe(type, known).code, fieldProperty(symbol, position)),
    );
    return js.array([js.literal(symbol.name), this.#cx.reference(symbol), ...fields]);
  }
}

function primitive(name: string): Described {
  return { code: js.literal(name), key: name };
}

function tagged(kind: string, parts: Record<string, ES.Expression>): ES.Expression {
  const entries = Object.entries({ kind: js.literal(kind), ...parts });
  return js.object(entries.map(([key, value]) => js.property(key, value)));
}

function field(name: string, type: ES.Expression, property: string): ES.Expression {
  return js.array([js.literal(name), type, ...(property === name ? [] : [js.literal(property)])]);
}

/** A class inside a function is made anew at each call, so its instances are known by their class's name and place. */
function instanceTest(cx: Context, symbol: ClassSymbol): ES.Expression {
  const value = js.name(temporary("value"));
  if (homeOf(symbol, cx.module)) return js.arrow([value], js.binary("instanceof", value, cx.reference(symbol)));
  const maker = js.call(js.global("Object"), [js.member(value, "constructor")]);
  const hasName = js.binary("===", js.member(maker, "$"), js.literal(symbol.name));
  const hasPlace = js.binary("===", js.member(maker, "$at"), js.literal(symbol.span.start));
  return js.arrow([value], js.logical("&&", hasName, hasPlace));
}

/** The `T` of a `Result[T, String]`: as a result, such a type stands for a function that may throw. */
export function caughtValue(type: Type): Type | undefined {
  const result = asResult(type);
  return result && kindOf(result.error) === "String" ? result.value : undefined;
}

const BY_MODULE = new WeakMap<Context, Descriptors>();

/** An expression, valid anywhere in the module, for the descriptor of a type. */
export function descriptorOf(cx: Context, type: Type): ES.Expression {
  return descriptorsOf(cx).of(type);
}

/** The same, but a parameter with the bound `Parse` is what its witness says, so this is valid only where that is. */
export function exactDescriptorOf(cx: Context, type: Type): ES.Expression {
  const parameters: Known = new Map();
  findInType(type, (part) => {
    const witness = part.kind === "parameter" ? cx.witnesses.get(part)?.get(PARSE) : undefined;
    if (witness) parameters.set(part, { code: js.name(witness), key: undefined });
    return false;
  });
  return descriptorsOf(cx).of(type, parameters.size > 0 ? parameters : undefined);
}

function descriptorsOf(cx: Context): Descriptors {
  const descriptors = BY_MODULE.get(cx) ?? new Descriptors(cx);
  BY_MODULE.set(cx, descriptors);
  return descriptors;
}
