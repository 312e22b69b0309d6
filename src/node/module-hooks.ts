import nodeModule from "node:module";

export interface LoadedSource {
  readonly format: "module";
  readonly source: string;
  readonly shortCircuit: true;
}

/** Node's hooks, written so that they suit both its ways of calling them: `next` gives a promise in only one. */
export interface ModuleHooks {
  resolve?<Context extends { readonly parentURL?: string | undefined }, Next>(
    specifier: string,
    context: Context,
    next: (specifier: string, context: Context) => Next,
  ): Next | { readonly url: string; readonly shortCircuit: true };
  load<Context, Next>(
    url: string,
    context: Context,
    next: (url: string, context: Context) => Next,
  ): Next | LoadedSource;
}

/** Where this is false, hooks go to `module.register`, which gives them a thread of their own, and Node 26 deprecates. */
export function hooksRunInThread(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  // Earlier releases have `registerHooks` too, but with it a CommonJS module gets a `require` that lacks `cache`.
  return major > 25 || (major === 25 && minor >= 2) || (major === 24 && minor >= 12);
}

/** Node 20's declarations do not have it. */
export function registerHooks({ resolve, load }: ModuleHooks): void {
  Reflect.get(nodeModule, "registerHooks")({ resolve, load });
}
