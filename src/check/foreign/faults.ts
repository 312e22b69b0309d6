import { brokenDeclarations, readerFailed, typeTooDeep, unusableMember } from "../../diagnostics/messages/foreign.ts";
import type { Span } from "../../source/span.ts";
import { type Context, report } from "../context.ts";
import type { Answer, Fault, Question } from "./questions.ts";
import { isHeldInTwoForms } from "./shape.ts";

export const GENERIC_LIMIT =
  "In a generic function, JavaScript cannot hold a `Maybe`, a constructor with a string, or a function of those or of dicts, as the whole of a type parameter: put it in a record.";

/** The answer; or nothing, if there is none yet or it is a fault that any question can meet, which is then reported. */
export function ask(context: Context, span: Span, question: Question): Answer | undefined {
  const { foreign } = context.module;
  const subject =
    question.kind === "use"
      ? "subject" in question.use && question.use.subject
      : "subject" in question && question.subject;
  const given = question.kind === "use" ? question.values.flatMap((it) => (it.kind === "typed" ? [it.type] : [])) : [];
  if ([...(subject ? [subject] : []), ...given].some(isHeldInTwoForms)) {
    report(
      context,
      unusableMember(
        span,
        "this value comes from a generic function, which could not convert its content",
        GENERIC_LIMIT,
      ),
    );
    return undefined;
  }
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
