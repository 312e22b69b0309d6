import { print } from "./node.ts";

/** The text of a node where it can be an operand. */
export function operand(node) {
  const text = print(node);
  return text.endsWith("end") || /^(-|lambda|async |await )/.test(text) ? `(${text})` : text;
}

export const commas = (nodes) => nodes.map(print).join(", ");
export const lines = ({ statements, value }) => [...statements, ...(value ? [value] : [])].map(print).join("\n");
export const indent = (text) => `    ${text.replaceAll("\n", "\n    ")}`;
export const suite = (header, block) => `${header}:\n${indent(lines(block))}`;

/** Marks an annotation that inference would find, so that a program can be written with and without. */
export const inferable = (annotation) => `⟦${annotation}⟧`;
export const withInferable = (text) => text.replace(/[⟦⟧]/g, "");
export const withoutInferable = (text) => text.replace(/⟦.*?⟧/g, "");
