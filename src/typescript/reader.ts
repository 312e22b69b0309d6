import type { Answer, DeclarationReader, Question } from "../check/foreign/questions.ts";
import { CompilerProcess } from "./compiler-process.ts";
import { guideThrough } from "./guide/guide.ts";
import { answerExport, answerModule, answerType } from "./imports.ts";
import type { Inquiry, Session } from "./inquiry.ts";
import { answerContent, answerIndex, answerMember, answerSubclasses } from "./members.ts";
import { Modules } from "./modules.ts";
import { Notebook } from "./notebook.ts";
import { Program } from "./program.ts";
import { answerArrives, answerNarrow, answerRelate } from "./relations.ts";
import { someOf } from "./spell.ts";
import { answerUse } from "./uses.ts";

function inquire(session: Session, question: Question): Inquiry {
  switch (question.kind) {
    case "module":
      return answerModule(session, question.source);
    case "export":
      return answerExport(session, question.source, question.name);
    case "type":
      return answerType(session, question.type);
    case "member":
      return answerMember(session, someOf(session, question.subject), question.name);
    case "subclasses":
      return answerSubclasses(session, question.subject, question.name);
    case "index":
      return answerIndex(session, question);
    case "element":
    case "asyncElement":
    case "awaited":
      return answerContent(session, question.kind, question.subject);
    case "relate":
      return answerRelate(session, question.from, question.to);
    case "arrives":
      return answerArrives(session, question.from, question.to);
    case "narrow":
      return answerNarrow(session, question.subject, question.test);
    case "use":
      return answerUse(session, question);
  }
}

/** Answers the checker's questions by putting them to TypeScript, which it starts at the first. */
export class TypeScriptReader implements DeclarationReader {
  /** Why it answers no more. */
  failure: string | undefined;
  readonly guide = guideThrough((begin) => this.#guarded((process) => this.#pursue(process, begin)));
  readonly #folder: string;
  readonly #nodeTypes: string;
  readonly #onConsult: (path: string) => void;
  #process: CompilerProcess | undefined;
  #session: Session | undefined;

  /** `nodeTypes` is the folder of `@types/node`. `onConsult` hears of the files and folders that answers rest on. */
  constructor(folder: string, nodeTypes: string, onConsult: (path: string) => void) {
    this.#onConsult = onConsult;
    this.#folder = folder;
    this.#nodeTypes = nodeTypes;
  }

  answer(questions: readonly Question[]): Answer[] {
    const answers = this.#guarded((process) => {
      const found = this.#pursue(process, (session) => questions.map((question) => inquire(session, question)));
      if (questions.some(({ kind }) => kind === "module")) this.#session?.modules.noteLocalFiles();
      return found;
    });
    return answers ?? questions.map(() => ({ kind: "fault", fault: "failed", reason: this.failure ?? "" }));
  }

  /** Every file that TypeScript has read, and every path that it has looked for. Nothing once it has failed. */
  sourceFiles(): readonly string[] | undefined {
    return this.#guarded(({ paths }) => [
      ...paths,
      ...(this.#session?.program.project?.program.getSourceFileNames() ?? []),
    ]);
  }

  close(): void {
    this.failure ??= "it has been closed";
    this.#process?.close();
    this.#process = undefined;
  }

  #guarded<T>(work: (process: CompilerProcess) => T): T | undefined {
    if (this.failure !== undefined) return undefined;
    try {
      this.#process ??= new CompilerProcess(this.#folder);
      const process = this.#process;
      return process.within(() => work(process));
    } catch (error) {
      this.failure = error instanceof Error ? error.message : String(error);
      this.close();
      return undefined;
    }
  }

  /** A new text costs TypeScript a new checker, so all questions take each step together. */
  #pursue<Result>({ api }: CompilerProcess, begin: (session: Session) => Inquiry<Result>[]): Result[] {
    if (!this.#session) {
      const program = new Program(api, this.#folder, this.#nodeTypes);
      const notebook = new Notebook();
      this.#session = {
        program,
        notebook,
        modules: new Modules(program, notebook, this.#onConsult),
        declared: new Map(),
      };
    }
    const session = this.#session;
    const states = begin(session).map((inquiry) => ({ inquiry, step: inquiry.next() }));
    for (;;) {
      const open = states.flatMap((state) => (state.step.done ? [] : [{ state, probe: state.step.value }]));
      if (open.length === 0) return states.flatMap(({ step }) => (step.done ? [step.value] : []));
      const probes = open.map(({ probe }) => probe);
      const { text, offsets } = session.notebook.write(probes);
      for (const [index, reading] of session.program.read(text, probes, offsets).entries()) {
        const state = open[index]?.state;
        if (state) state.step = state.inquiry.next(reading);
      }
    }
  }
}
