import { isVariableDeclarationList, isVariableStatement, type Node } from "typescript/ast";

/** What the documentation comment of a declaration says, as Markdown. */
export interface Comment {
  readonly text: string | undefined;
  readonly parameters: ReadonlyMap<string, string>;
}

/** The tags that tell a caller something, with their headings. Parameters are shown one at a time, while they are typed. */
const HEADINGS: ReadonlyMap<string, string> = new Map([
  ["deprecated", "**Deprecated.** "],
  ["summary", ""],
  ["description", ""],
  ["remarks", ""],
  ["returns", "**Returns:** "],
  ["return", "**Returns:** "],
  ["throws", "**Throws:** "],
  ["default", "**Default:** "],
  ["defaultValue", "**Default:** "],
  ["example", "**Example:**\n"],
  ["see", "**See:** "],
]);

/** TypeScript's API gives the comment of a symbol, but not that of one overload. */
export function commentOf(declaration: Node): Comment {
  const written = lastCommentBefore(declaration) ?? "";
  const text = written
    .slice("/**".length, -"*/".length)
    .replace(/\r/g, "")
    .replace(/^[ \t]*(\* ?)?/gm, "")
    .replace(/\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g, link);
  const [description = "", ...tags] = sectionsOf(text);
  const paragraphs = [description.trim()];
  const parameters = new Map<string, string>();
  for (const tag of tags) {
    const [, name = "", rest = ""] = /^@(\w+)\s*(.*)$/s.exec(tag.trim()) ?? [];
    const said = /^(param|returns?|throws)$/.test(name) ? rest.replace(/^\{.*?\}(\s+|$)/, "") : rest;
    const heading = HEADINGS.get(name);
    const parameter = name === "param" ? /^\[?([\w$]+)\S*\s+(?:- )?(.+)/s.exec(said) : null;
    if (parameter?.[1] && parameter[2] && !parameters.has(parameter[1])) parameters.set(parameter[1], parameter[2]);
    const body = name === "example" && !said.includes("```") ? `\`\`\`js\n${said}\n\`\`\`` : said;
    if (heading !== undefined && (said || name === "deprecated")) paragraphs.push((heading + body).trim());
  }
  // A summary is often repeated at the start of the description.
  const distinct = paragraphs.filter((it, index) => it && !paragraphs[index + 1]?.startsWith(it));
  return { text: distinct.join("\n\n") || undefined, parameters };
}

function lastCommentBefore(declaration: Node): string | undefined {
  // The comment of a variable stands before its statement.
  for (let node: Node | undefined = declaration, up = 0; node && up < 3; node = node.parent, up++) {
    const comment = node.jsDoc?.at(-1);
    if (comment) return /\/\*\*.*\*\//s.exec(node.getSourceFile().text.slice(comment.pos, comment.end))?.[0];
    if (!node.parent || !isOfVariable(node.parent)) return undefined;
  }
  return undefined;
}

function isOfVariable(node: Node): boolean {
  return isVariableDeclarationList(node) || isVariableStatement(node);
}

function link(_: string, target: string, label: string): string {
  if (/^https?:/.test(target)) return label ? `[${label}](${target})` : target;
  return label || `\`${target}\``;
}

/** The description, and then each tag. An `@` in a block of code starts none. */
function sectionsOf(text: string): string[] {
  const sections = [""];
  let isCode = false;
  for (const line of text.split("\n")) {
    if (line.trimStart().startsWith("```")) isCode = !isCode;
    if (!isCode && /^\s*@\w/.test(line)) sections.push("");
    sections[sections.length - 1] += `${line}\n`;
  }
  return sections;
}
