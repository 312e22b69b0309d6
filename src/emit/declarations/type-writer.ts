import { ITERABLE, ITERATOR, MAYBE, PARSE, RESULT } from "../../check/builtins.ts";
import { isForeign } from "../../check/foreign/types.ts";
import type { AliasSymbol, NominalSymbol, TraitSymbol } from "../../check/symbols.ts";
import type { CheckedModule } from "../../check/tree.ts";
import { kindOf, resolve, type Type, type TypeParameter } from "../../check/types.ts";
import { homeOf, moduleOfFile } from "../../lower/boundary/home.ts";
import { type ExportedSymbol, exportNamesOf } from "../../lower/declarations/exports.ts";
import { propertyName } from "../../lower/properties.ts";
import { StandardFile } from "../../source/standard-file.ts";
import type { ForeignTypes } from "./foreign-types.ts";
import { exportedTypeName, localName, propertyKey } from "./names.ts";

export interface Specifiers {
  readonly runtimeSpecifier: string;
  moduleSpecifier(to: CheckedModule): string;
  /** For a file of JavaScript or TypeScript, given from the module's source. */
  fileSpecifier(relative: string): string;
  /** What the module is called in every build that holds it, if there may be several. */
  identity?(): string | undefined;
}

interface Written {
  readonly text: string;
  /** The type parameters that the text names. */
  readonly parameters: ReadonlySet<string>;
}

/** A type can double at each line of a program. A longer text gets a name, which keeps the file linear in size. */
const LONGEST_INLINE = 400;

const PRIMITIVES = {
  Int: "number",
  Real: "number",
  BigInt: "bigint",
  Boolean: "boolean",
  String: "string",
  Unit: "undefined",
  Any: "unknown",
  Never: "never",
  invalid: "never",
  variable: "never",
} as const;

/** Writes the types of one module as TypeScript, and gathers the imports and aliases that they need. */
export class TypeWriter {
  readonly #module: CheckedModule;
  readonly #specifiers: Specifiers;
  readonly #foreign: ForeignTypes;
  readonly #written = new Map<Type, Written>();
  readonly #aliasNames = new Map<Type, string>();
  readonly #longTypes: string[] = [];
  readonly #runtimeNames = new Set<string>();

  constructor(module: CheckedModule, specifiers: Specifiers, foreign: ForeignTypes) {
    this.#foreign = foreign;
    this.#module = module;
    this.#specifiers = specifiers;
    for (const symbol of module.scope.types?.values() ?? []) {
      if (symbol.kind !== "alias" || symbol.file !== module.file || symbol.typeParameters.length > 0) continue;
      const type = symbol.type && resolve(symbol.type);
      // A record is made anew wherever it is written, so this very one can only have come through the alias.
      if (type?.kind === "record" && !this.#aliasNames.has(type)) {
        this.#aliasNames.set(type, localName(exportedTypeName(symbol)));
      }
    }
  }

