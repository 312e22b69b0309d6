import { implMismatch, misplacedImpl } from "../../diagnostics/messages/declarations.ts";
import { reorderedParameter } from "../../diagnostics/messages/lints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { ORD, PARSE } from "../builtins.ts";
import { type Context, enterScope, isOwnFile, report } from "../context.ts";
import { isSameType } from "../fields.ts";
import { holdsInvalid } from "../inference/solver.ts";
import { resolveType } from "../resolve-type.ts";
import { showSignature, showType } from "../show-type.ts";
import type { ImplSymbol, Signature, TraitMethodSymbol } from "../symbols.ts";
import { traitOfType } from "../trait-types.ts";
import { INVALID, resolve, substitute, type Type } from "../types.ts";
import { checkBuiltInImpl } from "./built-in-impls.ts";
import { rejectDuplicates } from "./duplicates.ts";
import { checkFunction, type DeclaredFunction, declareFunction } from "./functions.ts";
import type { CheckBodies } from "./hoist.ts";
import { declareSelf } from "./signatures.ts";
import { rejectDefaults } from "./traits.ts";
import { declareTypeParameters, openTypeParameters, resolveBound, resolveBounds } from "./type-parameters.ts";

export function declareImpl(context: Context, syntax: Syntax.ImplDeclaration): CheckBodies {
  const inner = enterScope(context, syntax);
  const typeParameters = declareTypeParameters(inner, syntax.typeParameters);
  resolveBounds(inner, syntax.typeParameters, typeParameters);
  const type = resolveType(inner, syntax.type);
  declareSelf(inner, type, syntax.type);
  const bound = resolveBound(inner, syntax.trait);
  const trait = bound === "Ord" ? ORD : bound;
  if (trait === PARSE) {
    const hint = "Every type with a form in JSON has it. Parse plain data, and build other values from that.";
    report(context, misplacedImpl(syntax.trait, "`Parse` is built in, and cannot be implemented", hint));
  }
  const { file } = context.module;
  const symbol: ImplSymbol | undefined =
    typeof trait === "object" && trait !== PARSE
      ? { kind: "impl", file, span: syntax.trait, trait, typeParameters, type, methods: new Map() }
      : undefined;

  rejectDuplicates(
    context,
    "method",
    syntax.methods.map((method) => method.signature),
  );
  const methods = syntax.methods.map((written) => {
    rejectDefaults(context, written.signature.parameters, "a trait's method");
    return {
      written,
      declared: declareFunction(inner, written, { receiver: { type, typeParameters }, container: symbol }),
    };
  });
  if (symbol) {
    matchMethods(
      context,
      symbol,
      methods.map((method) => method.declared),
    );
    if (!symbol.trait.isFoundByValue || checkBuiltInImpl(context, symbol, syntax)) checkPlace(context, symbol, syntax);
    context.module.impls.add(symbol);
  }
  return () => {
    openTypeParameters(context, typeParameters);
    const bodies = methods.map(({ written, declared }) => checkFunction(declared, written));
    return symbol && { kind: "impl", symbol, methods: bodies, start: syntax.start, end: syntax.end };
  };
}

/** These rules leave at most one `impl` for a trait and a type, whichever modules a program joins. */
function checkPlace(context: Context, impl: ImplSymbol, syntax: Syntax.ImplDeclaration): void {
  const type = resolve(impl.type);
  if (holdsInvalid(type)) return;
  const { solver, file, impls } = context.module;
  const instance = ({ type, typeParameters }: ImplSymbol): Type =>
    substitute(
      type,
      typeParameters,
      typeParameters.map(() => solver.fresh()),
    );
  const overlaps = (other: ImplSymbol): boolean =>
    other.trait === impl.trait &&
    !holdsInvalid(other.type) &&
    solver.trial(() => solver.unify(instance(other), instance(impl), syntax));
  const title = `\`impl ${impl.trait.name} for ${showType(type)}\``;
  // At a prompt, an `impl` replaces that of an earlier entry.
  for (const other of impls.near(type))
    if (other.file !== file && isOwnFile(context, other.file) && overlaps(other)) impls.delete(other);
  if (type.kind === "parameter") {
    report(context, misplacedImpl(syntax.type, `${title} would cover every type`, "Write one `impl` for each type."));
  } else if (traitOfType(type) === impl.trait) {
    report(
      context,
      misplacedImpl(syntax.type, `${title} exists already`, "A trait's type meets the trait: remove this."),
    );
  } else if (
    !isOwnFile(context, impl.trait.file) &&
    !(type.kind === "nominal" && isOwnFile(context, type.symbol.file))
  ) {
    const hint = "Move it to the module that declares the trait, or to the one that declares the type.";
    report(context, misplacedImpl(syntax.trait, `${title} cannot stand in this module`, hint));
  } else if (impls.near(type).some(overlaps)) {
    report(
      context,
      misplacedImpl(syntax.trait, `${title} overlaps another`, "A type implements a trait once: remove one."),
    );
  }
}

