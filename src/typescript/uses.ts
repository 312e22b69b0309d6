import {
  isBinaryExpression,
  isCallExpression,
  isNewExpression,
  isParenthesizedExpression,
  isSatisfiesExpression,
  isVariableDeclaration,
  type Node,
} from "typescript/ast";
import { type Diagnostic, type Signature, type Type, TypeFlags } from "typescript/sync";
import type { Answer, Enclosing, Offer, UseQuestion } from "../check/foreign/questions.ts";
import { type LambdaValue, partsOfShape, type Shape, type Value } from "../check/foreign/shape.ts";
import { blame, countFault } from "./blame.ts";
import { Fitter } from "./fit.ts";
import { Constant, type Inquiry, probe, type Session, tooDeep, UNFIT } from "./inquiry.ts";
import { isMissing, unknownName } from "./members.ts";
import type { Reading } from "./program.ts";
import { Shapes } from "./shapes.ts";
import {
  asArgument,
  INSIDE,
  isSpread,
  mark,
  parameterName,
  partBefore,
  type Speller,
  spellCallee,
  spellInstance,
  spellType,
  spellUse,
  spellValue,
  wantedName,
  withoutMarks,
} from "./spell.ts";
import { Targets } from "./targets.ts";
import { ABSENT, ANYTHING, arityOf, has, isConstructed, membersOf } from "./types.ts";

/** Parameters with no declared type, and a result that is not the expected one, are the checker's own business. */
const NO_FAULT: ReadonlySet<number> = new Set([1360, 7006, 7019, 7031]);
const READ_ONLY: ReadonlySet<number> = new Set([2540, 2542, 2632]);
const MISPLACED_SPREAD = 2556;
const EXPECTING = "/*expecting*/";

/** One way of writing the use. */
interface Attempt {
  readonly number: number;
  readonly code: string;
  /** The declaration that holds the code. */
  readonly line: string;
  readonly isConstruction: boolean;
}

export function* answerUse(session: Session, question: UseQuestion): Inquiry {
  const use = new Use(session, question);
  const answer = yield* tryWays(use);
  if (answer.kind !== "offer" || !question.within || !use.generic) return answer;
  const { code, number } = use.generic;
  const line = `const $v${number} = ${yield* enclosed(session, withoutMarks(code), question.within)};`;
  const reading = yield line;
  const shapes = new Shapes(session, reading);
  return shapes.unlessBroken({ ...answer, parameters: use.offered({ ...use.generic, line }, reading, shapes) });
}

/** The code of a call, in its place among the uses around it. */
function* enclosed(session: Session, text: string, { use, values, part, within }: Enclosing): Inquiry<string> {
  const callee = use.kind === "call" ? new Constant(session, spellCallee(session, use)) : undefined;
  const isConstruction = callee !== undefined && isConstructed(callee.in(yield probe(callee)).type);
  const speller = { session, asked: undefined, given: { part, text } };
  const code = spellUse(
    speller,
    use,
    values.map((value) => asArgument(value, spellValue(speller, value))).join(", "),
    isConstruction,
  );
  return within ? yield* enclosed(session, code, within) : code;
}

/**
 * Asks first with the values as they are. If TypeScript refuses those, it asks with each as it could be made to fit,
 * once for every overload: a `Nothing` as `null`, a dict as a `Map`, a `String` as one of the few that are allowed.
 */
function* tryWays(use: Use): Inquiry {
  let attempt = use.plain(false);
  let reading = yield attempt.line;
  if (use.isOfClass(reading)) {
    attempt = use.plain(true);
    reading = yield attempt.line;
  }
  const first = use.outcome(attempt, reading);
  if (typeof first !== "number") return first;
  const attempts = use.refitted(attempt, reading);
  if (attempts.length === 0) return use.explain(attempt, reading, first);
  const whole = yield attempts.map(({ line }) => line).join("\n");
  let best = { attempt, reading, part: -1 };
  let start = 0;
  for (const other of attempts) {
    const own = whole.within(start, other.line.length);
    start += other.line.length + 1;
    const outcome = use.outcome(other, own);
    if (typeof outcome !== "number") return outcome;
    if (outcome > best.part) best = { attempt: other, reading: own, part: outcome };
  }
  return use.explain(best.attempt, best.reading, best.part);
}

class Use {
  /** The way of writing it that was taken, if its callee is generic. */
  generic: Attempt | undefined;
  readonly #session: Session;
  readonly #question: UseQuestion;

