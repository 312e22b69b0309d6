// Finds the examples in a page of the manual.
//
//   ```rpy             A whole program that compiles without diagnostics, and whose `test` blocks pass.
//   ```rpy warning     Compiles, with warnings.        } A line that ends in a comment `# warning…` or `# error…`
//   ```rpy error       Does not compile.               } has such a diagnostic, and then no other line has any.
//   ```rpy panic       Compiles, and panics when run.
//   ```rpy file=NAME   A module that later examples of the page can import; any language can give a file this way.
//
// These belong to the program above them:
//
//   ```input           Its standard input.
//   ```output          Its exact standard output.
//   ```text            Straight after a failing program or its output: the exact diagnostics, or the panic's report.
//   ```js generated    Paragraphs that each stand, exactly, in its JavaScript.

const OUTCOMES = ["success", "warning", "error", "panic"] as const;
const FENCED = /^( *)```(.*)\n([\s\S]*?)^\1```$/gm;

export interface Example {
  line: number;
  outcome: (typeof OUTCOMES)[number];
  entry: string;
  /** The entry, and the files given earlier on the page. */
  files: Record<string, string>;
  input?: string;
  output?: string;
  report?: string;
  generated?: string;
}

function* blocksOf(page: string) {
  let previousEnd = 0;
  for (const match of page.matchAll(FENCED)) {
    const [whole, indent, info, body] = match;
    yield {
      info: info.trim(),
      text: body.replaceAll(new RegExp(`^${indent}`, "gm"), ""),
      line: page.slice(0, match.index).split("\n").length,
      isAdjacent: page.slice(previousEnd, match.index).trim() === "",
    };
    previousEnd = match.index + whole.length;
  }
}

/** Throws on a block that looks like an example and that no test would see. */
export function examplesOf(page: string) {
  const examples: Example[] = [];
  const files: Record<string, string> = {};
  for (const { info, text, line, isAdjacent } of blocksOf(page)) {
    const last = examples.at(-1);
    const attach = (part: "input" | "output" | "report" | "generated") => {
      if (last === undefined || last[part] !== undefined) throw new Error(`Line ${line}: "${info}" has no program`);
      last[part] = text;
    };
    const name = /^\w+ file=(\S+)$/.exec(info)?.[1];
    const outcome = OUTCOMES.find((it) => info === (it === "success" ? "rpy" : `rpy ${it}`));
    if (name !== undefined) {
      files[name] = text;
      if (name.endsWith(".rpy")) examples.push({ line, outcome: "success", entry: name, files: { ...files } });
    } else if (outcome !== undefined) {
      examples.push({ line, outcome, entry: "main.rpy", files: { ...files, "main.rpy": text } });
    } else if (/^rpy/i.test(info)) throw new Error(`Line ${line}: unknown kind of example "${info}"`);
    else if (info === "input" || info === "output") attach(info);
    else if (info === "js generated") attach("generated");
    else if (info === "text" && isAdjacent && last !== undefined && last.outcome !== "success") attach("report");
  }
  return examples;
}
