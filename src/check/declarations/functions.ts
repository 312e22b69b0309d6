import { missingReturn } from "../../diagnostics/messages/control.ts";
import { duplicateOverload } from "../../diagnostics/messages/declarations.ts";
import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, type Expected, enterFrame, report } from "../context.ts";
import { checkAgainst } from "../expressions/expression.ts";
import { checkGeneratorBody } from "../expressions/generators.ts";
import { isSameType } from "../fields.ts";
import { holdsInvalid } from "../inference/solver.ts";
import { showType } from "../show-type.ts";
import { checkStatements } from "../statements/block.ts";
import { type CallableSymbol, type FunctionSymbol, type Owner, receivedBy } from "../symbols.ts";
import type { Expression, FunctionDeclaration, Parameter } from "../tree.ts";
import { INVALID, kindOf, substitute, type Type, UNIT } from "../types.ts";
import { declareVariable } from "../variables.ts";
import { checkOperator } from "./operators.ts";
import { type DeclaredSignature, declareSignature, hasSelf, type Receiver } from "./signatures.ts";
import { openTypeParameters } from "./type-parameters.ts";

export interface DeclaredFunction extends DeclaredSignature {
  readonly symbol: FunctionSymbol;
}

export function declareFunction(
  context: Context,
  syntax: Syntax.FunctionDeclaration | Syntax.ExternFunction,
  method?: { readonly receiver: Receiver; readonly container: FunctionSymbol["container"] },
): DeclaredFunction {
  const { name, documentation, isAsync } = syntax.signature;
  const declared = declareSignature(context, syntax.signature, syntax, method?.receiver);
  const symbol: FunctionSymbol = {
    kind: "function",
    name: name.text,
    file: context.module.file,
    span: name,
    documentation,
    signature: declared.signature,
    isAsync,
    isExtern: syntax.kind === "externFunction",
    isBroken: declared.isBroken,
    container: method?.container,
    isStatic: method?.receiver.allowsStatic === true && !hasSelf(syntax.signature),
  };
  // There the name is the trait's method.
  if (method?.container?.kind !== "trait") context.module.record(name, symbol, "declaration");
  checkOperator(context, symbol, method !== undefined);
  if (isAsync) context.module.promises.addResult(syntax.signature.result ?? name, declared.result);
  return { ...declared, symbol };
}

/** No call could tell the two apart. */
export function isSameOverload(symbol: FunctionSymbol, other: FunctionSymbol): boolean {
  if (other.isBroken || symbol.isBroken) return false;
  const { parameters, typeParameters } = symbol.signature;
  const theirs = other.signature;
  if (theirs.isVariadic !== symbol.signature.isVariadic) return false;
  if (theirs.parameters.length !== parameters.length || theirs.typeParameters.length !== typeParameters.length)
    return false;
  const sameBounds = typeParameters.every(({ bounds }, index) => {
    const others = theirs.typeParameters[index]?.bounds ?? [];
    return bounds.length === others.length && bounds.every((bound) => others.includes(bound));
  });
  return (
    sameBounds &&
    theirs.parameters.every(({ type }, index) => {
      const own = parameters[index]?.type ?? INVALID;
      return isSameType(substitute(type, theirs.typeParameters, typeParameters), own) && !holdsInvalid(own);
    })
  );
}

/** Reports an overload that no call could tell from an earlier one. */
export function isNewOverload(context: Context, symbol: FunctionSymbol, earlier: readonly CallableSymbol[]): boolean {
  const twin = earlier.find((it) => it.kind === "function" && it.name === symbol.name && isSameOverload(symbol, it));
  if (twin)
    report(context, duplicateOverload(symbol.span, symbol.name, twin.file === symbol.file ? twin.span : undefined));
  return !twin;
}

/** Declares parameters in the context's scope, each after its default, which sees those before it. */
export function checkParameters(
  context: Context,
  syntax: readonly Syntax.Parameter[],
  types: readonly Type[],
): Parameter[] {
  return syntax.map((parameter, index) => {
    const type = types[index] ?? INVALID;
    const { name, isMutable } = parameter;
    const defaultValue =
      parameter.defaultValue && checkDefault(context, name, parameter.type, type, parameter.defaultValue);
    const how = { origin: "parameter", isMutable, annotation: parameter.type, visibleFrom: parameter.end } as const;
    return { variable: declareVariable(context, name, type, how), defaultValue };
  });
}

export function checkDefault(
  context: Context,
  name: Syntax.Name,
  annotation: Span | undefined,
  type: Type,
  value: Syntax.Expression,
  owner = context.frame.owner,
): Expression {
  const inner = enterFrame(
    context,
    { owner, result: undefined, canAwait: false },
    { kind: "forbidden", place: "a default value" },
  );
  return checkAgainst(inner, value, {
    type,
    reason: () => ({ because: `It is the default of \`${name.text}\`.`, at: annotation }),
  });
}

/** What a body must give. `title` names the function in messages, and `place` is where a missing value is reported. */
export function expectedResult(
  context: Context,
  title: string,
  place: Span,
  annotation: Span | undefined,
  type: Type,
): Expected {
  let isReported = false;
  return {
    type,
    reason: () => {
      const isUnwritten = !annotation && kindOf(type) === "Unit";
      const because = isUnwritten
        ? `To return a value, write its type after the parameters of ${title}, as in \`-> Int\`.`
        : `It is the result of ${title}.`;
      return { because, at: annotation };
    },
    onNoValue: (path) => {
      if (!isReported) report(context, missingReturn(place, title, showType(type), path));
      isReported = true;
    },
  };
}

export function checkFunction(declared: DeclaredFunction, syntax: Syntax.FunctionDeclaration): FunctionDeclaration {
  const { symbol, inner, result } = declared;
  const { name, isAsync, result: annotation } = syntax.signature;
  openTypeParameters(inner, declared.ownTypeParameters);
  const owner: Owner = { kind: "function", parent: inner.frame.owner };
  const expected = expectedResult(inner, `\`${name.text}\``, name, annotation, result);
  const context = enterFrame(
    inner,
    { owner, result: expected, canAwait: isAsync },
    { kind: "function", result, at: annotation ?? name },
    symbol.container?.kind === "class" ? symbol.container : undefined,
  );
  const types = receivedBy(symbol.signature).map((parameter) => parameter.type);
  const parameters = checkParameters(context, syntax.signature.parameters, types);
  if (declared.isBroken && symbol.container) {
    declareVariable(context, { text: "self", start: name.start, end: name.start }, INVALID, { origin: "parameter" });
  }
  const head = { kind: "function", symbol, owner, isAsync, parameters, start: syntax.start, end: syntax.end } as const;
  if (syntax.isGenerator) {
    const body = checkGeneratorBody(context, syntax.body, { type: result, at: annotation, isAsync });
    return { ...head, isGenerator: true, result: UNIT, body };
  }
  return {
    ...head,
    result,
    body: checkStatements(context, syntax.body, kindOf(result) === "Unit" ? "discard" : expected),
  };
}
