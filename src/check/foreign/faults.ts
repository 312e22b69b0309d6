import { brokenDeclarations, readerFailed, typeTooDeep } from "../../diagnostics/messages/foreign.ts";
import type { Span } from "../../source/span.ts";
import { type Context, report } from "../context.ts";
import type { Answer, Fault, Question } from "./questions.ts";

/** The answer; or nothing, if there is none yet or it is a fault that any question can meet, which is then reported. */
export function ask(context: Context, span: Span, question: Question): Answer | undefined {
  const { foreign } = context.module;
  const answer = foreign.ask(question);
  if (answer?.kind !== "fault") return answer;
  if (answer.fault === "tooDeep") report(context, typeTooDeep(span));
  else if (answer.fault === "broken") report(context, brokenDeclarations(span, answer.reason));
  else if (answer.fault !== "failed") return answer;
  else if (!foreign.hasReportedFailure) {
    foreign.hasReportedFailure = true;
    report(context, readerFailed(span, answer.reason));
  }
  return undefined;
}

export function isFault<Name extends Fault["fault"]>(
  answer: Answer | undefined,
  name: Name,
): answer is Fault & { readonly fault: Name } {
  return answer?.kind === "fault" && answer.fault === name;
}
