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

/** Installs hooks on this thread where Node can, and otherwise calls `registerOnOwnThread`, which Node 26 deprecates. */
export function addHooks(makeHooks: () => ModuleHooks, registerOnOwnThread: () => void): void {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  // Earlier releases have `registerHooks` too, but with it a CommonJS module gets a `require` that lacks `cache`.
  const isSound = major > 25 || (major === 25 && minor >= 2) || (major === 24 && minor >= 12);
  if (isSound) Reflect.get(nodeModule, "registerHooks")(makeHooks());
  else registerOnOwnThread();
}
