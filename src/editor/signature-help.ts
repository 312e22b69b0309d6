import { showParameters, showSignature, showTypeParameters } from "../check/show-type.ts";
import type { Signature } from "../check/symbols.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import type { Argument } from "../syntax/tree.ts";
import { calleeName, calleesOf, pipeInto, type WrittenCall } from "./callees.ts";
import type { Project } from "./project.ts";
import type { SyntaxNode } from "./syntax-path.ts";
import { surroundingsOf } from "./tokens.ts";
import { findInUnfinished } from "./unfinished.ts";

export interface Overload {
  readonly label: string;
  readonly documentation: string | undefined;
  /** Within the label. */
  readonly parameters: readonly Span[];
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
  const { candidates, filled } = calleesOf(module.checked, found);
  if (candidates.length === 0) return undefined;

  const given = found.call.arguments;
  const latest = given.findLastIndex(({ start }) => start <= offset);
  const isPastComma = /^\s*,/.test(module.file.text.slice(given[latest]?.end ?? offset, offset));
  const index = Math.max(0, latest + (isPastComma ? 1 : 0));
  const name = calleeName(module.checked, found.call);
  const overloads = candidates.map(({ callee, signature }): Overload => {
    const title = name?.text ?? "fn";
    return {
      label: showSignature(title, signature),
      documentation: callee.kind === "value" ? undefined : callee.documentation,
      parameters: parameterSpans(title, signature),
      activeParameter: positionOf(signature, given[index], filled + index),
    };
  });
  const chosen = module.checked.occurrences.find(({ start }) => start === name?.start)?.symbol;
  const roomy = overloads.flatMap((it, place) => (it.activeParameter < it.parameters.length ? [place] : []));
  return { overloads, active: roomy.find((place) => candidates[place]?.callee === chosen) ?? roomy[0] ?? 0 };
}

function positionOf({ parameters, isVariadic }: Signature, argument: Argument | undefined, position: number): number {
  if (!argument?.name) return isVariadic ? Math.min(position, parameters.length - 1) : position;
  const named = parameters.findIndex(({ name }) => name === argument.name?.text);
  return named < 0 ? parameters.length : named;
}

function parameterSpans(title: string, signature: Signature): Span[] {
  let next = `${title}${showTypeParameters(signature.typeParameters)}(`.length;
  return showParameters(signature).map(({ length }) => {
    const start = next;
    next += length + ", ".length;
    return { start, end: start + length };
  });
}