function matchMethods(context: Context, impl: ImplSymbol, methods: readonly DeclaredFunction[]): void {
  const { trait } = impl;
  const show = (method: TraitMethodSymbol): string =>
    `\`def ${showSignature(method.name, wantedSignature(impl, method))}\``;
  for (const { symbol, ownTypeParameters } of methods) {
    const method = trait.methods.find(({ name }) => name === symbol.name);
    if (!method) {
      const hint = `Its methods are ${trait.methods.map(({ name }) => `\`${name}\``).join(", ")}. Write other functions outside the \`impl\`.`;
      if (symbol.name !== "")
        report(context, implMismatch(symbol.span, `\`${trait.name}\` has no method \`${symbol.name}\``, hint));
      continue;
    }
    impl.methods.set(method, symbol);
    const given = { ...symbol.signature, typeParameters: ownTypeParameters };
    if (symbol.isBroken || method.isBroken) continue;
    if (isSameSignature(wantedSignature(impl, method), given)) {
      const names = method.signature.parameters.map(({ name }) => name);
      const moved = given.parameters.find(({ name }, place) => names.includes(name) && names[place] !== name);
      if (moved) report(context, reorderedParameter(moved.span, moved.name, trait.name, show(method)));
      continue;
    }
    report(
      context,
      implMismatch(
        symbol.span,
        `\`${symbol.name}\` differs from its declaration in \`${trait.name}\``,
        `Write ${show(method)}.`,
      ),
    );
  }
  const hasStray = methods.length > impl.methods.size;
  for (const method of trait.methods)
    if (method.fallback && !impl.methods.has(method)) impl.methods.set(method, method.fallback);
  const missing = trait.methods.filter((method) => !impl.methods.has(method) && !method.isBroken);
  if (missing.length === 0 || hasStray || trait === ORD) return;
  const names = missing.map(({ name }) => `\`${name}\``).join(", ");
  report(
    context,
    implMismatch(
      impl.span,
      `this \`impl\` of \`${trait.name}\` lacks ${names}`,
      `Add ${missing.map(show).join(" and ")}.`,
    ),
  );
}

function wantedSignature(impl: ImplSymbol, method: TraitMethodSymbol): Signature {
  const { typeParameters, parameters, result } = method.signature;
  const forImpl = (type: Type): Type => substitute(type, [impl.trait.self], [impl.type]);
  return {
    typeParameters: typeParameters.slice(1),
    parameters: parameters.map((parameter) => ({ ...parameter, type: forImpl(parameter.type) })),
    result: forImpl(result),
    isVariadic: method.signature.isVariadic,
  };
}

function isSameSignature(wanted: Signature, given: Signature): boolean {
  if (wanted.parameters.length !== given.parameters.length || wanted.isVariadic !== given.isVariadic) return false;
  if (wanted.typeParameters.length !== given.typeParameters.length) return false;
  const agree = (a: Type, b: Type): boolean =>
    holdsInvalid(a) || holdsInvalid(b) || isSameType(substitute(a, wanted.typeParameters, given.typeParameters), b);
  // Witnesses are passed by position, so the bounds must come in the same order.
  const sameBounds = wanted.typeParameters.every(({ bounds }, index) => {
    const others = given.typeParameters[index]?.bounds ?? [];
    return bounds.length === others.length && bounds.every((bound, place) => bound === others[place]);
  });
  return (
    sameBounds &&
    agree(wanted.result, given.result) &&
    wanted.parameters.every(({ type }, index) => agree(type, given.parameters[index]?.type ?? INVALID))
  );
}
