import type { Span } from "../source/span.ts";
import type { Expression, FunctionDeclaration, Lambda, Parameter, Signature } from "../syntax/tree.ts";
import { printStatementBlock, printValueBlock } from "./blocks.ts";
import type { Doc } from "./doc.ts";
import { printExpression } from "./expressions.ts";
import { bracketed } from "./layout.ts";
import type { Source } from "./source.ts";
import { printAnnotation, printResult, printTypeParameters } from "./types.ts";

export function printInitialiser(source: Source, value: Expression | undefined): Doc {
  return value === undefined ? "" : [" = ", printExpression(source, value)];
}

function printParameters(source: Source, span: Span, parameters: readonly Parameter[], tail: Doc): Doc {
  const print = ({ isMutable, isRest, name, type, defaultValue }: Parameter): Doc => [
    isMutable ? "var " : "",
    isRest ? "*" : "",
    name.text,
    printAnnotation(source, type),
    printInitialiser(source, defaultValue),
  ];
  return bracketed(source, span, "()", parameters, print, { tail });
}

export function printSignature(source: Source, signature: Signature): Doc {
  const { isAsync, name, typeParameters, parameters, result } = signature;
  const span = { start: (typeParameters.at(-1) ?? name).end, end: result?.start ?? signature.end };
  const head = [isAsync ? "async def " : "def ", name.text, printTypeParameters(source, name.end, typeParameters)];
  return [head, printParameters(source, span, parameters, printResult(source, result))];
}

export function printFunction(source: Source, node: FunctionDeclaration): Doc {
  return [printSignature(source, node.signature), printStatementBlock(source, node.body)];
}

export function printLambda(source: Source, node: Lambda): Doc {
  const { parameters, result, body } = node;
  const keyword = node.isAsync ? "async lambda" : "lambda";
  const [statement] = body.statements;
  if (node.form === "short" && statement?.kind === "expression") {
    const names = parameters.map(({ name }) => ` ${name.text}`).join(",");
    return [keyword, names, ": ", printExpression(source, statement.value)];
  }
  const span = { start: node.start, end: (result ?? body).start };
  return [
    keyword,
    " ",
    printParameters(source, span, parameters, printResult(source, result)),
    printValueBlock(source, body),
  ];
}
