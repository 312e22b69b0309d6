import { hasPlaceholder } from "../check/calls/arguments.ts";
import { shownSymbol } from "../check/library.ts";
import { showParameters, showSignature, showTypeParameters } from "../check/show-type.ts";
import { positionalCount, type Signature } from "../check/symbols.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import type { Argument } from "../syntax/tree.ts";
import { calleeName, calleesOf, pipeInto, type WrittenCall } from "./callees.ts";
import { explainCallee, showDeclared } from "./foreign.ts";
import { mentionsAt } from "./mentions.ts";
import type { Module, Project } from "./project.ts";
import type { SyntaxNode } from "./syntax-path.ts";
import { surroundingsOf } from "./tokens.ts";
import { findInUnfinished } from "./unfinished.ts";

export interface Overload {
  readonly label: string;
  readonly documentation: string | undefined;
  /** Within the label. */
  readonly parameters: readonly (Span & { readonly documentation?: string | undefined })[];
  /** Past the last parameter if the argument at the cursor fills none. */
  readonly activeParameter: number;
}

export interface SignatureHelp {
  readonly overloads: readonly Overload[];
  readonly active: number;
}

/** The innermost call whose parentheses hold the cursor. The body of a block lambda is no longer an argument. */
function enclosingCall(path: readonly SyntaxNode[], offset: number): WrittenCall | "none" | undefined {
  if (path[0]?.kind === "invalid") return undefined;
  for (const [index, node] of path.entries()) {
    if (node.kind === "lambda" && node.form === "block" && node.body.start <= offset && offset < node.end)
      return "none";
    if (node.kind === "call" && node.callee.end < offset && offset < node.end) {
      return { call: node, pipe: pipeInto(path, index) };
    }
  }
  return undefined;
}

export function signatureHelpAt(project: Project, file: SourceFile, offset: number): SignatureHelp | undefined {
  const { open } = surroundingsOf(file.text.slice(0, offset));
  if (!open.some(({ closer }) => closer.includes(")"))) return undefined;
  const finished = findInUnfinished(project, file, offset, (path) => enclosingCall(path, offset));
  if (!finished || finished.found === "none") return undefined;
  const { module, found } = finished;
  const given = found.call.arguments;
  const latest = given.findLastIndex(({ start }) => start <= offset);
  const isPastComma = /^\s*,/.test(module.file.text.slice(given[latest]?.end ?? offset, offset));
  const index = Math.max(0, latest + (isPastComma ? 1 : 0));
  const { overloads, chosen } = foreignOverloads(module, found, index) ?? ownOverloads(module, found, index);
  if (overloads.length === 0) return undefined;
  const roomy = overloads.flatMap((it, place) => (it.activeParameter < it.parameters.length ? [place] : []));
  return { overloads, active: roomy.includes(chosen) ? chosen : (roomy[0] ?? 0) };
}

interface Overloads {
  readonly overloads: readonly Overload[];
  /** The one that takes the arguments so far, or -1. */
  readonly chosen: number;
}

function ownOverloads({ checked }: Module, written: WrittenCall, index: number): Overloads {
  const { candidates, filled } = calleesOf(checked, written);
  const name = calleeName(checked, written.call);
  const title = name?.text ?? "fn";
  const overloads = candidates.map(
    ({ callee, signature }): Overload => ({
      label: showSignature(title, signature),
      documentation: callee.kind === "value" ? undefined : callee.documentation,
      parameters: parameterSpans(title + showTypeParameters(signature.typeParameters), showParameters(signature)),
      activeParameter: positionOf(signature, written.call.arguments[index], filled + index),
    }),
  );
  const symbol = checked.occurrences.find(({ start }) => start === name?.start)?.symbol;
  return {
    overloads,
    chosen: candidates.findIndex(
      ({ callee }) => callee === (symbol?.kind === "library" ? shownSymbol(symbol) : symbol),
    ),
  };
}

function foreignOverloads(module: Module, { call, pipe }: WrittenCall, index: number): Overloads | undefined {
  const explanation = explainCallee(module, call);
  if (!explanation?.overloads.length) return undefined;
  const name = calleeName(module.checked, call);
  const title = name?.text ?? "fn";
  // An imported function that follows a dot takes the value before it.
  const takesSubject =
    name !== undefined &&
    name.start > call.start &&
    mentionsAt(module, name.start).some(({ target }) => target.kind === "variable" && target.imported);
  const position = index + (takesSubject ? 1 : 0) + (pipe && !hasPlaceholder(call) ? 1 : 0);
  const overloads = explanation.overloads.map((signature): Overload => {
    const { typeParameters, parameters, isVariadic, documentation = explanation.documentation } = signature;
    const spans = parameterSpans(
      title + typeParameters,
      parameters.map(({ text }) => text),
    );
    return {
      label: showDeclared(title, signature),
      documentation,
      parameters: spans.map((span, at) => ({ ...span, documentation: parameters[at]?.documentation })),
      activeParameter: isVariadic ? Math.min(position, parameters.length - 1) : position,
    };
  });
  return { overloads, chosen: explanation.chosen?.index ?? -1 };
}

function positionOf(signature: Signature, argument: Argument | undefined, position: number): number {
  const { parameters, isVariadic } = signature;
  if (!argument?.name) return isVariadic ? Math.min(position, positionalCount(signature) - 1) : position;
  const named = parameters.findIndex(({ name }) => name === argument.name?.text);
  return named < 0 ? parameters.length : named;
}

function parameterSpans(heading: string, parameters: readonly string[]): Span[] {
  let next = `${heading}(`.length;
  return parameters.map(({ length }) => {
    const start = next;
    next += length + ", ".length;
    return { start, end: start + length };
  });
}
