import { workerFrom } from "../worker-from.ts";
import type { Answers, Question } from "./service.ts";

type Reply<Answer> = { readonly answer: Answer } | { readonly fault: string };

/** The page's end of the compiler's worker. */
export class Compiler {
  readonly #worker: Worker;
  readonly #breakdown: Promise<never>;

  constructor(workerCode: string) {
    this.#worker = workerFrom(workerCode);
    this.#breakdown = new Promise((_, reject) => {
      this.#worker.onerror = () => reject(new Error("The compiler cannot start in this browser."));
    });
  }

  ask<Asked extends Question>(question: Asked): Promise<Answers[Asked["kind"]]> {
    const { port1, port2 } = new MessageChannel();
    this.#worker.postMessage(question, [port2]);
    return new Promise((resolve, reject) => {
      this.#breakdown.catch(reject);
      port1.onmessage = ({ data }: MessageEvent<Reply<Answers[Asked["kind"]]>>) => {
        port1.close();
        if ("answer" in data) resolve(data.answer);
        else reject(new Error(`The compiler failed on this program: ${data.fault}`));
      };
    });
  }
}
