/** An engine looks up the Unicode properties in a literal while it parses the runtime, which would slow every start. */
export function lazyPattern(source: string, flags = "u"): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}
