import "./nodes/index.ts";
import { print } from "./node.ts";
import { declarationsUsedBy } from "./prelude.ts";

/** The text of each file of a program, by its path. Annotations that are `inferable` are still marked. */
export function filesOf({ modules }) {
  const texts = modules.map(print);
  const prelude = declarationsUsedBy(texts.join("\n")).map(({ text }) => `${text}\n\n`);
  if (modules.length === 1) return { "main.rpy": `${prelude.join("")}${texts[0]}\n` };
  const files = modules.map(({ name }, index) => {
    const names = declarationsUsedBy(texts[index]).map((declaration) => declaration.name);
    return [`${name}.rpy`, `${names.length > 0 ? `from prelude import ${names.join(", ")}\n` : ""}${texts[index]}\n`];
  });
  return { "prelude.rpy": prelude.join(""), ...Object.fromEntries(files) };
}
