import { GENERIC_LIST } from "../model/nodes/traits.ts";
import { operationFor } from "../model/operations/index.ts";
import * as t from "../model/types.ts";
import { apply, blockOf, declare, printOf, read } from "./build.ts";
import { call, firstCall } from "./calls.ts";
import { block, expression } from "./choose.ts";
import { TYPES } from "./context.ts";

const { INT } = t;

const IMPLEMENTED_TYPES = [INT, t.REAL, t.BIG, t.STRING, t.SHAPE, t.BOX, t.PAIR, t.MAYBE];
const LISTS = [t.INTS, t.REALS, t.BIGS, t.GRID];

/** A type parameter. Its only values are those of variables, so each place that may need one has an `item`. */
const T = "T";

export const statements = (context, nests) => [[nests && context.isTopLevel && 3, () => trait(context)]];

/** A trait with one method, some impls, a function that is generic over them, and calls. */
function trait(context) {
  const { dice } = context;
  const number = context.nextNumber();
  const isAsync = dice.oneIn(5);
  const returns = dice.pick([INT, t.RESULT, ...(isAsync ? [] : [INT, t.REAL, t.ANY, t.BOOLEAN])]);
  const result = isAsync ? t.promiseOf(returns) : returns;
  const others = dice.some(1, () => context.newVariable(dice.pick(TYPES)));
  const method = { name: `m${number}`, result, isMethod: true };

  const parametersFor = (name, type) => [
    { variable: { name, type }, isGeneric: true },
    ...others.map((variable) => ({ variable: { ...variable } })),
  ];
  const at = (origin, type, name = "self") => ({ ...origin, origin, parameters: parametersFor(name, type) });
  const methodOfT = at(method, T);

  /** `opening` may add statements, and declare what they do. */
  function functionOn(name, type, opening = () => []) {
    const parameters = parametersFor(name, type);
    const inner = context.inFunction(returns, isAsync).declare(...parameters.map(({ variable }) => variable));
    context.counts.nodesLeft += 4;
    const start = opening(inner.deeper(), parameters[0].variable);
    const { statements, value } = block(returns, type === T ? inner.declareFunctions(methodOfT) : inner, true);
    return { parameters, returns, isAsync, body: blockOf([...start, ...statements], value) };
  }

  const showMethodOfT = (inner) => {
    const value = call(methodOfT, inner);
    return printOf(isAsync ? { kind: "await", value } : value);
  };
  const forEachItem = (inner, self) => {
    const item = { name: "item", type: T };
    const body = blockOf([showMethodOfT(inner.declare(item))]);
    return [{ kind: "for", pattern: { kind: "anything", variable: item }, over: read(self), body }];
  };

  const types = [...new Set([0, ...dice.some(2, () => 0)].map(() => dice.pick(IMPLEMENTED_TYPES)))];
  const impls = types.map((type) => ({ type, method: functionOn("self", type) }));
  const lists = LISTS.filter((list) => types.includes(list.replace(/List\[|\]/g, "")));
  if (lists.length > 0) impls.push({ type: GENERIC_LIST, method: functionOn("self", GENERIC_LIST, forEachItem) });

  const name = `Trait${number}`;
  const generic = { name: `g${number}`, result };
  const genericFunction = functionOn("item", T, (inner) => [showMethodOfT(inner)]);
  const instances = [...types, ...lists].map((type) => at(generic, type, "item"));
  context.declareFunctions(
    ...instances,
    ...impls.slice(0, types.length).map((impl) => ({ ...at(method, impl.type), definition: impl.method })),
    ...lists.map((type) => at(method, type)),
  );
  /** A list of the trait's type, printed, and a call on each element: of the method, or of the generic function. */
  const throughValues = () => {
    const [list, item] = [`List[${name}]`, name].map((type, index) => ({ name: `held${number}_${index}`, type }));
    const values = [0, 1, 2].map(() => {
      const variable = { name: `held${context.nextNumber()}`, type: dice.pick([...types, ...lists]) };
      return declare(variable, expression(variable.type, context), variable.type);
    });
    const elements = values.map(({ pattern }) => read(pattern.variable));
    const value = call(
      dice.oneIn(2) ? at(method, name) : at(generic, name, "item"),
      context.with({ depth: 1 }).declare(item),
    );
    const body = blockOf([printOf(isAsync ? { kind: "await", value } : value)]);
    return [
      ...values,
      declare(list, apply(operationFor("[$0, $1, $2]"), ...elements), list.type),
      printOf(read(list)),
      { kind: "for", pattern: { kind: "anything", variable: item }, over: read(list), body },
    ];
  };
  const signature = { parameters: parametersFor("self", "Self"), returns, isAsync };
  return [
    { kind: "trait", name, callee: method, signature, impls },
    { kind: "def", callee: generic, generics: `[T: ${name}]`, ...genericFunction },
    ...firstCall(dice.pick(instances), context),
    ...(dice.oneIn(2) ? throughValues() : []),
  ];
}
