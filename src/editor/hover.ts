import type { Span } from "../source/span.ts";
import { calleeName, calleesOf, pipeInto, symbolsOf } from "./callees.ts";
import { type Description, describe, describeBuiltInType } from "./describe.ts";
import { describeForeign, foreignNameAt } from "./foreign.ts";
import { type Meaning, meaningOf, mentionsAt } from "./mentions.ts";
import type { Module } from "./project.ts";
import { pathAt, touches } from "./syntax-path.ts";

export interface Hover {
  readonly span: Span;
  readonly descriptions: readonly Description[];
}

/** What the name at an offset means. In a call that fits no function, it is each of those that were tried. */
export function meaningsAt(module: Module, offset: number): (Meaning & Span)[] {
  const mentions = mentionsAt(module, offset);
  if (mentions.length > 0) return mentions;
  const path = pathAt(module.syntax, offset);
  const index = path[1]?.kind === "index" || path[1]?.kind === "withTypes" ? 2 : 1;
  const call = path[index]?.kind === "call" ? path[index] : undefined;
  const name = call && calleeName(module.checked, call);
  if (!call || !name || !touches(name, offset)) return [];
  const { candidates } = calleesOf(module.checked, { call, pipe: pipeInto(path, index) });
  return symbolsOf(candidates).map((symbol) => ({
    ...meaningOf(symbol, module.file),
    start: name.start,
    end: name.end,
  }));
}

export function hoverAt(module: Module, offset: number): Hover | undefined {
  const foreign = foreignNameAt(module, offset);
  if (foreign) {
    const { name, explanation, isType } = foreign;
    return { span: name, descriptions: [describeForeign(name.text, explanation, isType)] };
  }
  const meanings = meaningsAt(module, offset);
  const [first] = meanings;
  if (first) return { span: first, descriptions: meanings.map(({ target }) => describe(target)) };
  const [node] = pathAt(module.syntax, offset);
  const name = node?.kind === "namedType" ? node.path[0] : undefined;
  const description = name && touches(name, offset) ? describeBuiltInType(name.text) : undefined;
  return name && description && { span: name, descriptions: [description] };
}
