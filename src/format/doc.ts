import { builders } from "prettier/doc";

export type Doc = builders.Doc;

// biome-ignore format: a list of names
export const {
  breakParent, fill, group, hardline, ifBreak, indent, indentIfBreak, join, line, lineSuffix, literalline, softline,
} = builders;
