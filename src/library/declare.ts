import type { LibraryEntry } from "./entry.ts";

/** Each signature, in order of preference, with the runtime export behind it. */
type Overloads = Readonly<Record<string, string | undefined>>;

type Traits = Pick<LibraryEntry, "context" | "hasEffect" | "isVariadic">;

/** Stands for the runtime export where the compiler writes the code itself. */
export const COMPILED = undefined;

/** Overloads that share a name and a description. */
export function pure(name: string, description: string, overloads: Overloads, traits: Traits = {}): LibraryEntry[] {
  return Object.entries(overloads).map(([signature, runtime]) => ({
    name,
    signature,
    description,
    runtime,
    ...traits,
  }));
}

export function effect(name: string, description: string, overloads: Overloads, traits: Traits = {}): LibraryEntry[] {
  return pure(name, description, overloads, { hasEffect: true, ...traits });
}
