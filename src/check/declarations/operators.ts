import { badOperator } from "../../diagnostics/messages/members.ts";
import { isOperatorName } from "../../source/spelling.ts";
import { type Context, isOwnFile, report } from "../context.ts";
import { holdsInvalid } from "../inference/solver.ts";
import type { FunctionSymbol } from "../symbols.ts";
import { resolve, type Type } from "../types.ts";

/** What JavaScript calls the functions of each operator that can be defined, by its number of operands. */
export const OPERATOR_NAMES: ReadonlyMap<string, readonly (string | undefined)[]> = new Map([
  ["+", [undefined, "op$add"]],
  ["-", ["op$neg", "op$sub"]],
  ["*", [undefined, "op$mul"]],
  ["/", [undefined, "op$div"]],
  ["%", [undefined, "op$rem"]],
]);

/** A data type or class of the program's: only such an operand can give an operator another meaning. */
export function isDeclaredType(type: Type): boolean {
  const known = resolve(type);
  const symbol = known.kind === "nominal" ? known.symbol : undefined;
  return symbol?.file !== undefined && (symbol.kind === "data" || symbol.kind === "class");
}

/** Reports a function that is named after an operator and cannot be one. */
export function checkOperator(context: Context, symbol: FunctionSymbol, isMember: boolean): void {
  const { name, span, signature } = symbol;
  if (!isOperatorName(name) || symbol.isBroken) return;
  const refuse = (message: string, hint: string): void => report(context, badOperator(span, message, hint));
  const types = signature.parameters.map(({ type }) => resolve(type));
  const isOwn = (type: Type): boolean =>
    holdsInvalid(type) || (type.kind === "nominal" && isDeclaredType(type) && isOwnFile(context, type.symbol.file));
  const names = OPERATOR_NAMES.get(name);
  if (!names) refuse(`\`${name}\` cannot be defined`, adviceInPlaceOf(name));
  else if (isMember)
    refuse("an operator is not a method", `Define it outside, with both operands: \`def ${name}(a: …, b: …)\`.`);
  else if (!names[types.length - 1] || signature.isVariadic || signature.parameters.some((it) => it.hasDefault))
    refuse(
      `\`${name}\` takes ${name === "-" ? "one or two operands" : "two operands"}`,
      "Give it a parameter for each, with no default.",
    );
  else if (!types.some(isOwn))
    refuse(
      `no operand of this \`${name}\` is a data type or class of this module`,
      "Define it in the module that declares one of the types, or give the function a name.",
    );
}

function adviceInPlaceOf(operator: string): string {
  if (/^[<>]=?$/.test(operator)) return "Give the type an order with `impl Ord for …:`.";
  if (operator === "==" || operator === "!=")
    return "Data values compare by their contents and instances by identity. Give any other test a name.";
  if (/^[-+*/%]=$/.test(operator)) return `Define \`${operator.charAt(0)}\`, which \`${operator}\` uses.`;
  return "Only `+`, `-`, `*`, `/` and `%` can be. Give the function a name.";
}
