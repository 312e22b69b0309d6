import type { LibraryEntry } from "../library/entry.ts";
import { LIBRARY } from "../library/library.ts";
import { parseSignature, parseType } from "../syntax/parse.ts";
import { BUILT_IN_CONSTRUCTORS, LIBRARY_FILE, NOWHERE } from "./builtins.ts";
import { type Context, ModuleState, moduleContext } from "./context.ts";
import { declareSignature } from "./declarations/signatures.ts";
import { resolveType } from "./resolve-type.ts";
import { append } from "./scope.ts";
import type { CallableSymbol, LibrarySymbol, Signature } from "./symbols.ts";

const ENTRIES = new Map<string, LibraryEntry[]>();
const namespaces = new Map<string, Set<string>>();
for (const area of LIBRARY) {
  for (const entry of area.entries) {
    append(ENTRIES, entry.name, entry);
    const [namespace = "", member] = entry.name.split(".");
    if (member) namespaces.set(namespace, (namespaces.get(namespace) ?? new Set<string>()).add(member));
  }
}

/** `validate` and `debug`, each with its members. */
export const LIBRARY_NAMESPACES: ReadonlyMap<string, ReadonlySet<string>> = namespaces;

export function libraryNames(): string[] {
  return [...ENTRIES.keys(), ...BUILT_IN_CONSTRUCTORS.keys()];
}

// A signature is read when a program first uses its name, so that a small program starts fast.
const symbols = new Map<string, readonly CallableSymbol[]>();
const NONE: readonly CallableSymbol[] = [];

/** The overloads of a library function, a constant, or a constructor of `Maybe` or `Result`. */
export function findInLibrary(name: string): readonly CallableSymbol[] {
  let found = symbols.get(name);
  if (found) return found;
  const builtIn = BUILT_IN_CONSTRUCTORS.get(name);
  found = builtIn ? [builtIn] : ENTRIES.get(name)?.map(symbolOf);
  if (found) symbols.set(name, found);
  return found ?? NONE;
}

function symbolOf(entry: LibraryEntry): LibrarySymbol {
  const module = new ModuleState(LIBRARY_FILE, ({ message }) => {
    throw new Error(`the library's signature of ${entry.name} is wrong: ${message}`);
  });
  const context = moduleContext(module, NOWHERE);
  const isConstant = entry.signature.startsWith(":");
  const signature: Signature = isConstant
    ? {
        typeParameters: [],
        parameters: [],
        result: resolveType(context, parseType(entry.signature.slice(1))),
        isVariadic: false,
      }
    : signatureOf(context, entry.signature);
  return {
    kind: "library",
    name: entry.name,
    file: undefined,
    span: NOWHERE,
    documentation: entry.description,
    entry,
    signature,
    isConstant,
  };
}

function signatureOf(context: Context, text: string): Signature {
  const syntax = parseSignature(text);
  const isVariadic = syntax.parameters.some(({ isRest }) => isRest);
  const { signature } = declareSignature(context, syntax, NOWHERE);
  return { ...signature, isVariadic, spreadsAnywhere: isVariadic, byName: syntax.byName };
}

/** The overload that stands for this one in messages and editors. */
export function shownSymbol<Shown extends CallableSymbol>(symbol: Shown): Shown | LibrarySymbol {
  const covering = symbol.kind === "library" ? symbol.entry.coveredBy?.signature : undefined;
  const found =
    covering === undefined
      ? undefined
      : findInLibrary(symbol.name).find((it) => it.kind === "library" && it.entry.signature === covering);
  return found?.kind === "library" ? found : symbol;
}
