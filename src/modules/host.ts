import type { checkModule } from "../check/check-module.ts";
import type { DeclarationReader } from "../check/foreign/questions.ts";

/** Where modules come from. Paths use `/`, and are shown in diagnostics as they are. */
export interface ModuleHost {
  /** Gives `undefined` if there is no such file, and throws if there is one that cannot be read. */
  read(path: string): Uint8Array | string | undefined;
  /** The names in a folder, to suggest one for a misspelt import, and to notice one in the wrong letter case. */
  list?(folder: string): readonly string[];
  /** The same key for all the paths that lead to one file, so that it is loaded once. */
  identify?(path: string): string;
  /** Reads JavaScript's declarations for the program with this entry. It is another object once its answers may differ. */
  declarations?(entry: string): DeclarationReader;
  /** The real path of a file, if a symbolic link is on the way to it. */
  followLinks?(path: string): string | undefined;
  /** Stands in for the checker, where a module is not a file but an entry at a prompt. */
  readonly check?: typeof checkModule;
}
