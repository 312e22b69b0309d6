import type { CheckedEntry } from "../../check/entries/check-entry.ts";
import { showType } from "../../check/show-type.ts";
import type { VariableSymbol } from "../../check/symbols.ts";
import type { Statement } from "../../check/tree.ts";
import type { Palette } from "../../diagnostics/palette.ts";
import { describe } from "../../editor/describe.ts";
import { exportNamesOf } from "../../lower/declarations/exports.ts";
import { mayBeUndefined } from "../../lower/representation.ts";

/** How much of a value is shown beside a variable that it defines. Typing the name shows it whole. */
const LONGEST_ECHO = 200;

function variablesOfEntry({ module }: CheckedEntry): VariableSymbol[] {
  return [...module.exports.variables.values()];
}

/** The exports whose values `summarise` needs. */
export function shownExports(entry: CheckedEntry): string[] {
  const names = exportNamesOf(entry.module);
  return variablesOfEntry(entry).map((variable) => names.get(variable) ?? "");
}

function declarationOf(statement: Statement): string | undefined {
  if (statement.kind === "impl") return `impl ${statement.symbol.trait.name} for ${showType(statement.symbol.type)}`;
  if (statement.kind === "test") return `test ${statement.name} (checked; only \`rpy test\` runs it)`;
  return "symbol" in statement ? describe(statement.symbol).code.replace(/:\n.*/s, "") : undefined;
}

function shortened(text: string): string {
  return text.length > LONGEST_ECHO ? `${text.slice(0, LONGEST_ECHO).replace(/[\uD800-\uDBFF]$/, "")}…` : text;
}

/** A line for each thing that the entry defines, in order, and then its value. Without `values`, only their types. */
export function summarise(entry: CheckedEntry, values: readonly string[] | undefined, palette: Palette): string {
  const { statements } = entry.module.body;
  const lines = statements.map((statement) => ({ start: statement.start, text: declarationOf(statement) }));
  for (const [index, variable] of variablesOfEntry(entry).entries()) {
    const value = values?.[index];
    const type = showType(variable.type);
    if (variable === entry.value) {
      lines.push({ start: Infinity, text: value === undefined ? type : `${value} ${palette.dim(`: ${type}`)}` });
    } else {
      // A variable without a value holds what `()` is.
      const isUnset = value === "()" && !mayBeUndefined(variable.type);
      const text = describe(variable).code + (value === undefined || isUnset ? "" : ` = ${shortened(value)}`);
      lines.push({ start: variable.span.start, text });
    }
  }
  return lines
    .sort((a, b) => a.start - b.start)
    .map(({ text }) => (text === undefined ? "" : `${text}\n`))
    .join("");
}