  /** What must stand before the declarations written so far. */
  get preamble(): string[] {
    if (this.#runtimeNames.size === 0) return this.#longTypes;
    const names = [...this.#runtimeNames].sort().join(", ");
    return [`import type { ${names} } from ${JSON.stringify(this.#specifiers.runtimeSpecifier)};`, ...this.#longTypes];
  }

  type(type: Type): string {
    return this.#write(type).text;
  }

  result(type: Type): string {
    return kindOf(type) === "Unit" ? "void" : this.type(type);
  }

  /** The text of a type, fit to stand before `[]` or `|`. */
  enclosed(type: Type, text = this.type(type)): string {
    const isLoose = isForeign(type) ? this.#foreign.find(type)?.isLoose : kindOf(type) === "function";
    return isLoose ? `(${text})` : text;
  }

  /** The right side of an alias, which must not be the alias itself. */
  definition(type: Type): string {
    return this.#spell(resolve(type), new Set());
  }

  /** Writes the parameters as `any` from now on: a constant cannot be generic in TypeScript. */
  erase(parameters: readonly TypeParameter[]): void {
    for (const parameter of parameters) this.#written.set(parameter, { text: "any", parameters: new Set() });
  }

  typeParameters(parameters: readonly TypeParameter[]): string {
    return angled(parameters.map((parameter) => this.type(parameter)));
  }

  /** A named type or trait, applied to arguments. One declared inside a function has no name outside it. */
  named(symbol: AliasSymbol | NominalSymbol | TraitSymbol, typeArguments: readonly string[]): string {
    if (symbol === MAYBE || symbol === RESULT) return this.#fromRuntime(symbol.name) + angled(typeArguments);
    if (symbol === ITERATOR || symbol === ITERABLE) {
      const name = symbol === ITERATOR ? "IterableIterator" : "Iterable";
      return `${this.#hides(name) ? "globalThis." : ""}${name}${angled(typeArguments)}`;
    }
    if (symbol.kind === "externType" && symbol.trait) return `{ readonly ${propertyKey(`${symbol.name}$`)}: unknown }`;
    // Only the compiler can write the witness of `Parse`.
    if (symbol === PARSE) return "never";
    const home = homeOf(symbol, this.#module);
    if (!home) return "unknown";
    const name = (symbol.kind === "class" && exportNamesOf(home).get(symbol)) || exportedTypeName(symbol);
    if (home === this.#module) return localName(name) + angled(typeArguments);
    return `${this.#qualifierOf(home)}.${name}${angled(typeArguments)}`;
  }

  /** A member that no look-alike of the class has. A private one would also keep out the class of another build. */
  brand(symbol: NominalSymbol): string {
    const identity = this.#specifiers.identity?.();
    return identity === undefined ? "#private" : `readonly "~class": ${JSON.stringify(`${identity}#${symbol.name}`)}`;
  }

  /** The type of what another module exports. */
  ofExport(symbol: ExportedSymbol): string {
    const home = symbol.file && moduleOfFile(symbol.file, this.#module);
    if (!home) return "unknown";
    return `typeof ${this.#qualifierOf(home)}.${exportNamesOf(home).get(symbol)}`;
  }

  #qualifierOf(home: CheckedModule): string {
    return home.file instanceof StandardFile
      ? `import(${JSON.stringify(this.#specifiers.runtimeSpecifier)}).$${home.file.name}`
      : `import(${JSON.stringify(this.#specifiers.moduleSpecifier(home))})`;
  }

  #write(given: Type): Written {
    const type = resolve(given);
    const earlier = this.#written.get(type);
    if (earlier) return earlier;
    const parameters = new Set<string>();
    let text = this.#aliasNames.get(type) ?? this.#spell(type, parameters);
    if (text.length > LONGEST_INLINE) {
      const name = `$${this.#longTypes.length + 1}${angled([...parameters])}`;
      this.#longTypes.push(`type ${name} = ${text};`);
      text = name;
    }
    this.#written.set(type, { text, parameters });
    return { text, parameters };
  }

  #spell(type: Type, parameters: Set<string>): string {
    const part = (inner: Type): string => {
      const written = this.#write(inner);
      for (const name of written.parameters) parameters.add(name);
      return written.text;
    };
    const result = (inner: Type): string => (kindOf(inner) === "Unit" ? "void" : part(inner));
    switch (type.kind) {
      case "List":
        return `${this.enclosed(type.element, part(type.element))}[]`;
      case "Set":
        return `Set<${part(type.element)}>`;
      case "Promise":
        return `Promise<${result(type.element)}>`;
      case "Dict":
        return `Map<${part(type.key)}, ${part(type.value)}>`;
      case "Tuple":
        return `${this.#fromRuntime("Tuple")}<[${type.elements.map(part).join(", ")}]>`;
      case "record":
        return `{ ${[...type.fields].map(([name, field]) => `readonly ${propertyKey(propertyName(name))}: ${part(field)}`).join("; ")} }`;
      case "function":
        return `(${type.parameters.map((inner, index) => `$${index}: ${part(inner)}`).join(", ")}) => ${result(type.result)}`;
      case "nominal":
        if (isForeign(type)) return this.#spellForeign(type, part);
        return this.named(type.symbol, type.arguments.map(part));
      case "parameter": {
        // It must not hide a type of the module that an expanded alias brings into the same signature.
        const name = this.#module.scope.types?.has(type.name) ? `${type.name}$T` : localName(type.name);
        parameters.add(name);
        return name;
      }
      default:
        return PRIMITIVES[type.kind];
    }
  }

  #spellForeign(type: Type, part: (inner: Type) => string): string {
    const pieces = this.#foreign.find(type)?.pieces ?? [];
    const texts = pieces.map((piece) => {
      if (typeof piece === "string") return piece;
      if (piece.kind === "own") return part(this.#foreign.typeOf(piece.id));
      if (piece.kind === "global") return this.#hides(piece.name) ? `globalThis.${piece.name}` : piece.name;
      const { specifier } = piece;
      return `import(${JSON.stringify(specifier.startsWith(".") ? this.#specifiers.fileSpecifier(specifier) : specifier)})`;
    });
    return texts.join("");
  }

  /** Whether a declaration of the module, or a type parameter in one, may hide the global. */
  #hides(name: string): boolean {
    return this.#module.occurrences.some(({ symbol, role }) => role === "declaration" && symbol.name === name);
  }

  #fromRuntime(name: string): string {
    this.#runtimeNames.add(name);
    return name;
  }
}

function angled(parts: readonly string[]): string {
  return parts.length > 0 ? `<${parts.join(", ")}>` : "";
}
