import type { SourceFile } from "../../source/source-file.ts";
import { keyOf, type Oracle } from "./oracle.ts";
import type { Answer, Enclosing, Question } from "./questions.ts";
import { Translator } from "./translator.ts";

/** Gives the oracle, or nothing where declarations cannot be read. It is called only for a module that needs one. */
export type FindOracle = () => Oracle | undefined;

/** What one check of a module knows of JavaScript's declarations. */
export class ForeignState {
  /** The questions that it went on without. */
  readonly unanswered = new Map<string, Question>();
  /** What is around a call that is part of a use, by the offset of that call's end. It gives `null` after a fault. */
  readonly enclosing = new Map<number, () => Enclosing | null>();
  /** A reader that has failed would be blamed for every later question too. */
  hasReportedFailure = false;
  readonly #file: SourceFile;
  readonly #find: FindOracle;
  readonly #isGathering: boolean;
  #oracle: Oracle | undefined;
  #translator: Translator | undefined;

  /** While it gathers, a new question is noted and gets no answer, and what rests on it counts as faulty. */
  constructor(file: SourceFile, find: FindOracle, isGathering: boolean) {
    this.#file = file;
    this.#find = find;
    this.#isGathering = isGathering;
  }

  /** The oracle, if the check has needed one. */
  get consulted(): Oracle | undefined {
    return this.#oracle;
  }

  /** Foreign types may come in through a module that is imported, or an earlier entry at a prompt. */
  use(oracle: Oracle): void {
    this.#oracle = oracle;
  }

  get isInUse(): boolean {
    return this.#oracle !== undefined;
  }

  get isAvailable(): boolean {
    this.#oracle ??= this.#find();
    return this.#oracle !== undefined;
  }

  get translator(): Translator {
    this.#translator ??= new Translator(this.#file.path, (this.isAvailable && this.#oracle?.symbols) || new Map());
    return this.#translator;
  }

  ask(question: Question): Answer | undefined {
    if (!this.isAvailable || !this.#oracle) return undefined;
    if (!this.#isGathering) return this.#oracle.ask(question);
    const key = keyOf(question);
    const answer = this.#oracle.known(key);
    if (!answer) this.unanswered.set(key, question);
    return answer;
  }
}
