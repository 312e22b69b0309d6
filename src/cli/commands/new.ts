import { lstatSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { ownTarball } from "../project/own-tarball.ts";
import { TEMPLATES, templateFiles } from "../project/template.ts";
import { STDOUT, write } from "../terminal.ts";
import { oneOf, parseOptions, UsageError } from "../usage.ts";
import { writeAtomically } from "../write-files.ts";

const PACKAGE_NAME = /^(@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/;

function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // Writing there will say what is wrong.
    return false;
  }
}

/** Those of the package manager that has started this command. pnpm fails on a script that it was not told about. */
function firstCommands(): string[] {
  const isPnpm = process.env.npm_config_user_agent?.startsWith("pnpm/");
  return isPnpm ? ["pnpm install --allow-build=esbuild", "pnpm test"] : ["npm install", "npm test"];
}

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseOptions(args, { template: { type: "string" } });
  const template = oneOf("--template", values.template ?? "command", TEMPLATES);
  const [given, extra] = positionals;
  if (!given || extra !== undefined) throw new UsageError("give one name: rpy new NAME [--template KIND]");
  const isScoped = given.startsWith("@") && dirname(given) !== ".";
  const [folder, name] = isScoped ? [basename(given), given] : [given, basename(resolve(given))];
  if (!PACKAGE_NAME.test(name) || ["node_modules", "rpy-lang"].includes(name)) {
    throw new UsageError(
      `npm does not take "${name}" as the name of a package; use lower-case letters, digits and hyphens`,
    );
  }

  const compiler = ownTarball();
  const files = [...templateFiles(template, name, `file:${compiler.path}`), compiler];
  const placed = files.map((file) => ({ ...file, path: join(folder, file.path) }));
  const taken = placed.map(({ path }) => path).filter(exists);
  if (taken.length > 0) throw new UsageError(`nothing was written, as there is already ${taken.join(", ")}`);
  writeAtomically(placed);

  const place = /^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder);
  const steps = [...(resolve(folder) === resolve() ? [] : [`cd ${place}`]), ...firstCommands()];
  write(STDOUT, `created the ${template} project ${name}. Next:\n${steps.map((step) => `  ${step}\n`).join("")}`);
  return 0;
}
