import { admit } from "../../check/entries/check-entry.ts";
import { reopen } from "../../check/entries/undecided.ts";
import { showType } from "../../check/show-type.ts";
import type { AnySymbol } from "../../check/symbols.ts";
import type { Palette } from "../../diagnostics/palette.ts";
import { describe, describeBuiltInType } from "../../editor/describe.ts";
import { faultDiagnostic } from "../../modules/faults.ts";
import { SourceFile } from "../../source/source-file.ts";
import { printDiagnostics, STDERR, STDOUT, write } from "../terminal.ts";
import { codeOf, commandWordOf, findCommand, HELP, unknownCommand } from "./commands.ts";
import { compileToRun, compileToShow, type Entry, type EntryCompiler } from "./compiler.ts";
import { isValue, lookUp, withDocumentation } from "./look-up.ts";
import type { Runner } from "./runner.ts";
import { shownExports, summarise } from "./summary.ts";

export type Outcome = "done" | "failed" | "quit";

function answer(text: string): Outcome {
  write(STDOUT, text);
  return "done";
}

function refuse(message: string): Outcome {
  write(STDERR, `error: ${message}\n`);
  return "failed";
}

/** Does what each entry asks for, and prints what comes of it. */
export class Session {
  readonly #compiler: EntryCompiler;
  readonly #runner: Runner;
  readonly #palette: Palette;

  constructor(compiler: EntryCompiler, runner: Runner, palette: Palette) {
    this.#compiler = compiler;
    this.#runner = runner;
    this.#palette = palette;
  }

  async enter(text: string): Promise<Outcome> {
    try {
      const word = commandWordOf(text);
      return await (word === undefined
        ? (this.#showDeclarations(text) ?? this.#run(text))
        : this.#obey(word, codeOf(text)));
    } catch (error) {
      await printDiagnostics([{ file: new SourceFile("<entry>", text), diagnostics: [faultDiagnostic(error)] }]);
      return "failed";
    } finally {
      this.#compiler.nextEntry();
    }
  }

  async #check(code: string): Promise<Entry | undefined> {
    const { modules, entry } = this.#compiler.check(code);
    await printDiagnostics(modules);
    return entry;
  }

  async #run(code: string): Promise<Outcome> {
    const entry = await this.#check(code);
    if (!entry) return "failed";
    let outcome: Outcome = "done";
    for (const module of entry.imports) {
      const { values, hasPanicked } = await this.#runner.run(compileToRun(module));
      if (!values) return "failed";
      if (hasPanicked) outcome = "failed";
      this.#compiler.noteImported(module);
    }
    const { checked } = entry;
    const compiled = compileToRun(entry.module);
    admit(this.#compiler.earlier, checked);
    const { values, hasPanicked } = await this.#runner.run(compiled, shownExports(checked));
    this.#runner.finishLine();
    if (!values) return "failed";
    this.#compiler.earlier.define(checked.module, checked.assigned);
    write(STDOUT, summarise(checked, values, this.#palette));
    return hasPanicked ? "failed" : outcome;
  }

  async #obey(word: string, code: string): Promise<Outcome> {
    const command = findCommand(word);
    if (command === undefined) return refuse(unknownCommand(word));
    if (command === "quit") return "quit";
    if (command === "help") return code === "" ? answer(HELP) : this.#describe(code.trim());
    if (code === "") return refuse(`:${command} needs some code, as in \`:${command} 1 + 2\``);
    return command === "type" ? (this.#showDeclarations(code) ?? this.#showType(code)) : this.#showJavaScript(code);
  }

  #lookUp(name: string): AnySymbol[] {
    const { scope, undecided } = this.#compiler.earlier;
    // The last check, of an entry that did not run, may have decided them.
    reopen(undecided);
    return lookUp(scope, name.trim().normalize());
  }

  #describe(name: string): Outcome {
    const found = this.#lookUp(name).map(describe);
    const builtIn = describeBuiltInType(name);
    if (found.length === 0 && !builtIn) return refuse(`nothing is called \`${name}\``);
    return answer(withDocumentation(found.length === 0 && builtIn ? [builtIn] : found));
  }

  /** For a lone name of a function or a type. Overloaded or generic, a function has no one type as a value. */
  #showDeclarations(code: string): Outcome | undefined {
    const found = this.#lookUp(code);
    if (found.length === 0 || found.some(isValue)) return undefined;
    return answer(found.map((symbol) => `${describe(symbol).code}\n`).join(""));
  }

  async #showType(code: string): Promise<Outcome> {
    const entry = await this.#check(code);
    if (!entry) return "failed";
    reopen(entry.checked.settled);
    return answer(summarise(entry.checked, undefined, this.#palette) || `${showType(entry.checked.type)}\n`);
  }

  async #showJavaScript(code: string): Promise<Outcome> {
    const entry = await this.#check(code);
    return entry ? answer(compileToShow(entry.module)) : "failed";
  }
}
