// An engine reloads an imported or exported name at each use, and never takes it for a constant: `n % LIMIT` is then a
// real division, and a call is checked before it is inlined. So busy code reads a name that is local to its module.

import type * as ES from "estree";
import type { CheckedModule } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { StandardFile } from "../../source/standard-file.ts";
import { type Binding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import type { ExportedSymbol } from "./exports.ts";

export class LocalCopies {
  readonly #cx: Context;
  readonly #busy = new Set<Binding>();

  constructor(cx: Context) {
    this.#cx = cx;
  }

  /** Busy is what a function uses in a loop, the function itself, and any number. The top level would gain nothing. */
  noteUse(symbol: ExportedSymbol, binding: Binding): void {
    const { frame, topFrame } = this.#cx;
    if (frame === topFrame || !binding.isConstant) return;
    if (symbol.file === undefined || symbol.file instanceof StandardFile) return;
    if (symbol.kind === "variable" && symbol.owner.kind !== "module") return;
    const isNumber = symbol.kind === "variable" && (kindOf(symbol.type) === "Int" || kindOf(symbol.type) === "Real");
    if (isNumber || frame.loops.length > 0 || frame.tailLoop?.symbol === symbol) this.#busy.add(binding);
  }

  /** Lets the declarations import the busy names under others, and gives the statement that copies them. */
  ofImports(declarations: readonly ES.ImportDeclaration[]): ES.Statement[] {
    const pairs: [copy: Binding, original: Binding][] = [];
    for (const specifier of declarations.flatMap(({ specifiers }) => specifiers)) {
      const { binding } = specifier.local;
      if (!binding || !this.#isCopied(binding)) continue;
      const imported = temporary(binding.name);
      specifier.local = js.name(imported);
      pairs.push([binding, imported]);
      this.#busy.delete(binding);
    }
    return js.copying(pairs);
  }

  /** Puts copies in the place of the busy exports, and gives the statement that makes them. */
  ofExports(exports: [Binding, string][]): ES.Statement[] {
    const pairs: [copy: Binding, original: Binding][] = [];
    for (const entry of exports) {
      const [binding] = entry;
      if (!this.#isCopied(binding)) continue;
      entry[0] = temporary(binding.name);
      pairs.push([entry[0], binding]);
    }
    return js.copying(pairs);
  }

  #isCopied(binding: Binding): boolean {
    return this.#busy.has(binding) && this.#cx.options.copiesBusyNames === true && !mayBeInCircle(this.#cx.module);
  }
}

const circles = new WeakMap<CheckedModule, boolean>();

/** JavaScript, even under a package's name or an alias, may import the module that imports it, and would find the copies not yet made. */
function mayBeInCircle(module: CheckedModule): boolean {
  const known = circles.get(module);
  if (known !== undefined) return known;
  const reached = new Set([module]);
  for (const each of reached) if (!circles.has(each)) for (const imported of each.imports) reached.add(imported);
  const answer = [...reached].some((each) => circles.get(each) ?? importsJavaScript(each));
  circles.set(module, answer);
  return answer;
}

function importsJavaScript({ dependencies, body, file }: CheckedModule): boolean {
  const externs = body.statements.flatMap((it) =>
    it.kind === "extern" && it.source.kind === "module" ? it.source.specifier : [],
  );
  const mayLeadBack = (specifier: CheckedModule | string): boolean =>
    typeof specifier === "string" && !specifier.startsWith("node:");
  return !(file instanceof StandardFile) && [...dependencies, ...externs].some(mayLeadBack);
}
