import type { LibraryEntry } from "./entry.ts";

/** Each signature, in order of preference, with the runtime export behind it. */
type Overloads = Readonly<Record<string, string | undefined>>;

type Traits = Pick<LibraryEntry, "context" | "hasEffect" | "isForAny">;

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

/** The overload that picks one of the others at run time, by what an `Any` holds. */
export function forAny(name: string, result: string, runtime: string): LibraryEntry[] {
  const description = "Goes by what the `Any` holds, and panics if no other version takes that.";
  return pure(name, description, { [`(value: Any) -> ${result}`]: runtime }, { isForAny: true });
}

export function effect(name: string, description: string, overloads: Overloads, traits: Traits = {}): LibraryEntry[] {
  return pure(name, description, overloads, { hasEffect: true, ...traits });
}

/** For overloads of a name that programs use already. */
export function later(entries: readonly LibraryEntry[]): LibraryEntry[] {
  return entries.map((entry) => ({ ...entry, isLater: true }));
}
