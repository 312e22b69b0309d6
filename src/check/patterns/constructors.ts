import { patternFields } from "../../diagnostics/messages/patterns.ts";
import { spellField } from "../../source/spelling.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { BUILT_IN_CONSTRUCTORS, NOTHING } from "../builtins.ts";
import { callablesOf } from "../calls/candidates.ts";
import { type Context, report } from "../context.ts";
import { reportMissingMember, resolveQualifier } from "../qualifiers.ts";
import { showType } from "../show-type.ts";
import type { CallableSymbol, ConstructorSymbol } from "../symbols.ts";
import type { Pattern, TypeTestPattern } from "../tree.ts";
import {
  ANY,
  BIG_INT,
  BOOLEAN,
  INT,
  INVALID,
  kindOf,
  listOf,
  memberType,
  type NominalType,
  REAL,
  resolve,
  STRING,
  type Type,
} from "../types.ts";
import { reportUnknownName } from "../unknown-names.ts";
import { fitsShape } from "./shapes.ts";

type CheckPart = (syntax: Syntax.Pattern, type: Type) => Pattern;

const TYPE_TESTS: readonly { readonly test: TypeTestPattern["test"]; readonly type: Type }[] = [
  { test: "Int", type: INT },
  { test: "BigInt", type: BIG_INT },
  { test: "Real", type: REAL },
  { test: "String", type: STRING },
  { test: "Boolean", type: BOOLEAN },
  { test: "List", type: listOf(ANY) },
  { test: "Dict", type: { kind: "Dict", key: STRING, value: ANY } },
];

/** Gives nothing for a faulty pattern, whose variables are declared all the same. */
export function checkConstructorPattern(
  context: Context,
  syntax: Syntax.ConstructorPattern,
  type: Type,
  checkPart: CheckPart,
): Pattern | undefined {
  const { start, end } = syntax;
  const written = syntax.fields ?? [];
  const giveUp = (): undefined => {
    for (const field of written) checkPart(field.pattern, INVALID);
    return undefined;
  };
  const name = syntax.path.at(-1);
  if (!name) return giveUp();
  const typeTest = syntax.path.length === 1 ? TYPE_TESTS.find(({ test }) => test === name.text) : undefined;
  const symbol =
    typeTest && kindOf(type) === "Any" ? undefined : findConstructor(context, syntax, name, type, !typeTest);

  if (typeTest && !symbol) {
    const [only] = written;
    if (!fitsShape(context, syntax, type, ANY, "an `Any`")) return giveUp();
    if (only && written.length === 1 && !only.name) {
      return {
        kind: "typeTest",
        test: typeTest.test,
        pattern: checkPart(only.pattern, typeTest.type),
        type,
        start,
        end,
      };
    }
    report(
      context,
      patternFields(
        syntax,
        `the type test \`${name.text}\` takes one pattern`,
        `Write \`${name.text}(x)\` or \`${name.text}(_)\`.`,
      ),
    );
    return giveUp();
  }
  if (!symbol) return giveUp();

  context.module.record(name, symbol);
  const shape: NominalType = {
    kind: "nominal",
    symbol: symbol.data,
    arguments: symbol.data.typeParameters.map(() => context.module.solver.fresh()),
  };
  const isTestOfAny = symbol === NOTHING && kindOf(type) === "Any";
  if (!isTestOfAny && !fitsShape(context, syntax, type, shape, `a \`${symbol.data.name}\``)) return giveUp();
  const arranged = arrangeFields(context, syntax, symbol);
  if (!arranged) return giveUp();
  const fields = symbol.fields.map((field, index): Pattern => {
    const part = memberType(shape, field.type);
    const given = arranged.get(index);
    return given ? checkPart(given, part) : { kind: "wildcard", type: part, start, end };
  });
  return { kind: "constructorPattern", symbol, fields, type, start, end };
}

function findConstructor(
  context: Context,
  syntax: Syntax.ConstructorPattern,
  name: Syntax.Name,
  subject: Type,
  mustExist: boolean,
): ConstructorSymbol | undefined {
  const known = resolve(subject);
  const data = known.kind === "nominal" && known.symbol.kind === "data" ? known.symbol : undefined;
  const qualifier = syntax.path.length > 1 ? resolveQualifier(context, syntax.path) : undefined;
  const nearest = qualifier ? undefined : context.scope.find((scope) => scope.callables?.get(name.text))?.[0];
  if (nearest?.kind === "constructor" && nearest.data === data) return nearest;
  const inSight: readonly (CallableSymbol | undefined)[] = qualifier
    ? callablesOf(qualifier, name.text)
    : [
        ...[...context.scope.outward()].flatMap((scope) => scope.callables?.get(name.text) ?? []),
        BUILT_IN_CONSTRUCTORS.get(name.text),
      ];
  const constructors = inSight.filter((symbol) => symbol?.kind === "constructor");
  // The subject's type settles which is meant, and its public constructors need no import.
  const found =
    constructors.find((symbol) => symbol.data === data) ??
    (qualifier || name.text.startsWith("_")
      ? undefined
      : data?.constructors.find((symbol) => symbol.name === name.text)) ??
    constructors[0];
  if (found || !mustExist) return found;
  if (inSight.some((symbol) => symbol?.kind === "class")) {
    report(
      context,
      patternFields(
        syntax,
        `\`${name.text}\` is a class, not a constructor`,
        "Match an instance by its fields, as in `{x = 0}`.",
      ),
    );
  } else if (qualifier) reportMissingMember(context, qualifier, name);
  else if (
    context.scope.findVariable(name.text, name.start) &&
    known.kind !== "invalid" &&
    !context.module.hasBrokenImport
  ) {
    const hint = `To compare with a variable, use a guard: \`case x if x == ${name.text}:\`.`;
    report(context, patternFields(syntax, `\`${name.text}\` is a variable, not a constructor`, hint));
  } else reportUnknownName(context, name, "constructor");
  return undefined;
}

/** The written patterns by the position of their field. Fields may be left out only where some are named. */
function arrangeFields(
  context: Context,
  syntax: Syntax.ConstructorPattern,
  symbol: ConstructorSymbol,
): Map<number, Syntax.Pattern> | undefined {
  const written = syntax.fields ?? [];
  const refuse = (message: string): undefined => {
    const fields = symbol.fields.map(
      (field) => `${field.name === undefined ? "" : `${spellField(field.name)}: `}${showType(field.type)}`,
    );
    const hint =
      fields.length === 0
        ? `Write \`${symbol.name}\` alone.`
        : `It is \`${symbol.name}(${fields.join(", ")})\`; \`_\` skips a field.`;
    report(context, patternFields(syntax, message, hint));
    return undefined;
  };
  const count = symbol.fields.length;
  if (written.length > count || (written.length < count && written.every((field) => !field.name))) {
    return refuse(
      `\`${symbol.name}\` has ${count} field${count === 1 ? "" : "s"}, but the pattern has ${written.length}`,
    );
  }
  const arranged = new Map<number, Syntax.Pattern>();
  for (const [index, { name, pattern }] of written.entries()) {
    const position = name ? symbol.fields.findIndex((field) => field.name === name.text) : index;
    if (position < 0) return refuse(`\`${symbol.name}\` has no field \`${spellField(name?.text ?? "")}\``);
    if (arranged.has(position)) return refuse(`a field of \`${symbol.name}\` is matched twice`);
    if (name) context.module.labels.push({ name, callee: symbol });
    arranged.set(position, pattern);
  }
  return arranged;
}
