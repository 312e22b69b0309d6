import { ambiguousName } from "../../diagnostics/messages/calls.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Context, Expected } from "../context.ts";
import { withoutParentheses } from "../expressions/expression.ts";
import { nearestVariable } from "../expressions/names.ts";
import { fieldType } from "../fields.ts";
import { isForeign } from "../foreign/types.ts";
import { block, fail } from "../nodes.ts";
import { showSignature } from "../show-type.ts";
import type { Expression, Statement } from "../tree.ts";
import { kindOf, resolve, type Type } from "../types.ts";
import { argumentOf } from "./arguments.ts";
import { type Candidate, candidateOf, instantiate } from "./candidates.ts";
import { impliedLambda, keepOutside } from "./implied-lambda.ts";
import { methodsOf } from "./methods.ts";
import { resolveCall } from "./overloads.ts";

/** The methods that `x.name` binds: those of the class, or else of the traits. A field comes first. */
export function bindableMethods(context: Context, type: Type, name: string): Candidate[] {
  if (fieldType(type, name) || isForeign(type) || ["invalid", "Never", "variable"].includes(kindOf(type))) return [];
  const methods = methodsOf(context.module.impls.near(type), type, name);
  return methods.filter((method) => method.kind === methods[0]?.kind).map(candidateOf);
}

/** The same for code that is yet to be checked, as far as the names before the dot tell its type. */
export function peekBoundMethods(context: Context, syntax: Syntax.Expression): Candidate[] {
  const typeOf = (written: Syntax.Expression): Type | undefined => {
    const part = withoutParentheses(written);
    if (part.kind === "name") return nearestVariable(context, part)?.type;
    const whole = part.kind === "member" || part.kind === "index" ? typeOf(part.subject) : undefined;
    const known = whole && resolve(whole);
    if (part.kind === "member") return known && fieldType(known, part.name.text);
    return known?.kind === "List" ? known.element : known?.kind === "Dict" ? known.value : undefined;
  };
  const type = syntax.kind === "member" ? typeOf(syntax.subject) : undefined;
  return type && syntax.kind === "member" ? bindableMethods(context, type, syntax.name.text) : [];
}

/** `counter.add`: a lambda around the call, after the subject has been evaluated. */
export function bindMethod(
  context: Context,
  syntax: Syntax.Member,
  subject: Expression,
  methods: readonly Candidate[],
  expected: Expected | undefined,
): Expression {
  const { name } = syntax;
  const wanted = expected && resolve(expected.type);
  const types = wanted?.kind === "function" ? wanted.parameters : ownParameters(context, subject, methods);
  if (!types) {
    const shown = methods.map(({ signature }) => showSignature(name.text, signature));
    return fail(context, ambiguousName(syntax, name.text, shown), syntax, [subject]);
  }
  const statements: Statement[] = [];
  const self = { ...argumentOf(keepOutside(context, subject, statements)), isSubject: true };
  const site = { span: syntax, name, calleeSpan: name, typeArguments: undefined };
  const lambda = impliedLambda(context, syntax, types, expected, (inner, values, result) =>
    resolveCall(inner, { ...site, arguments: [self, ...values.map(argumentOf)], expected: result }, [methods]),
  );
  return statements.length === 0 ? lambda : block(syntax, statements, lambda, lambda.type);
}

/** With overloads, later uses choose among them, if all take as many. */
function ownParameters(context: Context, subject: Expression, methods: readonly Candidate[]): Type[] | undefined {
  const { solver } = context.module;
  const [first, ...others] = methods.map(({ signature }) => signature);
  if (!first || others.some(({ parameters }) => parameters.length !== first.parameters.length)) return undefined;
  if (others.length > 0) return first.parameters.slice(1).map(() => solver.fresh());
  const [self, ...parameters] = instantiate(context, first).parameters;
  if (self) solver.unify(self, subject.type, subject);
  return parameters;
}
