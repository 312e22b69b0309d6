// Deno asks its user before it lets a file be read, and applies source maps to call sites by itself.

interface Deno {
  readonly mainModule: string;
  readonly permissions: { querySync(permission: { name: "read" }): { state: string } };
}

export function deno(): Deno | undefined {
  return Reflect.get(globalThis, "Deno");
}

export function mayReadFiles(): boolean {
  return (deno()?.permissions.querySync({ name: "read" }).state ?? "granted") === "granted";
}

/** Stands in for reading the entry. It cannot tell before the entry itself runs, after its imports. */
export function isCalledByDenosEntry(callee: () => void): boolean {
  const { prepareStackTrace } = Error;
  const holder: { stack?: string } = {};
  Error.prepareStackTrace = (_, sites) => sites[0]?.getScriptNameOrSourceURL();
  Error.captureStackTrace(holder, callee);
  const caller = holder.stack;
  Error.prepareStackTrace = prepareStackTrace;
  return caller === deno()?.mainModule;
}
