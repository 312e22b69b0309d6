import { duplicateName, missingAnnotation } from "../../diagnostics/messages/declarations.ts";
import type { Span } from "../../source/span.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, enterScope, report } from "../context.ts";
import { literalType } from "../expressions/literals.ts";
import { resolveType } from "../resolve-type.ts";
import type { ClassSymbol, FieldSymbol, Owner, VariableSymbol } from "../symbols.ts";
import type { ClassDeclaration, Expression, FunctionDeclaration } from "../tree.ts";
import { INVALID, type Type } from "../types.ts";
import { temporary } from "../variables.ts";
import { rejectDuplicates } from "./duplicates.ts";
import { checkDefault, checkFunction, declareFunction, isNewOverload } from "./functions.ts";
import type { ResolveSignatures } from "./hoist.ts";
import { addType, naming } from "./named-types.ts";
import { declareSelf } from "./signatures.ts";
import { declareTypeParameters, nearestTypeParameter, openTypeParameters, resolveBounds } from "./type-parameters.ts";

export function nameClass(context: Context, syntax: Syntax.ClassDeclaration): ResolveSignatures {
  const inner = enterScope(context, syntax);
  const typeParameters = declareTypeParameters(inner, syntax.typeParameters);
  const symbol: ClassSymbol = {
    kind: "class",
    ...naming(context, syntax),
    typeParameters,
    outerParameter: nearestTypeParameter(context),
    fields: [],
    methods: [],
  };
  addType(context, symbol);
  if (context.scope.types?.get(symbol.name) === symbol) context.scope.addCallable(symbol.name, symbol);
  const receiver = {
    type: { kind: "nominal", symbol, arguments: typeParameters },
    typeParameters,
    allowsStatic: true,
  } as const;
  declareSelf(inner, receiver.type, syntax.name);

  return () => {
    resolveBounds(inner, syntax.typeParameters, typeParameters);
    const writtenFields = syntax.members.filter((member) => member.kind === "field");
    rejectDuplicates(context, "field", writtenFields);
    const fields = writtenFields.map((written) => ({ written, field: declareField(inner, symbol, written) }));
    const methods = syntax.members
      .filter((member) => member.kind === "function")
      .map((written) => {
        const declared = declareFunction(inner, written, { receiver, container: symbol });
        const { name, span } = declared.symbol;
        const field = symbol.fields.find((other) => other.name === name);
        if (field) report(context, duplicateName(span, "member", name, field.span));
        if (isNewOverload(context, declared.symbol, symbol.methods)) symbol.methods.push(declared.symbol);
        return { written, declared };
      });

    return (): ClassDeclaration => {
      openTypeParameters(context, typeParameters);
      const owner: Owner = { kind: "function", parent: context.frame.owner };
      const defaults = new Map<FieldSymbol, Expression>();
      const self = isSelfTaken(context, syntax)
        ? undefined
        : selfOfDefaults(context, syntax.name, receiver.type, owner);
      for (const { written, field } of fields) {
        if (!written.defaultValue) continue;
        const own = enterScope(inner, written);
        if (self) own.scope.addVariable("self", self, 0);
        defaults.set(field, checkDefault(own, written.name, written.type, field.type, written.defaultValue, owner));
      }
      const bodies = methods.map(({ written, declared }): FunctionDeclaration => checkFunction(declared, written));
      return { kind: "class", symbol, owner, defaults, self, methods: bodies, start: syntax.start, end: syntax.end };
    };
  };
}

function isSelfTaken({ scope }: Context, { start }: Span): boolean {
  const isNamed = scope.find(
    (outer) => outer.callables?.get("self") ?? outer.modules?.get("self") ?? outer.types?.get("self"),
  );
  return isNamed !== undefined || scope.findVariable("self", start) !== undefined;
}

function selfOfDefaults(context: Context, span: Span, type: Type, owner: Owner): VariableSymbol {
  return { ...temporary(context, "self", span, type, owner), origin: "parameter", isRead: false };
}

function declareField(context: Context, owner: ClassSymbol, syntax: Syntax.FieldDeclaration): FieldSymbol {
  const field: FieldSymbol = {
    kind: "field",
    ...naming(context, syntax),
    type: declaredType(context, syntax),
    isMutable: syntax.isMutable,
    hasDefault: syntax.defaultValue !== undefined,
  };
  if (!owner.fields.some((other) => other.name === field.name)) owner.fields.push(field);
  context.module.record(syntax.name, field, "declaration");
  return field;
}

/** A class is used before its defaults are checked, so only a plain literal can stand in for a field's type. */
function declaredType(context: Context, syntax: Syntax.FieldDeclaration): Type {
  if (syntax.type) return resolveType(context, syntax.type);
  const { defaultValue } = syntax;
  const plain = defaultValue?.kind === "unary" ? defaultValue.operand : defaultValue;
  const type = plain && literalType(plain);
  if (!type && plain?.kind !== "invalid") report(context, missingAnnotation(syntax.name, "field", syntax.name.text));
  return type ?? INVALID;
}
