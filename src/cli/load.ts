/** A file of its own, because `import()` does not work in code that comes from a code cache. */
export function load<Exports>(url: string): Promise<Exports> {
  return import(url);
}
