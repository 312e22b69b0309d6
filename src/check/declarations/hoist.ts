import { notAtTopLevel } from "../../diagnostics/messages/declarations.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, enterFrame, enterScope, isTopLevel, report } from "../context.ts";
import { checkStatements } from "../statements/block.ts";
import type { Owner } from "../symbols.ts";
import type { Declaration } from "../tree.ts";
import { UNIT } from "../types.ts";
import { nameClass } from "./classes.ts";
import { rejectDuplicates } from "./duplicates.ts";
import { checkExtern } from "./externs.ts";
import { checkFunction, declareFunction, isNewOverload } from "./functions.ts";
import { declareImpl } from "./impls.ts";
import { declareImport } from "./imports.ts";
import { nameAlias, nameData, nameExternType } from "./named-types.ts";
import { nameTrait } from "./traits.ts";

/** Checks the bodies in a declaration, at its own place among the statements. */
export type CheckBodies = () => Declaration | undefined;

/** Resolves the types that a declaration mentions, once all types of its block have names. */
export type ResolveSignatures = () => CheckBodies;

const TOP_LEVEL_ONLY: ReadonlyMap<string, string> = new Map([
  ["import", "import"],
  ["importNames", "import"],
  ["impl", "impl"],
  ["test", "test"],
  ["externFunction", "extern"],
  ["externType", "extern"],
]);

/** Makes a block's declarations visible throughout it: first names, then signatures; bodies are left to the caller. */
export function hoistDeclarations(
  context: Context,
  statements: readonly Syntax.Statement[],
): Map<Syntax.Statement, CheckBodies> | undefined {
  let named: [Syntax.Statement, ResolveSignatures][] | undefined;
  for (const statement of statements) {
    const next = nameDeclaration(context, statement);
    if (!next) continue;
    named ??= [];
    named.push([statement, next]);
    const keyword = !isTopLevel(context, context.scope) && TOP_LEVEL_ONLY.get(statement.kind);
    if (keyword) report(context, notAtTopLevel({ start: statement.start, end: statement.start + 4 }, keyword));
  }
  if (!named) return undefined;
  rejectDuplicates(
    context,
    "test",
    statements.filter((statement) => statement.kind === "test"),
  );
  // An `impl` is held against its trait's signatures, wherever the trait stands.
  named.sort(([a], [b]) => Number(a.kind === "impl") - Number(b.kind === "impl"));
  return new Map(named.map(([statement, resolveSignatures]) => [statement, resolveSignatures()]));
}

function nameDeclaration(context: Context, statement: Syntax.Statement): ResolveSignatures | undefined {
  switch (statement.kind) {
    case "data":
      return nameData(context, statement);
    case "alias":
      return nameAlias(context, statement);
    case "externType":
      return nameExternType(context, statement);
    case "class":
      return nameClass(context, statement);
    case "trait":
      return nameTrait(context, statement);
    case "impl":
      return () => declareImpl(context, statement);
    case "function":
    case "externFunction":
      return () => declareOverload(context, statement);
    case "test":
      return () => () => checkTest(context, statement);
    case "import":
    case "importNames":
      if (isTopLevel(context, context.scope)) return undefined;
      declareImport(context, statement, undefined);
      return () => () => undefined;
    default:
      return undefined;
  }
}

function declareOverload(context: Context, syntax: Syntax.FunctionDeclaration | Syntax.ExternFunction): CheckBodies {
  const declared = declareFunction(context, syntax);
  const { symbol } = declared;
  if (isNewOverload(context, symbol, context.scope.callables?.get(symbol.name) ?? [])) {
    context.scope.addCallable(symbol.name, symbol);
  }
  return () => (syntax.kind === "function" ? checkFunction(declared, syntax) : checkExtern(declared, syntax));
}

function checkTest(context: Context, syntax: Syntax.TestDeclaration): Declaration {
  const owner: Owner = { kind: "test", parent: context.frame.owner };
  const result = { type: UNIT, reason: () => ({ because: "A test returns no value." }) };
  const inner = enterFrame(enterScope(context, syntax.body), { owner, result, canAwait: true }, { kind: "panic" });
  const body = checkStatements(inner, syntax.body, "discard");
  return { kind: "test", name: syntax.name.text, owner, body, start: syntax.start, end: syntax.end };
}
