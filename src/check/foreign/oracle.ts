import type { ExternTypeSymbol } from "../symbols.ts";
import type { DeclarationGuide } from "./guide.ts";
import type { Answer, DeclarationReader, Question } from "./questions.ts";

/** All that one reader has said. It outlives a check, so that an edit asks only what is new. */
export class Oracle {
  /** One symbol for each foreign type, in all modules. */
  readonly symbols = new Map<string, ExternTypeSymbol>();
  readonly #reader: DeclarationReader;
  readonly #answers = new Map<string, Answer>();

  constructor(reader: DeclarationReader) {
    this.#reader = reader;
  }

  get guide(): DeclarationGuide | undefined {
    return this.#reader.guide;
  }

  known(key: string): Answer | undefined {
    return this.#answers.get(key);
  }

  /** The questions are given by their keys. */
  learn(questions: ReadonlyMap<string, Question>): void {
    const asked = [...questions.values()];
    // A module may add members to the types of others.
    if (asked.some(({ kind }) => kind === "module")) {
      for (const [key, answer] of this.#answers) {
        if (answer.kind === "fault" && answer.fault === "unknownName") this.#answers.delete(key);
      }
    }
    const answers = this.#reader.answer(asked);
    for (const [index, key] of [...questions.keys()].entries()) {
      this.#answers.set(key, answers[index] ?? { kind: "fault", fault: "failed", reason: "it gave no answer" });
    }
  }

  ask(question: Question): Answer | undefined {
    const key = keyOf(question);
    if (!this.#answers.has(key)) this.learn(new Map([[key, question]]));
    return this.#answers.get(key);
  }
}

export function keyOf(question: Question): string {
  return JSON.stringify(question);
}

const ORACLES = new WeakMap<DeclarationReader, Oracle>();

export function oracleOf(reader: DeclarationReader): Oracle {
  const oracle = ORACLES.get(reader) ?? new Oracle(reader);
  ORACLES.set(reader, oracle);
  return oracle;
}
