// The build calls this, and bundles what it gives into the runtime.

import type { CheckedModule } from "./check/tree.ts";
import { emitDeclarations } from "./emit/declarations/declarations.ts";
import { RUNTIME_DECLARATIONS } from "./emit/declarations/runtime-declarations.ts";
import { emit } from "./emit/emit.ts";
import { STANDARD_SOURCES } from "./library/standard.ts";
import { exportNamesOf } from "./lower/declarations/exports.ts";
import { nameInRuntime } from "./lower/declarations/imports.ts";
import { lowerModule } from "./lower/lower.ts";
import { hiddenBodies, interfaceOf } from "./modules/interface.ts";
import { ParsedFile } from "./modules/parsed-file.ts";
import { standardModule } from "./modules/standard.ts";

/** From `lib/parts`, where the code is written. */
const RUNTIME = "./runtime.js";

function codeOf(module: CheckedModule): string {
  const program = lowerModule(module, {
    testsOf: undefined,
    runtimeSpecifier: () => RUNTIME,
    moduleSpecifier: () => RUNTIME,
    externSpecifier: (_, written) => `../${written}`,
  });
  return emit(program, module.file, "").code;
}

function namespaceOf(name: string, module: CheckedModule): string {
  const declarations = emitDeclarations(module, {
    runtimeSpecifier: RUNTIME,
    moduleSpecifier: () => RUNTIME,
    fileSpecifier: (relative) => relative,
    identity: () => `rpy-lang/${name}`,
  });
  const members = declarations
    .replace(/^(?:\/\/|import ).*\n+/gm, "")
    .replace(/^(export )?declare /gm, "$1")
    .replaceAll(`import("${RUNTIME}").`, "");
  return `\nexport declare namespace $${name} {\n${members.replace(/^(?=.)/gm, "  ")}}\n`;
}

/** The files for `lib/parts`, and the declarations of the whole runtime. */
export function compileStandardModules(): { parts: Map<string, string>; declarations: string } {
  const parts = new Map<string, string>();
  let exports = "";
  let declarations = RUNTIME_DECLARATIONS;
  for (const name of STANDARD_SOURCES.keys()) {
    const module = standardModule(name);
    if (!module) continue;
    const names = [...exportNamesOf(module).values()].map((own) => `${own} as ${nameInRuntime(name, own)}`);
    parts.set(`std-${name}.js`, codeOf(module));
    exports += `export { ${names.join(", ")} } from "./std-${name}.js";\n`;
    declarations += namespaceOf(name, module);
  }
  parts.set("standard-code.js", exports);
  parts.set("runtime.js", 'export * from "../../runtime/index.ts";\nexport * from "./standard-code.js";\n');
  return { parts, declarations };
}

/** No importer can name a private function, so those go too. */
export function interfaceOfStandard(text: string): string {
  const parsed = new ParsedFile("", text);
  return interfaceOf(parsed.file, hiddenBodies(parsed)).replace(/^def _.*?: end$/gms, "");
}
