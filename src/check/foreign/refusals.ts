import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { argumentCount } from "../../diagnostics/messages/calls.ts";
import {
  foreignField,
  foreignMismatch,
  foreignTypeArguments,
  unusableMember,
} from "../../diagnostics/messages/foreign.ts";
import { changeTo } from "../../diagnostics/messages/names.ts";
import { closestName } from "../../diagnostics/suggest.ts";
import type { Span } from "../../source/span.ts";
import { asMaybe } from "../builtins.ts";
import { unwrapAdvice } from "../inference/mismatch.ts";
import { showType } from "../show-type.ts";
import type { Expression } from "../tree.ts";
import { INVALID, kindOf, resolve } from "../types.ts";
import { listed } from "./advice.ts";
import type { Outgoing, Values } from "./outgoing.ts";
import type { Fault, PartFault } from "./questions.ts";

// Words what the declarations refuse.

export interface Refused {
  /** The callee or the property. */
  readonly at: Span;
  /** As a message names it, in backticks. */
  readonly title: string;
  readonly values: Values;
}

export function refusal(fault: Fault, { at, title, values }: Refused): Diagnostic {
  switch (fault.fault) {
    case "count": {
      const { least, most, signatures } = fault;
      const given = values.roots.length;
      const place = values.roots[most]?.span ?? at;
      const counted = argumentCount(
        place,
        title,
        { least, most: most === Number.MAX_SAFE_INTEGER ? Number.POSITIVE_INFINITY : most, given },
        undefined,
        "",
      );
      return { ...counted, hint: declaredAs(signatures) };
    }
    case "mismatch":
    case "result":
    case "extraField":
    case "missingField":
      return partRefusal(fault, values.all[fault.part], at, title);
    case "spread":
      return unusableMember(
        values.leaves.find(({ argument }) => argument.gather)?.span ?? at,
        `${title} takes no \`*\` argument here`,
        "A `*` can fill only a parameter that is declared with `...`. Give the other arguments one by one.",
      );
    case "typeArguments":
      return foreignTypeArguments(at, fault.reason);
    case "readonly":
      return unusableMember(at, `${title} is read-only`, "Its declaration lets it be read, and not assigned.");
    case "mayBeAbsent":
      return unusableMember(
        at,
        `${title} may be absent`,
        "Read it without calling it, which gives a `Maybe`, and `match` on that.",
      );
    case "notCallable":
      return unusableMember(
        at,
        `${title} cannot be called`,
        "Its declaration gives no way to call or construct it. Leave out the parentheses to read it.",
      );
    default:
      return unusableMember(
        at,
        `${title} cannot take these values`,
        "It was first given a value of another type. Write its type in brackets where it is made, as in `useState[List[Real]]([])`.",
      );
  }
}

function declaredAs(signatures: readonly string[]): string {
  if (signatures.length === 0) return "";
  return signatures.length === 1
    ? `It takes \`${signatures[0]}\`.`
    : `It takes one of: ${signatures.map((it) => `\`${it}\``).join(", ")}.`;
}

function partRefusal(fault: PartFault, part: Outgoing | undefined, at: Span, title: string): Diagnostic {
  const span = part?.span ?? at;
  if (fault.fault === "missingField") {
    return foreignField(span, `the field \`${fault.name}\` is missing`, `${title} needs it.`);
  }
  if (fault.fault === "extraField") {
    const label = part?.label ?? { ...span, text: "" };
    const closest = closestName(label.text, fault.names);
    const hint = closest ? `Did you mean \`${closest}\`?` : `It takes ${listed(fault.names)}.`;
    const diagnostic = foreignField(label, `${title} takes no field \`${label.text}\` here`, hint);
    return closest ? { ...diagnostic, fix: changeTo(label, closest) } : diagnostic;
  }
  const value = part?.kind === "leaf" ? part.argument.value : undefined;
  if (fault.fault === "result") return resultRefusal(fault, value, span, title);
  const text =
    value?.kind === "literal" && typeof value.value === "string" && fault.choices.length > 0 ? value.value : undefined;
  const literal = value?.kind === "literal" && typeof value.value === "number" ? value.value : text;
  const found =
    literal !== undefined ? `\`${JSON.stringify(literal)}\`` : value ? `\`${showType(value.type)}\`` : describe(part);
  const closest = text === undefined ? undefined : closestName(text, fault.choices);
  const isWrapped =
    value && (asMaybe(value.type) ? !/\bNothing\b/.test(fault.wanted) : !fault.wanted.includes("Promise"));
  const isDeep = !value || ["function", "record", "List", "Dict", "Tuple", "nominal"].includes(kindOf(value.type));
  const hint =
    (closest && `Did you mean \`${JSON.stringify(closest)}\`?`) ||
    (text !== undefined && `It takes ${listed(fault.choices.map((choice) => JSON.stringify(choice)))}.`) ||
    (isWrapped && unwrapAdvice(value.type)) ||
    (value?.kind === "dict" &&
      !/^(Record|Map|Dict)</.test(fault.wanted) &&
      "For an object with fixed keys write a record, as in `{name = …}`.") ||
    (part?.kind === "record" && /\b(String|BodyInit)\b/.test(fault.wanted) && "Make text of it with `to_json`.") ||
    (value &&
      kindOf(value.type) === "Real" &&
      fault.wanted === "Int" &&
      "Make an `Int` of it with `to_int`, `round` or `floor`.") ||
    [isDeep && fault.detail && `TypeScript says: ${fault.detail}`, declaredAs(fault.signatures)]
      .filter(Boolean)
      .join(" ") ||
    "That is its declared type.";
  return foreignMismatch(span, title, fault.wanted, found, hint);
}

function resultRefusal(
  fault: PartFault & { fault: "result" },
  value: Expression | undefined,
  span: Span,
  title: string,
): Diagnostic {
  const type = value && resolve(value.type);
  const result = type?.kind === "function" ? type.result : INVALID;
  const body = value?.kind === "lambda" ? value.body.value : undefined;
  const isDeep = !["Int", "Real", "String", "Boolean", "Unit"].includes(kindOf(result));
  const hint =
    (kindOf(result) === "Unit" && "This function gives no value: end it with one.") ||
    (kindOf(result) !== "Promise" && unwrapAdvice(result)) ||
    `That is what it needs this function to give.${isDeep && fault.detail ? ` TypeScript says: ${fault.detail}` : ""}`;
  return foreignMismatch(body ?? span, title, fault.wanted, `\`${showType(result)}\``, hint);
}

function describe(part: Outgoing | undefined): string {
  if (part?.kind !== "leaf") return `a ${part?.kind ?? "value"}`;
  const { syntax } = part.argument;
  const count = syntax?.kind === "lambda" ? syntax.parameters.length : undefined;
  return count === undefined ? "a function" : `a function of ${count} parameter${count === 1 ? "" : "s"}`;
}