  constructor(session: Session, question: UseQuestion) {
    this.#session = session;
    this.#question = question;
  }

  plain(isConstruction: boolean): Attempt {
    return this.#attempt(isConstruction, true, (speller, value) => spellValue(speller, value));
  }

  isOfClass(reading: Reading): boolean {
    const callee = this.#question.use.kind === "call" ? calleeType(reading) : undefined;
    return callee !== undefined && isConstructed(callee);
  }

  /** The answer; or the part at fault, if another way of writing it might do. */
  outcome(attempt: Attempt, reading: Reading): Answer | number {
    const [fault] = faultsOf(attempt, reading);
    if (fault) return this.#hopeless(attempt, reading, fault) ?? partBefore(attempt.line, fault.pos) ?? 0;
    const { checker } = reading;
    const node = nodeOf(reading);
    const isCall = node && (isCallExpression(node) || isNewExpression(node));
    const resolved = isCall && this.#question.values.length > 0 ? checker.getResolvedSignature(node) : undefined;
    const fitter = this.#fit(attempt, reading, resolved);
    if (fitter.refused !== undefined) return fitter.refused;
    const shapes = new Shapes(this.#session, reading);
    const { use } = this.#question;
    const isInferred = use.kind === "call" && use.typeArguments.length === 0;
    if (isInferred && signaturesOf(attempt, reading).some((it) => it.getTypeParameters().length > 0)) {
      this.generic = attempt;
    }
    if (this.#question.lambda !== undefined) {
      return shapes.unlessBroken(
        this.#offer(attempt, reading, fitter, shapes, this.#question.lambda, resolved?.getTarget()),
      );
    }
    const literals = new Set(everyValue(this.#question.values).flatMap((it) => (isLiteral(it) ? [it.part] : [])));
    const generic = literals.size > 0 ? resolved?.getTarget() : undefined;
    for (const [part, { own }] of generic ? this.#fit(attempt, reading, generic).places : []) {
      if (own.isOnlyKept && literals.has(part)) fitter.plans.set(part, { ...fitter.plans.get(part), isHeld: true });
    }
    const name = `$v${attempt.number}`;
    this.#session.notebook.keep(attempt.number, attempt.line);
    const type = use.kind === "call" ? reading.typeOf(name) : checker.getVoidType();
    const result = shapes.value({ type, spelling: `(typeof ${name})` });
    const call = this.generic && this.#session.notebook.handleOfCall(withoutMarks(attempt.code));
    return shapes.unlessBroken({
      kind: "used",
      result: call === undefined ? result : { ...result, call },
      isConstruction: attempt.isConstruction,
      plans: [...fitter.plans],
      decided: [...fitter.decided],
      widened: fitter.widened,
      isProvisional: fitter.isProvisional,
    });
  }

  refitted(first: Attempt, reading: Reading): Attempt[] {
    const written = new Set([withoutNumber(first)]);
    const attempts = this.#candidates(first, reading).map((signature) =>
      this.#attempt(first.isConstruction, true, (speller, value, index) =>
        new Fitter(speller, reading.checker).value(value, targetsOf(reading, signature, index)),
      ),
    );
    // What is expected of the result may have misled it.
    attempts.push(this.#attempt(first.isConstruction, false, (speller, value) => spellValue(speller, value)));
    return attempts.filter((attempt) => written.size < written.add(withoutNumber(attempt)).size);
  }

  explain(attempt: Attempt, reading: Reading, part: number): Answer {
    const candidates = this.#candidates(attempt, reading);
    const all = signaturesOf(attempt, reading);
    if (candidates.length === 0)
      return this.#question.values.some(isSpread)
        ? { kind: "fault", fault: "spread" }
        : countFault(reading.checker, all);
    const { values } = this.#question;
    const lambda = lambdaAt(values, part);
    const likeliest = this.#likeliest(reading, candidates, part);
    const places = likeliest.flatMap((signature) => this.#fit(attempt, reading, signature).places.get(part) ?? []);
    return blame(reading.checker, {
      part,
      whole: everyValue(values).find((value) => partsOf(value).some((inner) => inner.part === part))?.part,
      places,
      isResult: lambda?.result !== undefined,
      fault: faultsOf(attempt, reading)[0],
      signatures: likeliest.filter((it) => it !== undefined),
    });
  }

  /** The overloads that the arguments before the faulty part seem to be meant for. */
  #likeliest(reading: Reading, candidates: (Signature | undefined)[], part: number): (Signature | undefined)[] {
    const node = nodeOf(reading);
    const given = node && (isCallExpression(node) || isNewExpression(node)) ? (node.arguments ?? []) : [];
    const before = this.#question.values.findLastIndex((value) => value.part <= part);
    const types = given.slice(0, Math.max(before, 0)).map((it) => reading.checker.getTypeAtLocation(it));
    const likely = candidates.filter((it) => types.every((type, at) => targetsOf(reading, it, at).mayTake(type)));
    return likely.length > 0 ? likely : candidates;
  }

  #attempt(
    isConstruction: boolean,
    isExpecting: boolean,
    spell: (speller: Speller, value: Value, index: number) => string,
  ): Attempt {
    const session = this.#session;
    const { use, values } = this.#question;
    const number = session.notebook.nextNumber();
    const speller = this.#speller(number);
    const given = values
      .map((value, index) => mark(value.part) + asArgument(value, spell(speller, value, index)))
      .join(", ");
    const code = spellUse(speller, use, given, isConstruction);
    const expected = use.kind === "call" && isExpecting ? use.expected : undefined;
    const expecting = expected ? ` ${EXPECTING} satisfies ${spellType(session, expected)}` : "";
    const callee = use.kind === "call" && use.typeArguments.length > 0 ? spellInstance(session, use) : undefined;
    const instance = callee ? ` ${EXPECTING} const ${instanceName(number)} = ${callee};` : "";
    return { number, isConstruction, code, line: `const $v${number} = ${code}${expecting};${instance}` };
  }

  #speller(number: number): Speller {
    const { lambda: part, givesLambda = false } = this.#question;
    return { session: this.#session, asked: part === undefined ? undefined : { part, number, givesLambda } };
  }

  #fit(attempt: Attempt, reading: Reading, signature: Signature | undefined): Fitter {
    const fitter = new Fitter(this.#speller(attempt.number), reading.checker);
    for (const [index, value] of this.#question.values.entries()) {
      fitter.value(value, targetsOf(reading, signature, index));
    }
    return fitter;
  }

  /** The signatures that take so many values. An assignment has one way, and no signature. */
  #candidates(attempt: Attempt, reading: Reading): (Signature | undefined)[] {
    const { use, values } = this.#question;
    if (use.kind === "setMember" || use.kind === "setIndex") return [undefined];
    return signaturesOf(attempt, reading).filter((signature) => {
      const { least, most } = arityOf(reading.checker, signature);
      return least <= values.length && values.length <= most;
    });
  }

