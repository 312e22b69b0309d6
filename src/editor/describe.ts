import { candidateOf } from "../check/calls/candidates.ts";
import { shownSymbol } from "../check/library.ts";
import { showParameters, showSignature, showType, showTypeParameters } from "../check/show-type.ts";
import type { AnySymbol, ConstructorSymbol, Signature } from "../check/symbols.ts";
import { INVALID } from "../check/types.ts";
import { descriptionOfStandard } from "../library/standard.ts";
import { spellField, spellString } from "../source/spelling.ts";
import { StandardFile } from "../source/standard-file.ts";
import type { Slot } from "./mentions.ts";

/** A declaration, as RPython, and what its author or the manual says of it. */
export interface Description {
  readonly code: string;
  readonly documentation: string | undefined;
}

const MOST_MEMBERS = 12;

const BUILT_IN_TYPES: ReadonlyMap<string, readonly [parameters: string, documentation: string]> = new Map([
  ["Int", ["", "An exact whole number within ±(2^53 − 1). Going past that panics."]],
  ["BigInt", ["", "A whole number of any size, written as `10n`."]],
  ["Real", ["", "A 64-bit floating-point number."]],
  ["Boolean", ["", "`True` or `False`."]],
  ["String", ["", "Text that cannot be changed. Lengths and indexes count code points."]],
  ["Unit", ["", "The type of `()`, the result of a function that has nothing to give."]],
  ["Any", ["", "Holds any value, which is checked when it is used as another type."]],
  ["Never", ["", "The type of code that does not return, such as `panic(…)`."]],
  ["List", ["[T]", "A sequence that can be changed, shared by reference."]],
  ["Set", ["[T]", "Distinct values, in the order in which they were added."]],
  ["Dict", ["[K, V]", "Values by key, in the order in which the keys were added."]],
  ["Tuple", ["[A, B, …]", "A fixed number of values, each with its own type."]],
  ["Promise", ["[T]", "What an `async` function gives; `await` takes its value."]],
]);

export function describeBuiltInType(name: string): Description | undefined {
  const found = BUILT_IN_TYPES.get(name);
  return found && { code: name + found[0], documentation: found[1] };
}

export function describe(target: AnySymbol | Slot): Description {
  const file = target.kind === "module" ? target.module?.file : undefined;
  if (file instanceof StandardFile) return { code: codeOf(target), documentation: descriptionOfStandard(file.text) };
  return { code: codeOf(target), documentation: "documentation" in target ? target.documentation : undefined };
}

function codeOf(target: AnySymbol | Slot): string {
  const name = "type" in target ? spellField(target.name) : target.name;
  switch (target.kind) {
    case "variable":
    case "field": {
      const isPlainParameter = target.kind === "variable" && target.origin === "parameter";
      return `${target.isMutable ? "var " : isPlainParameter ? "" : "val "}${name}: ${showType(target.type)}`;
    }
    case "recordField":
    case "dataField":
    case "argument":
      return `${name}: ${showType(target.type)}`;
    case "function": {
      const { signature, isAsync, isExtern } = target;
      const result = isAsync && signature.result.kind === "Promise" ? signature.result.element : signature.result;
      return `${isExtern ? "extern " : ""}${isAsync ? "async " : ""}${definition(name, { ...signature, result })}`;
    }
    case "library":
      return target.isConstant
        ? `val ${name}: ${showType(target.signature.result)}`
        : definition(name, shownSymbol(target).signature);
    case "traitMethod":
      return definition(name, { ...target.signature, typeParameters: target.signature.typeParameters.slice(1) });
    case "constructor": {
      const type = showType(candidateOf(target).signature.result);
      return `${constructorCode(target)}${target.fields.length > 0 ? " ->" : ":"} ${type}`;
    }
    case "data": {
      const constructors = target.constructors.map(
        (it) => `| ${constructorCode(it)}${it.text === undefined ? "" : ` = ${spellString(it.text)}`}`,
      );
      return block(`data ${name}${showTypeParameters(target.typeParameters)}`, constructors);
    }
    case "class": {
      const fields = target.fields.filter((it) => !(target.file instanceof StandardFile && it.name.startsWith("_")));
      return block(`class ${name}${showTypeParameters(target.typeParameters)}`, fields.map(codeOf));
    }
    case "trait":
      return block(`trait ${name}`, target.methods.map(codeOf));
    case "alias":
      return `type ${name}${showTypeParameters(target.typeParameters)} = ${showType(target.type ?? INVALID)}`;
    case "externType":
      return `extern type ${name}${showTypeParameters(target.typeParameters)}`;
    case "parameter":
      return showTypeParameters([target]);
    case "module":
      return `import ${name}`;
  }
}

function definition(name: string, signature: Signature): string {
  return `def ${showSignature(name, signature)}`;
}

function constructorCode(symbol: ConstructorSymbol): string {
  const fields = showParameters(candidateOf(symbol).signature);
  return fields.length > 0 ? `${symbol.name}(${fields.join(", ")})` : symbol.name;
}

function block(header: string, members: readonly string[]): string {
  const shown = members.length > MOST_MEMBERS ? [...members.slice(0, MOST_MEMBERS), "# …"] : members;
  return [`${header}:`, ...shown.map((member) => `    ${member}`), "end"].join("\n");
}
