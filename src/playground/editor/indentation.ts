import type { Text } from "@codemirror/state";

export const INDENT = 4;

/** When a line looks like this, it is indented again. `end\w` takes `ending` back to where it was. */
export const REINDENTED = /^\s*(?:end\w?|else:|elif |case |[)\]}])$/;

const OPENS = /^[^#]*[:([{]\s*(?:#.*)?$|^\s*[^#\s].*:$/;
const CLOSES = /^\s*(?:end\b(?!\s*=|:\s*[^\s#])|(?:else|elif)\b|[)\]}])/;
const ARM = /^\s*case\b/;

function indentOf(line: string): number {
  return /^\s*/.exec(line)?.[0].replaceAll("\t", " ".repeat(INDENT)).length ?? 0;
}

/** The lines of the text before `offset` that are not blank, nearest first. */
function* linesBefore(doc: Text, offset: number): Generator<string, undefined> {
  for (let number = doc.lineAt(offset).number; number > 0; number--) {
    const { text, from } = doc.line(number);
    const line = text.slice(0, offset - from);
    if (line.trim() !== "") yield line;
  }
}

/** The indentation for `line`, which starts at `offset`. It goes by the layout above, as the code may be unfinished. */
export function indentationAt(doc: Text, offset: number, line: string): number {
  const previous = linesBefore(doc, offset).next().value ?? "";
  const usual = indentOf(previous) + (OPENS.test(previous) ? INDENT : 0);
  const isArm = ARM.test(line);
  if (!isArm && !CLOSES.test(line)) return usual;
  let inner = usual;
  for (const header of linesBefore(doc, offset)) {
    if (indentOf(header) >= inner) continue;
    inner = indentOf(header);
    if (isArm) return ARM.test(header) ? inner : usual;
    if (!ARM.test(header)) return inner;
  }
  return 0;
}
