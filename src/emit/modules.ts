import type { ExportSpecifier, Identifier, ImportSpecifier, Literal } from "estree";
import { LINE_WIDTH, type Overrides, type PrintState, print, printBraced } from "./printer.ts";

function nameOf(node: Identifier | Literal): string {
  return node.type === "Identifier" ? node.name : JSON.stringify(node.value);
}

function spellSpecifier(node: ImportSpecifier | ExportSpecifier): string {
  const [from, to] = node.type === "ImportSpecifier" ? [node.imported, node.local] : [node.local, node.exported];
  return nameOf(from) === nameOf(to) ? nameOf(from) : `${nameOf(from)} as ${nameOf(to)}`;
}

function printSpecifier(node: ImportSpecifier | ExportSpecifier, state: PrintState): void {
  state.write(spellSpecifier(node));
}

function printSpecifiers(nodes: readonly (ImportSpecifier | ExportSpecifier)[], state: PrintState): void {
  const width = nodes.reduce((sum, node) => sum + spellSpecifier(node).length + ", ".length, state.writer.column);
  printBraced(nodes, width <= LINE_WIDTH, state);
}

export const MODULES: Overrides = {
  ImportSpecifier: printSpecifier,
  ExportSpecifier: printSpecifier,
  ImportDeclaration({ specifiers, source }, state) {
    state.write("import ");
    const named = specifiers.filter((specifier) => specifier.type === "ImportSpecifier");
    const whole = specifiers
      .filter((specifier) => specifier.type !== "ImportSpecifier")
      .map(({ type, local }) => (type === "ImportDefaultSpecifier" ? local.name : `* as ${local.name}`));
    state.write(whole.join(", "));
    if (named.length > 0) {
      if (whole.length > 0) state.write(", ");
      printSpecifiers(named, state);
    }
    if (specifiers.length > 0) state.write(" from ");
    print(source, state);
    state.write(";");
  },
  ExportNamedDeclaration({ specifiers }, state) {
    state.write("export ");
    printSpecifiers(specifiers, state);
    state.write(";");
  },
};
