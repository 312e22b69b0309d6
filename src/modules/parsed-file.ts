import { checkModule } from "../check/check-module.ts";
import type { ResolveImport } from "../check/declarations/imports.ts";
import type { FindOracle } from "../check/foreign/state.ts";
import type { CheckedModule } from "../check/tree.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { decode } from "../source/decode.ts";
import { SourceFile } from "../source/source-file.ts";
import { parse } from "../syntax/parse.ts";
import type { SyntaxModule } from "../syntax/tree.ts";
import { faultDiagnostic } from "./faults.ts";
import { importsOf } from "./imports.ts";

export type Content = Uint8Array | string;

/** What each of a module's imports leads to, in their order. */
export type Imported = readonly ReturnType<ResolveImport>[];

export interface Check {
  readonly imported: Imported;
  /** Absent only where the compiler itself failed. */
  readonly checked: CheckedModule | undefined;
  /** Of parsing and of checking. */
  readonly diagnostics: readonly Diagnostic[];
}

const NO_SYNTAX: SyntaxModule = { body: { start: 0, end: 0, statements: [] }, comments: [] };

/** One content of one file, which is parsed when that is needed, and checked again only for other imports. */
export class ParsedFile {
  readonly content: Content;
  readonly file: SourceFile;
  readonly decodingFaults: Diagnostic[] = [];
  readonly syntaxFaults: Diagnostic[] = [];
  #syntax: SyntaxModule | undefined;
  #lastCheck: Check | undefined;

  constructor(path: string, content: Content) {
    this.content = content;
    const report = (diagnostic: Diagnostic): void => void this.decodingFaults.push(diagnostic);
    this.file = typeof content === "string" ? new SourceFile(path, content) : decode(path, content, report);
  }

  holds(other: Content): boolean {
    const own = this.content;
    if (typeof own === "string" || typeof other === "string") return own === other;
    return own.length === other.length && own.every((byte, index) => byte === other[index]);
  }

  get syntax(): SyntaxModule {
    try {
      this.#syntax ??= parse(this.file, (diagnostic) => void this.syntaxFaults.push(diagnostic));
    } catch (error) {
      this.syntaxFaults.splice(0, Infinity, faultDiagnostic(error));
      this.#syntax = NO_SYNTAX;
    }
    return this.#syntax;
  }

  check(imported: Imported, findOracle: FindOracle, checker = checkModule): Check {
    const last = this.#lastCheck;
    const hasSameImports = last?.imported.every((module, index) => module === imported[index]);
    if (last && hasSameImports && (!last.checked?.oracle || last.checked.oracle === findOracle())) return last;
    const { syntax } = this;
    const byPath = new Map(importsOf(syntax).map((path, index) => [path, imported[index]]));
    const diagnostics = [...this.syntaxFaults];
    const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
    let checked: CheckedModule | undefined;
    try {
      if (syntax !== NO_SYNTAX) checked = checker(this.file, syntax, (it) => byPath.get(it), report, findOracle);
    } catch (error) {
      report(faultDiagnostic(error));
    }
    this.#lastCheck = { imported, checked, diagnostics };
    return this.#lastCheck;
  }
}
