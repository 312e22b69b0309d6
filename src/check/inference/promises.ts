import { promiseOfPromise } from "../../diagnostics/messages/declarations.ts";
import type { Span } from "../../source/span.ts";
import type { ModuleState } from "../context.ts";
import { append } from "../scope.ts";
import { resolve, type Type, type TypeParameter } from "../types.ts";

interface Use {
  readonly span: Span;
  readonly type: Type;
}

/** Whether a value of this type can be a promise at run time, though the type does not say so. */
export function mayHidePromise(type: Type): boolean {
  const known = resolve(type);
  if (known.kind === "nominal") return known.symbol.kind === "externType";
  return known.kind === "Any" || known.kind === "parameter";
}

/** JavaScript would merge a promise of a promise into one, so none may arise, through a type parameter either. */
export class PromiseRules {
  readonly #module: ModuleState;
  readonly #promised: Use[] = [];
  readonly #arguments = new Map<TypeParameter, Use[]>();

  constructor(module: ModuleState) {
    this.#module = module;
    module.agenda.atEnd(() => this.#check());
  }

  /** An `async` function returns this type. */
  addResult(span: Span, type: Type): void {
    this.#promised.push({ span, type });
  }

  addInstance(span: Span, parameters: readonly TypeParameter[], types: readonly Type[]): void {
    for (const [index, type] of types.entries()) {
      const parameter = parameters[index];
      if (parameter?.isPromised) this.#promised.push({ span, type });
      else if (parameter) append(this.#arguments, parameter, { span, type });
    }
  }

  #check(): void {
    for (const { span, type } of this.#promised) {
      const known = resolve(type);
      if (known.kind === "Promise") this.#module.report(promiseOfPromise(span));
      if (known.kind !== "parameter" || known.isPromised) continue;
      known.isPromised = true;
      for (const use of this.#arguments.get(known) ?? []) this.#promised.push(use);
    }
  }
}
