import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { type AnyNode, type Options, parse, type Token } from "acorn";

/** A module that a script names, and where the name stands in its text, quotes included. */
export interface Reference {
  readonly start: number;
  readonly end: number;
  readonly specifier: string;
  readonly kind: "import" | "effect" | "require";
}

export interface Scan {
  readonly references: readonly Reference[];
  readonly hasModuleSyntax: boolean;
  readonly looksLikeCommonJs: boolean;
  /** What it uses that depends on where it lies, such as `import.meta.url`. */
  readonly anchors: ReadonlySet<string>;
  /** Map each token to itself. */
  readonly mappings: string;
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === "object" && value !== null && "type" in value && "start" in value;
}

function textOf(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  if (node?.type !== "TemplateLiteral" || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

function isNamed(node: AnyNode, name: string): boolean {
  return node.type === "Identifier" && node.name === name;
}

function parseAs(code: string, options: Partial<Options>): { program: AnyNode; mappings: string } | undefined {
  const lines: SourceMapSegment[][] = [];
  const onToken = ({ loc }: Token): void => {
    const { line = 1, column = 0 } = loc?.start ?? {};
    while (lines.length < line) lines.push([]);
    lines.at(-1)?.push([column, 0, line - 1, column]);
  };
  try {
    const program = parse(code, { ...options, ecmaVersion: "latest", locations: true, onToken });
    return { program, mappings: encode(lines) };
  } catch {
    return undefined;
  }
}

/** Reads what a script imports. Gives nothing if it is not JavaScript that we can parse. */
export function scan(code: string): Scan | undefined {
  const asModule = parseAs(code, { sourceType: "module" });
  const parsed = asModule ?? parseAs(code, { allowReturnOutsideFunction: true });
  if (parsed === undefined) return undefined;
  const references: Reference[] = [];
  const anchors = new Set<string>();
  let hasModuleSyntax = false;
  let looksLikeCommonJs = asModule === undefined;
  const refer = (node: AnyNode | undefined, kind: Reference["kind"]): void => {
    const specifier = textOf(node);
    if (node && specifier !== undefined) references.push({ start: node.start, end: node.end, specifier, kind });
    else anchors.add(`a computed ${kind}`);
  };

  const waiting = [parsed.program];
  for (const node of waiting) {
    hasModuleSyntax ||= /^(Import|Export).*Declaration$/.test(node.type);
    if (node.type === "ImportDeclaration") refer(node.source, node.specifiers.length > 0 ? "import" : "effect");
    else if ("source" in node && node.source) refer(node.source, "import");
    else if (node.type === "CallExpression" && isNamed(node.callee, "require")) refer(node.arguments[0], "require");
    else if (node.type === "Identifier") {
      looksLikeCommonJs ||= ["require", "module", "exports"].includes(node.name);
      if (node.name === "__dirname" || node.name === "__filename") anchors.add(node.name);
    } else if (node.type === "MemberExpression" && node.property.type === "Identifier" && !node.computed) {
      const { object, property } = node;
      if (object.type === "MetaProperty" && object.meta.name === "import") {
        anchors.add(`import.meta.${property.name}`);
        continue;
      }
      if (isNamed(object, "require") && property.name !== "main") anchors.add(`require.${property.name}`);
      if (isNamed(object, "module") && /^(filename|paths?|require)$/.test(property.name)) {
        anchors.add(`module.${property.name}`);
      }
    } else if (node.type === "MetaProperty" && node.meta.name === "import") anchors.add("import.meta");
    for (const value of Object.values(node)) for (const child of [value].flat()) if (isNode(child)) waiting.push(child);
  }
  references.sort((a, b) => a.start - b.start);
  return { references, hasModuleSyntax, looksLikeCommonJs, anchors, mappings: parsed.mappings };
}
