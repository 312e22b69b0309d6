// A build compiles the RPython packages that it uses into its own output, which thus needs none of them installed.

import { dirname, relative } from "node:path";
import type { ModuleHost } from "../modules/host.ts";
import type { Layout } from "../modules/layout.ts";
import type { LoadedModule } from "../modules/load.ts";
import { asInnerPath } from "../modules/mirror.ts";
import { isInstalled, type Package } from "../modules/packages.ts";
import { pathBeside, pathWithin } from "../modules/paths.ts";
import { absolutePath, realPath } from "../node/file-host.ts";
import { fileOfSpecifier, isLocalTo } from "../node/installed.ts";
import type { Destination } from "./destination.ts";

const PACKAGES_FOLDER = "rpy-packages";

interface Placed {
  readonly name: string;
  /** The real path of the package. */
  readonly folder: string;
  /** What that folder is called in the output. */
  readonly label: string;
}

/** Where the files of packages go in an output folder. */
export class PackagePlaces {
  readonly warnings = new Set<string>();
  readonly #destination: Destination;
  readonly #host: ModuleHost;
  readonly #byFolder = new Map<string, Placed>();
  readonly #byModule = new Map<string, Placed>();

  constructor(destination: Destination, host: ModuleHost) {
    this.#destination = destination;
    this.#host = host;
  }

  place(modules: readonly LoadedModule[]): void {
    for (const module of modules)
      if (module.package) this.#byModule.set(module.file.path, this.#placed(module.package));
  }

  /** The path of a package's file within a folder of the output, or nothing for any other file. */
  nameOf(file: string): string | undefined {
    const names = [...this.#byFolder.values()].flatMap(({ folder, label }) => {
      const inside = pathWithin(folder, file);
      return inside === undefined || isInstalled(inside) ? [] : `${label}/${inside}`;
    });
    return names[0];
  }

  addTo(layout: Layout): Layout {
    const { runtime, extension } = this.#destination;
    return {
      ...layout,
      outputOf: (path) => {
        const home = this.#byModule.get(path);
        if (home === undefined) return layout.outputOf(path);
        const inside = asInnerPath(`${home.folder}/_`, absolutePath(path)).replace(/\.rpy$/, extension);
        return pathBeside(runtime, `${PACKAGES_FOLDER}/${home.label}/${inside}`);
      },
      fileOfPackage: (path, specifier) => this.#distantFile(path, specifier),
    };
  }

  #placed({ name, folder: path, manifest }: Package): Placed {
    const folder = realPath(path);
    const known = this.#byFolder.get(folder);
    if (known) return known;
    const stem = /^[\w.+-]+$/.test(manifest.version ?? "") ? `${name}@${manifest.version}` : name;
    // An install may hold one version twice.
    const taken = new Set([...this.#byFolder.values()].map(({ label }) => label));
    let label = stem;
    for (let count = 2; taken.has(label); count++) label = `${stem}~${count}`;
    const placed = { name, folder, label };
    this.#byFolder.set(folder, placed);
    return placed;
  }

  /** From the output, the name of a package's own dependency may lead nowhere, or to another version. */
  #distantFile(modulePath: string, specifier: string): string | undefined {
    const home = this.#byModule.get(modulePath);
    const importer = home && realPath(modulePath);
    if (!importer || !isLocalTo(dirname(importer), specifier, this.#destination.folder)) return undefined;
    const file = fileOfSpecifier(specifier, importer, this.#host);
    if (file === undefined) return undefined;
    this.warnings.add(
      `the output folder does not see the "${specifier}" that ${home.name} uses, so it imports ${relative("", file)}; ` +
        "to move the output, depend on that version yourself, or build with --bundle",
    );
    return file;
  }
}
