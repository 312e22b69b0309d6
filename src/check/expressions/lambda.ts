import { uncallableLambda } from "../../diagnostics/messages/lints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, type Expected, enterFrame, enterScope, type OpenReturn, report } from "../context.ts";
import { rejectDuplicates } from "../declarations/duplicates.ts";
import { checkParameters, expectedResult } from "../declarations/functions.ts";
import { rejectDefaults } from "../declarations/traits.ts";
import { coerce, commonType } from "../inference/coerce.ts";
import { block, withoutValue } from "../nodes.ts";
import { resolveType } from "../resolve-type.ts";
import { checkStatements, noValue } from "../statements/block.ts";
import type { Owner } from "../symbols.ts";
import type { Block, Lambda } from "../tree.ts";
import { kindOf, resolve, type Type, UNIT } from "../types.ts";
import { withoutParentheses } from "./expression.ts";
import { checkGeneratorBody } from "./generators.ts";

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
  if (!wanted) agenda.atEnd(() => checkCallable(outer, syntax, types));
  const promised = wanted && resolve(wanted.result);
  const offeredResult = !isAsync ? wanted?.result : promised?.kind === "Promise" ? promised.element : undefined;
  const result = syntax.result ? lambdaAnnotation(outer, syntax.result) : (offeredResult ?? solver.fresh());

  const owner: Owner = { kind: "lambda", parent: outer.frame.owner };
  const keyword = { start, end: start + (isAsync ? "async" : "lambda").length };
  const own = expectedResult(outer, "the lambda", keyword, syntax.result, result);
  const returned = offeredResult && expected && !syntax.result ? offeredBy(expected, own) : own;
  const exit = { kind: "function", result, at: syntax.result } as const;
  const context = enterFrame(enterScope(outer, syntax), { owner, result: returned, canAwait: isAsync }, exit);
  rejectDuplicates(context, "parameter", syntax.parameters);
  rejectDefaults(context, syntax.parameters, "a lambda");
  const parameters = checkParameters(context, syntax.parameters, types);
  agenda.resume();
  if (syntax.isGenerator) {
    const body = checkGeneratorBody(context, syntax.body, {
      type: syntax.result ? result : UNIT,
      at: syntax.result,
      isAsync,
    });
    const type: Type = { kind: "function", parameters: types, result };
    return {
      kind: "lambda",
      isImplied: false,
      isGenerator: true,
      owner,
      isAsync,
      parameters,
      result: UNIT,
      body,
      type,
      start,
      end,
    };
  }
  const checked =
    syntax.form === "block" && kindOf(result) === "variable"
      ? inferResult(context, syntax.body, returned)
      : checkStatements(context, syntax.body, kindOf(result) === "Unit" ? "discard" : returned);
  const body = kindOf(result) === "Unit" ? withoutValue(checked) : checked;
  if (kindOf(body.type) === "invalid") solver.fill(result, body.type, syntax);
  if (isAsync) outer.module.promises.addResult(keyword, result);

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

function checkCallable(context: Context, { parameters }: Syntax.Lambda, types: readonly Type[]): void {
  const open = parameters.filter(({ type }, index) => !type && types[index] && kindOf(types[index]) === "Never");
  const names = open.map(({ name }) => name.text);
  if (open[0]) report(context, uncallableLambda(open[0], names));
}

/** Every way out has a say in the result, as the branches of an `if` do: `return 0` may go with `return 0.5`. */
function inferResult(context: Context, syntax: Syntax.Block, result: Expected): Block {
  const returns: OpenReturn[] = [];
  context.frame.openReturns = returns;
  const body = checkStatements(context, syntax, "infer");
  context.frame.openReturns = undefined;
  const values = [...returns.map(({ value }) => value), body.value ?? body];
  const common = commonType(values.map(({ type }) => type));
  const source = values.find(({ type }) => type === common) ?? syntax;
  if (kindOf(common) !== "Never") context.module.solver.unify(result.type, common, source);
  for (const open of returns) open.value = coerce(context, open.value, result);
  const isBare = body.value ? lacksElse(syntax.statements.at(-1)) : true;
  if (isBare && kindOf(body.type) === "Unit") {
    return block(
      body,
      withoutValue(body).statements,
      undefined,
      noValue(context, syntax.statements.at(-1) ?? syntax, result),
    );
  }
  const value = body.value && coerce(context, body.value, result);
  return value ? block(body, body.statements, value, value.type) : body;
}

/** The lambda's own result, where it comes from what is expected of the lambda. Any lambda gives an `Any`. */
function offeredBy(expected: Expected, { type, onNoValue }: Expected): Expected {
  const reason: Expected["reason"] = () => {
    const { because, at } = expected.reason();
    return { because: `It is the result of the lambda. ${because}`, at };
  };
  return onNoValue && kindOf(type) !== "Any" ? { type, reason, onNoValue } : { type, reason };
}

function lacksElse(last: Syntax.Statement | undefined): boolean {
  const value = last?.kind === "expression" ? withoutParentheses(last.value) : undefined;
  return value?.kind === "if" && !value.otherwise;
}
