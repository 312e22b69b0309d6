import type { Span } from "../source/span.ts";

export type Severity = "error" | "warning";

/** A second place in the same file that explains the first. */
export interface Note {
  readonly span: Span;
  readonly message: string;
}

/** An edit that mends the fault, offered by editors. */
export interface Fix {
  readonly title: string;
  readonly span: Span;
  readonly replacement: string;
}

export interface Wording {
  readonly message: string;
  readonly hint: string;
  readonly notes?: readonly Note[];
  readonly fix?: Fix;
}

export interface Diagnostic extends Wording {
  readonly code: string;
  readonly severity: Severity;
  readonly span: Span;
}

export type Report = (diagnostic: Diagnostic) => void;

/** What `rpy explain` and the manual say about a code. Tests compile both examples. */
export interface Explanation {
  /** `E` for an error or `W` for a warning, then four digits. */
  readonly code: string;
  readonly title: string;
  readonly explanation: string;
  /**
   * A program that gets this diagnostic, or a function making one that is too big or too odd to print. Only a failure
   * of the compiler has no examples, as no program is meant to cause one.
   */
  readonly wrong?: string | { readonly description: string; readonly make: () => string | Uint8Array };
  /** The same program, mended. */
  readonly right?: string;
  /** Other modules that the examples import, by path. */
  readonly files?: Readonly<Record<string, string>>;
}

export interface Message<Details extends unknown[]> {
  (span: Span, ...details: Details): Diagnostic;
  readonly entry: Explanation;
}

/** Declares one code: its page in the manual, and the typed function that reports it. */
export function defineMessage<Details extends unknown[]>(
  entry: Explanation,
  word: (...details: Details) => Wording,
): Message<Details> {
  const severity: Severity = entry.code.startsWith("W") ? "warning" : "error";
  const create = ({ start, end }: Span, ...details: Details): Diagnostic => {
    const wording = word(...details);
    const brief = { message: clipped(wording.message), hint: clipped(wording.hint) };
    return { code: entry.code, severity, span: { start, end }, ...wording, ...brief };
  };
  return Object.assign(create, { entry });
}

const LONGEST_QUOTATION = 400;

/** A name or a type in backticks can be as long as the file. */
function clipped(text: string): string {
  if (text.length <= LONGEST_QUOTATION) return text;
  return text.replace(/`[^`]*`/g, (quotation) =>
    quotation.length > LONGEST_QUOTATION ? `${[...quotation].slice(0, LONGEST_QUOTATION).join("")}…\`` : quotation,
  );
}
