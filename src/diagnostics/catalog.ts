import type { Explanation } from "./diagnostic.ts";
import * as calls from "./messages/calls.ts";
import * as control from "./messages/control.ts";
import * as coverage from "./messages/coverage.ts";
import * as declarations from "./messages/declarations.ts";
import * as files from "./messages/files.ts";
import * as flow from "./messages/flow.ts";
import * as foreign from "./messages/foreign.ts";
import * as habits from "./messages/habits.ts";
import * as limits from "./messages/limits.ts";
import * as lints from "./messages/lints.ts";
import * as members from "./messages/members.ts";
import * as modules from "./messages/modules.ts";
import * as names from "./messages/names.ts";
import * as packages from "./messages/packages.ts";
import * as patterns from "./messages/patterns.ts";
import * as syntax from "./messages/syntax.ts";
import * as text from "./messages/text.ts";
import * as types from "./messages/types.ts";
import { type Palette, PLAIN } from "./palette.ts";

const TOPICS: readonly Readonly<Record<string, unknown>>[] = [
  calls,
  control,
  coverage,
  declarations,
  files,
  flow,
  foreign,
  habits,
  limits,
  lints,
  members,
  modules,
  names,
  packages,
  patterns,
  syntax,
  text,
  types,
];

function isMessage(exported: unknown): exported is { readonly entry: Explanation } {
  return typeof exported === "function" && "entry" in exported;
}

/** Every diagnostic, in the order of its number. */
export const CATALOG: readonly Explanation[] = TOPICS.flatMap((topic) => Object.values(topic))
  .filter(isMessage)
  .map((message) => message.entry)
  .sort((one, other) => Number(one.code.slice(1)) - Number(other.code.slice(1)));

/** Takes `E4001`, `e4001` or just `4001`. */
export function findExplanation(code: string): Explanation | undefined {
  return CATALOG.find((entry) => entry.code === code.toUpperCase() || entry.code.slice(1) === code);
}

/** The text of `rpy explain`. */
export function renderExplanation(entry: Explanation, palette: Palette = PLAIN): string {
  const example = (label: string, text: string): string => `${label}\n\n${text.trimEnd().replace(/^(?=.)/gm, "    ")}`;
  const { wrong, right } = entry;
  const sections = [
    palette.bold(`${entry.code}: ${entry.title}`),
    wrap(entry.explanation),
    ...Object.entries(entry.files ?? {}).map(([path, text]) => example(palette.dim(`With this in ${path}:`), text)),
    ...(wrong ? [example(palette.red("Wrong:"), typeof wrong === "string" ? wrong : wrong.description)] : []),
    ...(right ? [example(palette.cyan("Right:"), right)] : []),
  ];
  return `${sections.join("\n\n")}\n`;
}

function wrap(text: string): string {
  return text.replace(/(.{1,80})(?: +|$)/gm, "$1\n").replace(/\n(\n|$)/g, "$1");
}
