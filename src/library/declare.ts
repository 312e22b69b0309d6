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

/** For whatever is added to the library: see `tier`. */
export function later(entries: readonly LibraryEntry[]): LibraryEntry[] {
  return entries.map((entry) => ({ ...entry, tier: entry.tier ?? "later" }));
}

type Collection = "List" | "String" | "Set" | "Dict";

/** Makes a signature that takes `xs: Iterable[T]` take one kind of collection. */
const NARROWED: Readonly<Record<Collection, (signature: string) => string>> = {
  List: (signature) => signature.replaceAll("Iterable[", "List["),
  Set: (signature) => signature.replace("(xs:", "(s:").replace("Iterable[", "Set["),
  String: (signature) =>
    signature
      .replace(/^\[T(: \w+)?\]|(?<=^\[)T(: \w+)?, /, "")
      .replace("xs: Iterable[T]", "s: String")
      .replace(/\bT\b/g, "String"),
  Dict: (signature) => signature.replace("]", ", V]").replace("xs: Iterable[T]", "d: Dict[T, V]"),
};

interface Reading {
  /** The kinds that have an exact overload, in order of preference. */
  readonly exactly?: readonly Collection[];
  /** A quicker export of the runtime for lists. */
  readonly onList?: string;
  readonly hasEffect?: boolean;
}

/**
 * Overloads that take any `Iterable`. Each also stands for exact ones, which are tried first and never shown: they settle
 * what an undecided type or an `Any` is taken for, and keep the names that calls use for their parameters.
 */
export function reads(name: string, description: string, overloads: Overloads, reading: Reading = {}): LibraryEntry[] {
  const { exactly = ["List"], onList, hasEffect = false } = reading;
  const general = pure(name, description, overloads, { hasEffect }).map(
    (entry): LibraryEntry => ({ ...entry, tier: "general" }),
  );
  const exact = exactly.flatMap((collection) =>
    general.map(({ tier: _, ...entry }, index): LibraryEntry => {
      const runtime = collection === "List" && onList ? onList : entry.runtime;
      return { ...entry, signature: NARROWED[collection](entry.signature), runtime, coveredBy: general[index] };
    }),
  );
  return [...general, ...exact];
}

/** An exact overload that `reads` cannot derive from its first one. */
export function withExact(entries: readonly LibraryEntry[], signature: string): LibraryEntry[] {
  return [
    ...entries,
    ...entries.slice(0, 1).map(({ tier: _, ...entry }) => ({ ...entry, signature, coveredBy: entries[0] })),
  ];
}
