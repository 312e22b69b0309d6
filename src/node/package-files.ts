import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** A built file of this package, whether the caller runs from `lib/` or from source. */
export function libFile(name: string): string {
  const here = dirname(fileURLToPath(import.meta.url));
  return basename(here) === "lib" ? join(here, name) : join(here, "../../lib", name);
}
