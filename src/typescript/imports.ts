import { basename, dirname } from "node:path";
import type { Fault } from "../check/foreign/questions.ts";
import type { NamedShape, Source } from "../check/foreign/shape.ts";
import { Constant, type Inquiry, probe, type Session, tooDeep } from "./inquiry.ts";
import { answerMember } from "./members.ts";
import { word } from "./notebook.ts";
import type { Reading } from "./program.ts";
import { Shapes } from "./shapes.ts";
import { inOurNames } from "./show.ts";
import { some, spellType } from "./spell.ts";
import { ANYTHING, has } from "./types.ts";

/** No such name, or that of a value. */
const NO_TYPE: ReadonlySet<number> = new Set([2304, 2503, 2694, 2724, 2749]);

export function* answerModule(session: Session, source: Source): Inquiry {
  const { root, declarations, format, ifUnknown } = session.modules.locate(source);
  const namespace = new Constant(session, root);
  const reading = yield probe(namespace);
  const broken = declarations === undefined ? undefined : syntaxFault(reading, declarations);
  if (broken) return broken;
  const spelt = namespace.in(reading);
  if (has(spelt.type, ANYTHING)) {
    if (session.modules.lookUpByName(source)) return yield* answerModule(session, source);
    return declarations === undefined
      ? ifUnknown
      : { kind: "fault", fault: "broken", reason: `\`${basename(declarations)}\` exports nothing` };
  }
  return { kind: "module", namespace: new Shapes(session, reading).foreign(spelt), format };
}

/** The first in the file, or in those of its package. */
function syntaxFault({ project: { program } }: Reading, declarations: string): Fault | undefined {
  const folder = /^.*\/node_modules\/(@[^/]*\/)?[^/]*\//.exec(declarations)?.[0];
  const isNear = (file: string): boolean =>
    folder ? file.startsWith(folder) : file.startsWith(dirname(declarations)) && !file.includes("/node_modules/");
  const files = program.getSourceFileNames().filter(isNear);
  const [fault] = files.length > 0 ? program.getSyntacticDiagnostics(files) : [];
  if (!fault) return undefined;
  const place = `${basename(fault.fileName ?? declarations)}:${(fault.startPosition?.line ?? 0) + 1}`;
  return { kind: "fault", fault: "broken", reason: `${place}: ${fault.text.replace(/\.$/, "")}` };
}

export function* answerExport(session: Session, source: Source, name: string): Inquiry {
  const { root, format, declarations } = session.modules.locate(source);
  const answer = yield* answerMember(session, root, name);
  // The question about the module, asked beside this one, may have found it elsewhere.
  if (session.modules.locate(source).root !== root) return yield* answerExport(session, source, name);
  if (answer.kind !== "fault" || answer.fault !== "unknownName") return answer;
  const namespace = new Constant(session, root);
  // All that a module of Node or of CommonJS exports is also its default.
  if (name === "default" && source !== "globals" && (format === "other" || declarations === undefined)) {
    const whole = yield probe(namespace);
    return new Shapes(session, whole).value(namespace.in(whole));
  }
  // Only a namespace of types gives no fault for its own name here.
  const reading = yield probe(namespace, new Constant(session, some(`${root}.${word(name)}.$`)));
  if (reading.faults.some(({ code, text }) => code === 2713 || (code === 2694 && text.endsWith("member '$'."))))
    return { kind: "typeOnly" };
  const module = source === "globals" ? undefined : namespace.in(reading).type.getSymbol();
  const exported = module ? reading.checker.getExportsOfModule(module).map((symbol) => symbol.name) : [];
  return exported.includes(name)
    ? { kind: "typeOnly" }
    : { ...answer, names: [...new Set([...answer.names, ...exported])] };
}

export function* answerType(session: Session, named: NamedShape): Inquiry {
  const value = new Constant(session, some(spellType(session, named)));
  const reading = yield probe(value);
  const [fault] = reading.faults;
  if (fault && NO_TYPE.has(fault.code)) {
    const meant = /Did you mean '(\w+)'/.exec(fault.text)?.[1];
    return { kind: "fault", fault: "unknownName", names: meant ? [meant] : [] };
  }
  if (fault) return tooDeep(reading) ?? { kind: "fault", fault: "typeArguments", reason: inOurNames(fault.text) };
  const shapes = new Shapes(session, reading);
  const spelt = value.in(reading);
  const answer = shapes.value(spelt);
  // A name such as `ReactNode` stands for all that it admits, so that a value needs no `Just` to be one.
  const isWhole = answer.type.kind === "Maybe" && answer.type.element.kind === "declared";
  return shapes.unlessBroken(isWhole ? { ...answer, type: shapes.foreign(spelt) } : answer);
}
