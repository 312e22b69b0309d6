import type { ModuleHost } from "./host.ts";

/** What a module is called, and where what it imports is looked for. */
export interface Whereabouts {
  readonly path: string;
  /** Paths that lead to the module. What it imports lies beside the first one that has it. */
  readonly places: readonly string[];
}

interface Ways {
  readonly real: string;
  readonly links: Set<string>;
  /** The path that goes through no link, if the program uses it. */
  direct?: string;
  entry?: string;
}

/** The paths by which a program reaches each file. What follows from them does not depend on their order. */
export class Links {
  readonly #host: ModuleHost;
  readonly #ways = new Map<string, Ways>();

  constructor(host: ModuleHost) {
    this.#host = host;
  }

  /** Notes a path of the file with this identity. */
  add(identity: string, path: string, isEntry: boolean): void {
    const known = this.#ways.get(identity);
    if (known?.direct === path && !isEntry) return;
    const real = this.#host.followLinks?.(path);
    const ways = known ?? { real: real ?? path, links: new Set() };
    this.#ways.set(identity, ways);
    if (real === undefined) ways.direct ??= path;
    else ways.links.add(path);
    if (isEntry) ways.entry ??= path;
  }

  /** A file that is reached through one link alone stands where the link does. Otherwise its real place comes first. */
  whereaboutsOf(identity: string): Whereabouts {
    const ways: Ways = this.#ways.get(identity) ?? { real: identity, links: new Set() };
    const { real, direct, entry } = ways;
    const links = [...ways.links].sort();
    const places = direct === undefined && links.length === 1 ? [...links, real] : [direct ?? real, ...links];
    return { path: entry ?? direct ?? links[0] ?? real, places };
  }
}

/** The first of a module's places from which `fileFrom` leads to something, or else its first place. */
export function placeWith(places: readonly string[], host: ModuleHost, fileFrom: (place: string) => string): string {
  const [first = ""] = places;
  if (places.length === 1) return first;
  const exists = (place: string): boolean => {
    try {
      return host.read(fileFrom(place)) !== undefined;
    } catch {
      return true;
    }
  };
  return places.find(exists) ?? first;
}
