/** One overload of a library function, or one constant. The checker, editors and the reference page all read it. */
export interface LibraryEntry {
  /** As a program writes it: `map`, `validate.email`, `PI`. */
  readonly name: string;
  /**
   * What follows the name in a `def`, such as `[T: Ord](xs: List[T]) -> T`; for a constant, `: Real`.
   * Optional parameters have literal defaults, which the runtime function supplies.
   * Besides `Ord`, a bound may be `Eq` (can be compared with `==`) or `Key` (can be a dict key).
   * A parameter of type `Tuple`, with no arguments, takes any tuple.
   * The parameters after a `*` parameter, or after a `*` alone, are given only by name. With both kinds, the runtime
   * function takes the arguments that have no name as one list.
   */
  readonly signature: string;
  /** Its `Any` takes only what has that very type, so that the other overloads still refuse what they cannot take. */
  readonly isForAny?: boolean;
  /**
   * A `later` entry is tried only where the program's own functions and the entries without a tier do not fit, so that
   * adding it cannot change what a call means. A `general` one takes an `Iterable`, and comes after even those.
   */
  readonly tier?: "later" | "general";
  /** The `general` entry that is shown in its place. */
  readonly coveredBy?: LibraryEntry | undefined;
  readonly description: string;
  /** The export of the runtime that does the work. Absent where the compiler writes the code itself. */
  readonly runtime?: string;
  /**
   * Strings that the runtime function takes before the arguments: the source text of each required argument, or the
   * place of the call as `path:line:column`.
   */
  readonly context?: "source" | "place";
  /** It changes an argument, reads or writes outside the program, or exists to panic. Calling back is not counted. */
  readonly hasEffect?: boolean;
}

export interface LibraryArea {
  readonly title: string;
  readonly entries: readonly LibraryEntry[];
}
