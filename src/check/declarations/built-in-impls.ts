import { misplacedImpl } from "../../diagnostics/messages/declarations.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { ORD } from "../builtins.ts";
import { type Context, isOwnFile, report } from "../context.ts";
import { requireBound } from "../inference/bounds.ts";
import { holdsInvalid } from "../inference/solver.ts";
import { showType } from "../show-type.ts";
import type { ImplSymbol } from "../symbols.ts";
import { needsWitness } from "../trait-types.ts";
import { memberType, resolve } from "../types.ts";

/** `Show` and `Ord` are found through a value's class, so each `impl` must serve every value of one own type. */
export function checkBuiltInImpl(context: Context, impl: ImplSymbol, syntax: Syntax.ImplDeclaration): boolean {
  const type = resolve(impl.type);
  if (holdsInvalid(type)) return false;
  const title = `\`impl ${impl.trait.name} for ${showType(type)}\``;
  const refuse = (message: string, hint: string): false => {
    report(context, misplacedImpl(syntax.type, message, hint));
    return false;
  };
  if (type.kind !== "nominal" || type.symbol.kind === "externType" || !isOwnFile(context, type.symbol.file)) {
    const hint = "Only the module that declares a data type or class can give it one. Wrap any other in a `data` type.";
    return refuse(`${title} cannot stand in this module`, hint);
  }
  const { symbol } = type;
  if (!coversAllArguments(impl) || impl.typeParameters.some(({ bounds }) => bounds.some(needsWitness))) {
    const names = symbol.typeParameters.map(({ name }) => name).join(", ");
    const hint = `Write \`impl[${names}] ${impl.trait.name} for ${symbol.name}[${names}]\`, with no bounds but \`Ord\` and \`Show\`.`;
    return refuse(`${title} must cover every \`${symbol.name}\``, hint);
  }
  symbol.hiddenCalls = [...(symbol.hiddenCalls ?? []), ...impl.methods.values()];
  if (impl.trait === ORD && impl.methods.size === 0) {
    const fields = symbol.kind === "class" ? symbol.fields : symbol.constructors.flatMap((it) => it.fields);
    for (const field of fields) {
      const place = symbol.file === context.module.file ? field.span : syntax.trait;
      requireBound(context, place, "Ord", memberType(type, field.type));
    }
  }
  return true;
}

/** Each argument of its type is a parameter of its own. */
export function coversAllArguments({ type, typeParameters }: ImplSymbol): boolean {
  const known = resolve(type);
  const given = known.kind === "nominal" ? known.arguments.map(resolve) : [];
  return (
    new Set(given).size === given.length && given.every((it) => it.kind === "parameter" && typeParameters.includes(it))
  );
}
