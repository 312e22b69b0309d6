import { type AnyNode, parse } from "acorn";
import type { PluginBuild } from "esbuild";
import { isNode } from "./prefix-names.ts";

/** Only the text of an `extern` can have one. */
function hasComputedField(code: string): boolean {
  const waiting: AnyNode[] = [parse(code, { ecmaVersion: "latest", sourceType: "module" })];
  for (const node of waiting) {
    if (node.type === "PropertyDefinition" && node.value?.type !== "Literal") return true;
    for (const child of Object.values(node).flat()) if (isNode(child)) waiting.push(child);
  }
  return false;
}

/**
 * Minified, `x=>…` starts with its parameter, which leaves no place for the mapping that names the function. This is for
 * generated modules alone, since esbuild loses the `this` of an arrow that it rewrites in a field of a class.
 */
export async function withoutArrows(code: string, { esbuild }: PluginBuild): Promise<string> {
  if (code.includes("class") && code.includes("this") && hasComputedField(code)) return code;
  return (await esbuild.transform(code, { supported: { arrow: false }, charset: "utf8", sourcemap: "inline" })).code;
}
