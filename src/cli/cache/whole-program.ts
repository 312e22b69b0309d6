import type { ModuleHost } from "../../modules/host.ts";
import { loadProgram } from "../../modules/load.ts";
import { declarationFiles } from "../../node/declarations.ts";

/**
 * A host for compiling parts of a program that has been checked as a whole. One module's imports may add to the types
 * that another sees, so if a memory spared that check, it is made up for before TypeScript hears of a part.
 */
export function hostForParts(host: ModuleHost, sources: readonly string[]): ModuleHost {
  const { declarations } = host;
  if (!declarations || declarationFiles()?.length !== 0) return host;
  let isOwed = true;
  return {
    ...host,
    declarations(entry) {
      if (isOwed) loadProgram(sources, host);
      isOwed = false;
      return declarations(entry);
    },
  };
}