  /** A fault that lies not in the values. */
  #hopeless(attempt: Attempt, reading: Reading, fault: Diagnostic): Answer | undefined {
    const { use } = this.#question;
    const deep = tooDeep(reading);
    if (deep || use.kind === "convert") return deep;
    if (fault.code === MISPLACED_SPREAD) return { kind: "fault", fault: "spread" };
    if (READ_ONLY.has(fault.code)) return { kind: "fault", fault: "readonly" };
    if (isMissing(fault) && partBefore(attempt.line, fault.pos) === undefined) {
      const subject = reading.find((node) => isCallExpression(node) && node.expression.getText() === "$");
      return use.kind === "setIndex" || !subject ? UNFIT : unknownName(reading.checker.getTypeAtLocation(subject));
    }
    const callee = use.kind === "call" ? calleeType(reading) : undefined;
    if (use.kind !== "call" || !callee) return undefined;
    if (membersOf(callee).some((member) => has(member, ABSENT))) return { kind: "fault", fault: "mayBeAbsent" };
    if (signaturesOf(attempt, reading).length === 0) return { kind: "fault", fault: "notCallable" };
    const isOfTypes = use.typeArguments.length > 0 && [2344, 2347, 2558, 2743].includes(fault.code);
    if (isOfTypes) return { kind: "fault", fault: "typeArguments", reason: fault.text };
    // An abstract class, or a constructor that is private.
    return [2511, 2673, 2674].includes(fault.code) ? { kind: "fault", fault: "notCallable" } : undefined;
  }

  /** The types of the parameters of the lambda that is asked about. */
  offered({ line, number }: Attempt, reading: Reading, shapes: Shapes): Shape[] {
    const [opening = "", closing = ""] = line.split(INSIDE);
    this.#session.notebook.keep(number, opening, closing);
    return (lambdaAt(this.#question.values, this.#question.lambda)?.parameters ?? []).map((written, index) => {
      const name = parameterName(number, index);
      return written ?? shapes.of({ type: reading.typeOf(name), spelling: `(typeof ${name})` });
    });
  }

  #offer(
    attempt: Attempt,
    reading: Reading,
    fitter: Fitter,
    shapes: Shapes,
    part: number,
    generic: Signature | undefined,
  ): Offer {
    const parameters = this.offered(attempt, reading, shapes);
    if (this.#question.givesLambda) {
      const name = wantedName(attempt.number);
      const result = shapes.of({ type: reading.typeOf(name), spelling: `(typeof ${name})` });
      return { kind: "offer", parameters, gives: result.kind === "Unit" ? "nothing" : "a value", result };
    }
    const wantedBy = ({ places }: Fitter): Type[] => {
      const results = places.get(part)?.own.results();
      const atOnce = results?.members.filter((type) => !type.getProperty("then")) ?? [];
      return [...atOnce, ...(results?.awaited().members ?? [])];
    };
    const wanted = wantedBy(fitter);
    // The stand-in's `never` has made a type parameter vanish from a union with `void`.
    const declared = generic ? wantedBy(this.#fit(attempt, reading, generic)) : [];
    const isVoid = wanted.length > 0 && [...wanted, ...declared].every((type) => has(type, TypeFlags.VoidLike));
    const isAny = wanted.some((type) => has(type, ANYTHING));
    return { kind: "offer", parameters, gives: isAny ? "anything" : isVoid ? "nothing" : "a value" };
  }
}

