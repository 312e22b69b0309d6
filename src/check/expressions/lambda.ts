import type * as Syntax from "../../syntax/tree.ts";
import { type Context, type Expected, enterFrame, enterScope } from "../context.ts";
import { rejectDuplicates } from "../declarations/duplicates.ts";
import { checkParameters, expectedResult, rejectNestedPromise } from "../declarations/functions.ts";
import { rejectDefaults } from "../declarations/traits.ts";
import { withoutValue } from "../nodes.ts";
import { resolveType } from "../resolve-type.ts";
import { checkStatements } from "../statements/block.ts";
import type { Owner } from "../symbols.ts";
import type { Lambda } from "../tree.ts";
import { kindOf, resolve, type Type } from "../types.ts";

export function lambdaAnnotation(context: Context, syntax: Syntax.TypeSyntax): Type {
  const type = context.module.annotations.get(syntax) ?? resolveType(context, syntax);
  context.module.annotations.set(syntax, type);
  return type;
}

export function checkLambda(outer: Context, syntax: Syntax.Lambda, expected: Expected | undefined): Lambda {
  const { isAsync, start, end } = syntax;
  const { solver, convertibleLambdas, agenda } = outer.module;
  const given = expected && resolve(expected.type);
  const wanted = given?.kind === "function" && given.parameters.length === syntax.parameters.length ? given : undefined;
  const types = syntax.parameters.map((parameter, index): Type => {
    const offered = wanted?.parameters[index];
    if (!parameter.type) return offered ?? solver.fresh();
    const written = lambdaAnnotation(outer, parameter.type);
    if (offered) solver.unify(written, offered, parameter.type);
    return written;
  });
  const promised = wanted && resolve(wanted.result);
  const offeredResult = !isAsync ? wanted?.result : promised?.kind === "Promise" ? promised.element : undefined;
  const result = syntax.result ? lambdaAnnotation(outer, syntax.result) : (offeredResult ?? solver.fresh());

  const owner: Owner = { kind: "lambda", parent: outer.frame.owner };
  const keyword = { start, end: start + (isAsync ? "async" : "lambda").length };
  const own = expectedResult(outer, "the lambda", keyword, syntax.result, result);
  const returned = offeredResult && expected && !syntax.result ? { ...own, reason: withLead(expected) } : own;
  const exit = { kind: "function", result, at: syntax.result } as const;
  const context = enterFrame(enterScope(outer, syntax), { owner, result: returned, canAwait: isAsync }, exit);
  rejectDuplicates(context, "parameter", syntax.parameters);
  rejectDefaults(context, syntax.parameters, "a lambda");
  const parameters = checkParameters(context, syntax.parameters, types);
  agenda.resume();
  const checked = checkStatements(context, syntax.body, kindOf(result) === "Unit" ? "discard" : returned);
  const body = kindOf(result) === "Unit" ? withoutValue(checked) : checked;
  if (kindOf(body.type) === "invalid") solver.fill(result, body.type, syntax);
  if (isAsync) rejectNestedPromise(outer, keyword, result);

  const type: Type = {
    kind: "function",
    parameters: types,
    result: isAsync ? { kind: "Promise", element: result } : result,
  };
  const lambda: Lambda = {
    kind: "lambda",
    isImplied: false,
    owner,
    isAsync,
    parameters,
    result,
    body,
    type,
    start,
    end,
  };
  if (!syntax.result && !isAsync && !context.frame.hasEarlyExit) convertibleLambdas.add(lambda);
  return lambda;
}

function withLead(expected: Expected): Expected["reason"] {
  return () => {
    const { because, at } = expected.reason();
    return { because: `It is the result of the lambda. ${because}`, at };
  };
}
