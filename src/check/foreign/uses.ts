import type { Span } from "../../source/span.ts";
import { valueOfArgument } from "../calls/arguments.ts";
import type { Context } from "../context.ts";
import { tryCoerce } from "../inference/coerce.ts";
import { invalid } from "../nodes.ts";
import { traitOfType } from "../trait-types.ts";
import type { Expression } from "../tree.ts";
import { ANY, BIG_INT, INVALID, kindOf, presumed, type Type, UNIT } from "../types.ts";
import { ask } from "./faults.ts";
import { givesLambda, type Leaf, type Values } from "./outgoing.ts";
import type { Fault, Offer, PartFault, Use, Used } from "./questions.ts";

export interface Handover {
  readonly span: Span;
  readonly values: Values;
  /** A function, since the types in it may be decided further as lambdas are checked. */
  readonly use: () => Use;
  readonly refuse: (fault: Fault) => void;
}

/** Checks the late values with what each is offered, and then asks about the whole. Gives nothing after a fault. */
export function handOver(context: Context, handover: Handover): Used | undefined {
  const { span, values, use, refuse } = handover;
  const asked = (leaf?: Leaf): Used | Offer | undefined => {
    const within = leaf && values.within?.();
    if (values.isFaulty || within === null) return undefined;
    const question = { kind: "use", use: use(), values: values.described() } as const;
    const about = leaf && { lambda: leaf.part, within, givesLambda: givesLambda(leaf.argument.syntax) };
    const answer = ask(context, span, { ...question, ...about });
    if (answer?.kind === "fault") {
      if ("part" in answer && adapt(context, values, answer)) return asked(leaf);
      refuse(answer);
    }
    return answer?.kind === "used" || answer?.kind === "offer" ? answer : undefined;
  };
  for (const leaf of values.leaves) {
    if (leaf.argument.value) continue;
    const offer = asked(leaf);
    if (offer?.kind !== "offer") return undefined;
    valueOfArgument(context, leaf.argument, {
      type: typeOfOffer(context, leaf, offer),
      reason: () => ({ because: OFFERED }),
    });
  }
  const used = asked();
  if (used?.kind !== "used") return undefined;
  if (!decide(context, span, used)) {
    refuse({ kind: "fault", fault: "unfit" });
    return undefined;
  }
  if (used.isProvisional) {
    context.module.agenda.atEnd(() => {
      const final = asked();
      if (final?.kind === "used") values.replan(final.plans);
    });
  }
  return used;
}

/** TypeScript cannot know what our values convert to. False if the refused one is not changed. */
function adapt(context: Context, values: Values, { part, taken }: PartFault): boolean {
  const leaf = values.all[part];
  if (leaf?.kind !== "leaf") return false;
  const { value } = leaf.argument;
  const adapted = value && taken && adaptedTo(context, leaf, value, taken);
  if (!adapted || adapted === value) return false;
  leaf.argument.value = adapted;
  return true;
}

function adaptedTo(
  context: Context,
  { argument: { syntax } }: Leaf,
  value: Expression,
  taken: NonNullable<PartFault["taken"]>,
): Expression | undefined {
  const { foreign, solver } = context.module;
  const from = presumed(value.type);
  if (taken.kind === "BigInt") return from.kind === "Int" ? tryCoerce(context, value, BIG_INT) : undefined;
  if (taken.kind === "own") {
    const type = foreign.translator.typeOf(taken);
    return traitOfType(type) && !traitOfType(from) ? tryCoerce(context, value, type) : undefined;
  }
  // `{}` was first tried as an object.
  if (syntax?.kind !== "dict" || syntax.entries.length > 0 || from.kind !== "Dict" || kindOf(from.key) !== "String")
    return undefined;
  const { start, end } = value;
  return taken.kind === "Set"
    ? { kind: "set", elements: [], type: { kind: "Set", element: solver.fresh() }, start, end }
    : { kind: "dict", entries: [], type: { ...from, key: solver.fresh() }, start, end };
}

const OFFERED = "That is how JavaScript calls it.";

/** Whether the types that JavaScript held undecided can be what it now makes them. */
export function decide(context: Context, span: Span, { decided }: Pick<Used, "decided">): boolean {
  const { solver, foreign } = context.module;
  const { typeOf } = foreign.translator;
  return decided.every(([id, shape]) => solver.unify(typeOf({ kind: "own", id }), typeOf(shape), span));
}

function typeOfOffer(
  context: Context,
  { argument: { syntax } }: Leaf,
  { parameters, gives, result: wanted }: Offer,
): Type {
  const { solver, foreign } = context.module;
  const lambda = syntax?.kind === "lambda" ? syntax : undefined;
  const last = lambda?.body.statements.at(-1);
  // Branches need not agree on a value that nobody looks at.
  const branches = last?.kind === "expression" && (last.value.kind === "if" || last.value.kind === "match");
  const isFree = gives === "anything" && (branches || lambda?.form === "block");
  const given = wanted?.kind === "Maybe" ? wanted.element : wanted;
  const told = given && !["Any", "Never"].includes(given.kind) ? foreign.translator.typeOf(given) : undefined;
  const result = gives === "nothing" ? UNIT : isFree ? ANY : (told ?? solver.fresh());
  return {
    kind: "function",
    parameters: parameters.map(foreign.translator.typeOf),
    result: lambda?.isAsync ? { kind: "Promise", element: result } : result,
  };
}

/** What stands for a use that has failed. The late values are checked for faults of their own. */
export function abandon(context: Context, span: Span, values: Values, ...before: Expression[]): Expression {
  for (const { argument } of values.leaves) {
    const { syntax } = argument;
    const isLambda = syntax?.kind === "lambda";
    const type: Type = isLambda
      ? { kind: "function", parameters: syntax.parameters.map(() => INVALID), result: INVALID }
      : INVALID;
    const value = valueOfArgument(context, argument, { type, reason: () => ({ because: "" }) });
    context.module.solver.fill(value.type, INVALID, value);
  }
  return invalid(span, [...before, ...values.values]);
}