function withoutNumber({ line, number }: Attempt): string {
  return line.replaceAll(`$v${number}`, "").replaceAll(`$p${number}`, "");
}

function faultsOf({ line }: Attempt, { faults }: Reading): Diagnostic[] {
  const end = line.includes(EXPECTING) ? line.indexOf(EXPECTING) : line.length;
  return faults.filter(({ code, pos }) => !NO_FAULT.has(code) && pos < end);
}

/** The call or the assignment. */
function nodeOf(reading: Reading): Node | undefined {
  const declaration = reading.find(isVariableDeclaration);
  const node = declaration && isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return node && isSatisfiesExpression(node) ? node.expression : node;
}

function calleeType(reading: Reading): Type | undefined {
  const node = nodeOf(reading);
  if (!node || !(isCallExpression(node) || isNewExpression(node))) return undefined;
  const { expression } = node;
  return reading.checker.getTypeAtLocation(isParenthesizedExpression(expression) ? expression.expression : expression);
}

function signaturesOf(attempt: Attempt, reading: Reading): readonly Signature[] {
  const of = (callee: Type | undefined): readonly Signature[] =>
    (attempt.isConstruction ? callee?.getConstructSignatures() : callee?.getCallSignatures()) ?? [];
  const name = instanceName(attempt.number);
  const instances = attempt.line.includes(name) ? of(reading.typeOf(name)) : [];
  return instances.length > 0 ? instances : of(calleeType(reading));
}

/** It is the callee with the types in brackets put in. */
function instanceName(number: number): string {
  return `$p${number}_callee`;
}

function targetsOf(reading: Reading, signature: Signature | undefined, index: number): Targets {
  const { checker } = reading;
  if (signature) return new Targets(checker, [checker.getParameterType(signature, index)]);
  const node = nodeOf(reading);
  return new Targets(checker, node && isBinaryExpression(node) ? [checker.getContextualType(node.right)] : []);
}

function partsOf(value: Value): readonly Value[] {
  return value.kind === "array" ? value.elements : value.kind === "object" ? value.fields.map(([, it]) => it) : [];
}

/** One with parts, or an empty collection. */
function isLiteral(value: Value): boolean {
  if (value.kind !== "typed") return value.kind === "array" || value.kind === "object";
  const { type } = value;
  return ["List", "Set", "Dict"].includes(type.kind) && partsOfShape(type).at(-1)?.kind === "Never";
}

function everyValue(values: readonly Value[]): Value[] {
  return values.flatMap((value) => [value, ...everyValue(partsOf(value))]);
}

function lambdaAt(values: readonly Value[], part: number | undefined): LambdaValue | undefined {
  const found = everyValue(values).find((value) => value.part === part);
  return found?.kind === "lambda" ? found : undefined;
}
