import type { Statement } from "../syntax/tree.ts";
import { printCondition, printExpressionStatement, printHeader, printStatementBlock } from "./blocks.ts";
import { printDeclaration } from "./declarations.ts";
import type { Doc } from "./doc.ts";
import { printExpression } from "./expressions.ts";
import { printInitialiser } from "./functions.ts";
import { printVerbatim } from "./literals.ts";
import { printBindingPattern } from "./patterns.ts";
import type { Source } from "./source.ts";
import { printAnnotation } from "./types.ts";

export function printStatement(source: Source, node: Statement): Doc {
  switch (node.kind) {
    case "expression":
      return printExpressionStatement(source, node.value);
    case "variable":
      return [
        node.isMutable ? "var " : "val ",
        printBindingPattern(source, node.pattern),
        printAnnotation(source, node.type),
        printInitialiser(source, node.value),
      ];
    case "assignment":
      return [printExpression(source, node.target), ` ${node.operator ?? ""}= `, printExpression(source, node.value)];
    case "yield":
      return [node.isDelegating ? "yield from " : "yield ", printExpression(source, node.value)];
    case "while":
      return ["while ", printCondition(source, node), printStatementBlock(source, node.body)];
    case "for":
      return [
        node.isAsync ? "async for " : "for ",
        printBindingPattern(source, node.pattern),
        " in ",
        printHeader(source, node.iterable),
        printStatementBlock(source, node.body),
      ];
    case "return":
      return node.value === undefined ? "return" : ["return ", printExpression(source, node.value)];
    case "break":
    case "continue":
      return node.kind;
    case "defer":
      if (node.form === "block") return ["defer", printStatementBlock(source, node.body)];
      return ["defer ", node.body.statements.map((statement) => printStatement(source, statement))];
    case "invalid":
      return printVerbatim(source, node);
    default:
      return printDeclaration(source, node);
  }
}
