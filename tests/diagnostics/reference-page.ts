import { CATALOG } from "../../src/diagnostics/catalog.ts";

const GROUPS = ["Files and limits", "Syntax", "Names", "Types", "Flow, patterns and likely mistakes", "Modules"];

const INTRODUCTION = `# Diagnostics

<!-- Generated from src/diagnostics/messages. After a change there, run: npx vitest run tests/diagnostics -u -->

A code that starts with \`E\` is an error, and stops the program from being built. One that starts with \`W\` is a warning.
\`rpy explain CODE\` prints the same text as this page.`;

const fenced = (info, text) => `\`\`\`${info}\n${text.trimEnd()}\n\`\`\``;

function section({ code, title, explanation, wrong, right, files = {} }) {
  const kind = code.startsWith("E") ? "error" : "warning";
  const opening = [`### ${code}: ${title}`, explanation];
  if (wrong === undefined) return opening;
  return [
    ...opening,
    ...Object.entries(files).map(([path, text]) => `With this in \`${path}\`:\n\n${fenced(`rpy file=${path}`, text)}`),
    typeof wrong === "string" ? `Wrong:\n\n${fenced(`rpy ${kind}`, wrong)}` : `Wrong: ${wrong.description}`,
    `Right:\n\n${fenced("rpy", right)}`,
  ];
}

export function referencePage() {
  const anchor = (title) => title.toLowerCase().replaceAll(",", "").replaceAll(" ", "-");
  const rows = GROUPS.map((title, digit) => `| ${digit}000 to ${digit}999 | [${title}](#${anchor(title)}) |`);
  const groups = GROUPS.flatMap((title, digit) => [
    `## ${title}`,
    ...CATALOG.filter(({ code }) => code[1] === String(digit)).flatMap(section),
  ]);
  return `${[INTRODUCTION, ["| Numbers | Subject |", "|---|---|", ...rows].join("\n"), ...groups].join("\n\n")}\n`;
}
