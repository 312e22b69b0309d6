import type * as ES from "estree";
import type { Imported } from "../../check/foreign/tree.ts";
import { type Binding, namedBinding } from "../binding.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";

/** The names that a module takes from JavaScript, gathered as its code uses them. */
export class ForeignImports {
  readonly #cx: Context;
  readonly #constants = new Map<string, Binding>();

  constructor(cx: Context) {
    this.#cx = cx;
  }

  reference({ source, name, format }: Imported, local: string): ES.Expression {
    if (source === "globals") return js.global(name ?? "globalThis");
    const cx = this.#cx;
    // An ES module may assign what it exports.
    const make = (): Binding => namedBinding(local, name === undefined || format !== "esm");
    if (format === "esm") return js.name(cx.imports.fromJavaScript(source.specifier, name, make));
    const key = JSON.stringify([source.specifier, name]);
    const known = this.#constants.get(key);
    if (known) return js.name(known);
    const binding = make();
    this.#constants.set(key, binding);
    const whole = cx.callHelper(name === "default" ? "defaultOf" : "exportsOf", [cx.importExtern(source.specifier)]);
    const value = name === undefined || name === "default" ? whole : js.member(whole, name);
    cx.preamble.push(js.glue(js.declare("const", js.name(binding), value)));
    return js.name(binding);
  }
}
