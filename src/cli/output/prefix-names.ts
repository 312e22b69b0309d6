import { type AnyNode, type Program, parse } from "acorn";

/** Classes are left out, since a debugger shows their names on values. */
function topLevelNames({ body }: Program): Set<string> {
  const names = new Set<string>();
  for (const statement of body) {
    if (statement.type === "FunctionDeclaration") names.add(statement.id.name);
    if (statement.type !== "VariableDeclaration") continue;
    for (const { id, init } of statement.declarations) {
      if (id.type === "Identifier" && init?.type !== "ClassExpression") names.add(id.name);
    }
  }
  return names;
}

export function isNode(value: unknown): value is AnyNode {
  return typeof value === "object" && value !== null && "type" in value && "start" in value;
}

/**
 * Puts `$` before the runtime's own names. In a bundle they share a scope with the program's, which would otherwise be
 * renamed. A name is changed in every scope alike, so no reference changes its meaning.
 */
export function prefixNames(runtime: string): string {
  const program = parse(runtime, { ecmaVersion: "latest", sourceType: "module" });
  const names = topLevelNames(program);
  const insertions = new Map<number, string>();
  const waiting: AnyNode[] = [program];
  for (const node of waiting) {
    if (node.type === "Identifier" && names.has(node.name) && !insertions.has(node.start))
      insertions.set(node.start, "$");
    if (node.type === "Property" && node.shorthand && node.key.type === "Identifier" && names.has(node.key.name)) {
      insertions.set(node.start, `${node.key.name}: $`);
    }
    if (node.type === "ExportSpecifier" && node.local.type === "Identifier" && names.has(node.local.name)) {
      insertions.set(node.start, node.local.end === node.end ? `$${node.local.name} as ` : "$");
    }
    const isComputed = "computed" in node && node.computed;
    for (const [field, value] of Object.entries(node)) {
      if (field === "exported" || ((field === "key" || field === "property") && !isComputed)) continue;
      for (const child of [value].flat()) if (isNode(child)) waiting.push(child);
    }
  }
  const places = [...insertions].sort(([a], [b]) => a - b);
  const pieces = places.map(([start, text], index) => text + runtime.slice(start, places[index + 1]?.[0]));
  return runtime.slice(0, places[0]?.[0]) + pieces.join("");
}
