import { type Checker, type Diagnostic, type Signature, type Type, TypeFlags } from "typescript/sync";
import type { Fault, PartFault } from "../check/foreign/questions.ts";
import { inOurNames, inOurWords, showChoice } from "./show.ts";
import type { Targets } from "./targets.ts";
import { arityOf, isInstance, literalOf, nameOf, propertiesOf } from "./types.ts";

// Turns TypeScript's refusal of a use into facts, which the checker words.

const MOST_SIGNATURES = 4;
const LONGEST_TYPE = 40;

interface Refusal {
  readonly part: number;
  /** The literal that it is a part of. */
  readonly whole: number | undefined;
  /** Where the part would go under each overload. */
  readonly places: readonly { readonly own: Targets; readonly outer: Targets | undefined }[];
  readonly fault: Diagnostic | undefined;
  /** The part is a lambda whose parameters have been accepted. */
  readonly isResult: boolean;
  readonly signatures: readonly Signature[];
}

export function blame(checker: Checker, { part, whole, places, fault, isResult, signatures }: Refusal): Fault {
  const common = {
    kind: "fault",
    part,
    taken: takenAt(places),
    signatures: showSignatures(checker, signatures),
  } as const;
  const texts = fault ? textsOf(fault) : [];
  const found = (pattern: RegExp): string | undefined => texts.map((text) => pattern.exec(text)?.[1]).find(Boolean);
  const detail = inOurNames(texts.at(-1) ?? "");
  if (isResult) {
    const results = places.flatMap(({ own }) => own.results().members);
    const atOnce = results.filter((type) => !type.getProperty("then"));
    return { ...common, fault: "result", wanted: showChoice(checker, atOnce.length > 0 ? atOnce : results), detail };
  }
  if (found(/^(Object literal may only specify known properties)/)) {
    const objects = places
      .flatMap(({ outer }) => outer?.objects ?? [])
      .filter((type) => !isInstance(type) && !type.getProperty("byteLength") && !isIterable(type));
    // Where only text or bytes will do, the fault is the record, and not one of its fields.
    if (objects.length === 0 && whole !== undefined) {
      const wanted = showChoice(
        checker,
        places.flatMap(({ outer }) => outer?.declared ?? []),
      );
      return { ...common, part: whole, fault: "mismatch", wanted, choices: [], detail: "" };
    }
    return {
      ...common,
      fault: "extraField",
      names: [...new Set(objects.flatMap(propertiesOf).map(({ name }) => name))],
    };
  }
  const missing =
    found(/^Property '"?(.+?)"?' is missing in type '\{/) ??
    found(/^Type '\{.* is missing the following .*': "?([^,"]+)/);
  if (missing !== undefined) return { ...common, fault: "missingField", name: missing };
  const choices = places.flatMap(({ own }) => own.members.map(literalOf)).filter((value) => typeof value === "string");
  const declared = showChoice(
    checker,
    places.flatMap(({ own }) => own.declared),
  );
  // The type of a field may be known only once the call's type parameters are.
  const wanted = declared || inOurWords(/to type '(.*)'\.$/.exec(detail)?.[1] ?? "another type");
  return { ...common, fault: "mismatch", wanted, choices: [...new Set(choices)], detail };
}

function takenAt(places: Refusal["places"]): PartFault["taken"] {
  const id = places.map(({ own }) => own.onlyOwn).find((it) => it !== undefined);
  if (id !== undefined) return { kind: "own", id };
  if (places.some(({ own }) => own.has(TypeFlags.BigInt))) return { kind: "BigInt" };
  if (places.some(({ own }) => own.wantsMap)) return { kind: "Dict" };
  const isSet = (type: Type): boolean => /^(\$|Readonly)?Set$/.test(nameOf(type) ?? "");
  return places.some(({ own }) => own.objects.some(isSet)) ? { kind: "Set" } : undefined;
}

function isIterable(type: Type): boolean {
  return type.getProperties().some(({ name }) => /^__@(asyncI|i)terator/.test(name));
}

export function countFault(checker: Checker, signatures: readonly Signature[]): Fault {
  const arities = signatures.map((signature) => arityOf(checker, signature));
  return {
    kind: "fault",
    fault: "count",
    least: Math.min(...arities.map(({ least }) => least)),
    most: Math.max(...arities.map(({ most }) => most)),
    signatures: showSignatures(checker, signatures),
  };
}

function showSignatures(checker: Checker, signatures: readonly Signature[]): string[] {
  const parametersOf = (signature: Signature): string[] => {
    const { least } = arityOf(checker, signature);
    return signature.getParameters().map((parameter, index, { length }) => {
      const isRest = signature.hasRestParameter && index === length - 1;
      const type = showChoice(checker, [checker.getTypeOfSymbol(parameter)]).replace(
        index < least ? /$^/ : / \| Nothing$/,
        "",
      );
      const name = `${isRest ? "..." : ""}${parameter.name}${index < least || isRest ? "" : "?"}`;
      return type.length > LONGEST_TYPE ? name : `${name}: ${type}`;
    });
  };
  const shown = new Set(signatures.map((signature) => `(${parametersOf(signature).join(", ")})`));
  return [...shown].slice(0, MOST_SIGNATURES);
}

/** The message and its reasons, from the most general to the most exact. */
function textsOf({ text, messageChain }: Diagnostic): string[] {
  return [text, ...(messageChain ?? []).flatMap(textsOf)];
}
