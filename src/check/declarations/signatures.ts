import { missingAnnotation, wrongSelf } from "../../diagnostics/messages/declarations.ts";
import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, enterScope, report } from "../context.ts";
import { isSameType } from "../fields.ts";
import { holdsInvalid } from "../inference/solver.ts";
import { resolveType } from "../resolve-type.ts";
import { showType } from "../show-type.ts";
import type { ParameterInfo, Signature } from "../symbols.ts";
import { INVALID, type Type, type TypeParameter, UNIT } from "../types.ts";
import { rejectDuplicates } from "./duplicates.ts";
import { declareTypeParameters, resolveBounds } from "./type-parameters.ts";

/** The class, trait or `impl` that a method belongs to. */
export interface Receiver {
  readonly type: Type;
  readonly typeParameters: readonly TypeParameter[];
  readonly allowsStatic?: boolean;
}

export function hasSelf({ parameters }: Syntax.Signature): boolean {
  return parameters[0]?.name.text === "self" && !parameters[0].isRest;
}

export interface DeclaredSignature {
  readonly signature: Signature;
  readonly ownTypeParameters: readonly TypeParameter[];
  /** What `return` takes. */
  readonly result: Type;
  /** A new scope that holds the type parameters. */
  readonly inner: Context;
  readonly isBroken: boolean;
}

export function declareSignature(
  context: Context,
  syntax: Syntax.Signature,
  whole: Span,
  receiver?: Receiver,
): DeclaredSignature {
  const inner = enterScope(context, whole);
  const ownTypeParameters = declareTypeParameters(inner, syntax.typeParameters);
  resolveBounds(inner, syntax.typeParameters, ownTypeParameters);
  rejectDuplicates(context, "parameter", syntax.parameters);

  const lacksSelf = receiver !== undefined && !hasSelf(syntax) && !(receiver.allowsStatic && mayBeStatic(syntax));
  if (lacksSelf && !syntax.isBroken) report(context, wrongSelf(syntax.name, showType(receiver.type), undefined));
  const parameters = syntax.parameters.map((parameter, index): ParameterInfo => {
    const isSelf = receiver !== undefined && index === 0 && hasSelf(syntax);
    const type = isSelf ? selfType(inner, parameter, receiver) : parameterType(inner, parameter, syntax.isBroken);
    return { name: parameter.name.text, type, hasDefault: parameter.defaultValue !== undefined, span: parameter };
  });

  const result = syntax.result ? resolveType(inner, syntax.result) : syntax.isBroken ? INVALID : UNIT;
  const signature: Signature = {
    typeParameters: receiver ? [...receiver.typeParameters, ...ownTypeParameters] : ownTypeParameters,
    parameters,
    result: syntax.isAsync ? { kind: "Promise", element: result } : result,
    isVariadic: syntax.parameters.at(-1)?.isRest === true,
  };
  return { signature, ownTypeParameters, result, inner, isBroken: syntax.isBroken || lacksSelf };
}

/** A first parameter without a type, such as `this` or `cls`, was meant to be `self`; and so was a later `self`. */
function mayBeStatic({ parameters }: Syntax.Signature): boolean {
  return parameters.every(({ name, type }, index) => name.text !== "self" && (index > 0 || type !== undefined));
}

function parameterType(context: Context, parameter: Syntax.Parameter, isBroken: boolean): Type {
  if (parameter.type) return resolveType(context, parameter.type);
  if (!isBroken) report(context, missingAnnotation(parameter.name, "parameter", parameter.name.text));
  return INVALID;
}

function selfType(context: Context, parameter: Syntax.Parameter, receiver: Receiver): Type {
  if (!parameter.type) return receiver.type;
  const written = resolveType(context, parameter.type);
  if (!isSameType(written, receiver.type) && !holdsInvalid(written) && !holdsInvalid(receiver.type)) {
    report(context, wrongSelf(parameter.type, showType(receiver.type), showType(written)));
  }
  return receiver.type;
}

/** Lets `Self` name the type within a class or an `impl`. */
export function declareSelf(context: Context, type: Type, span: Span): void {
  const alias = { name: "Self", file: undefined, span, documentation: undefined, typeParameters: [], type };
  context.scope.addType("Self", { kind: "alias", ...alias });
}
