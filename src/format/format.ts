import { printer } from "prettier/doc";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { SourceFile } from "../source/source-file.ts";
import { parse } from "../syntax/parse.ts";
import type { SyntaxModule } from "../syntax/tree.ts";
import { arrange } from "./comments.ts";
import { hardline } from "./doc.ts";
import { fingerprint } from "./fingerprint.ts";
import { stack } from "./layout.ts";
import { Source } from "./source.ts";
import { printStatement } from "./statements.ts";

const LAYOUT = { printWidth: 100, tabWidth: 4, useTabs: false };

/** The file in the one style, or nothing if it has syntax errors, which are reported. */
export function formatFile(file: SourceFile, report: Report): string | undefined {
  const original = parseStrictly(file);
  for (const error of original.errors) report(error);
  if (original.errors.length > 0) return undefined;

  const formatted = new SourceFile(file.path, print(file, original.module));
  if (formatted.text === file.text) return file.text;
  // People format files that they have no other copy of, so a fault here must stop short of the disk.
  const result = parseStrictly(formatted);
  if (result.errors.length > 0 || fingerprint(formatted, result.module) !== fingerprint(file, original.module)) {
    throw new Error(`formatting would change the meaning of ${file.path}`);
  }
  return formatted.text;
}

function parseStrictly(file: SourceFile): { module: SyntaxModule; errors: Diagnostic[] } {
  const errors: Diagnostic[] = [];
  const module = parse(file, (diagnostic) => {
    if (diagnostic.severity === "error") errors.push(diagnostic);
  });
  return { module, errors };
}

function print(file: SourceFile, { body, comments }: SyntaxModule): string {
  const source = new Source(file, comments);
  const statements = arrange(source, body, body.statements, (statement) => printStatement(source, statement));
  return printer.printDocToString([stack(statements, hardline), hardline], LAYOUT).formatted.trimStart();
}
