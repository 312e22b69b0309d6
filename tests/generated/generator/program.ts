import { operationFor } from "../model/operations/index.ts";
import { originOf } from "../model/scope.ts";
import { RESULT, THUNKS } from "../model/types.ts";
import { apply, printOf, read } from "./build.ts";
import { statement } from "./choose.ts";
import { Context, PRINTED_TYPES } from "./context.ts";
import { GRAMMAR } from "./grammar.ts";

const MOST_MODULES = 3;

/** A well-typed program, which ends by printing its variables. `makeFirst` makes its first statements. */
export function program(diceOfEachStatement, makeFirst = statement) {
  const context = new Context(GRAMMAR);
  const modules = [{ kind: "module", imports: [], statements: [] }];
  for (const [index, dice] of diceOfEachStatement.entries()) {
    context.dice = dice;
    context.counts.nodesLeft = dice.pick([2, 5, 10, 20, 40]);
    context.propagates = dice.oneIn(12) ? RESULT : undefined;
    modules.at(-1).statements.push(...(index === 0 ? makeFirst : statement)(context));
    if (dice.oneIn(9) && modules.length < MOST_MODULES) modules.push(nextModule(modules, context));
  }
  const shown = context.variables.filter(({ type }) => PRINTED_TYPES.includes(type)).map(read);
  const called = context.readable(THUNKS).map((thunks) => apply(operationFor("call_all($0)"), read(thunks)));
  modules.at(-1).statements.push(printOf(...shown, ...called));
  return programOf(modules);
}

export function programOf(modules) {
  return { kind: "program", modules: modules.with(-1, { ...modules.at(-1), name: "main" }) };
}

/** Ends the last module, and turns what it has declared into imports of a new one. */
function nextModule(modules, context) {
  const home = `module${modules.length}`;
  modules.at(-1).name = home;
  const isQualified = context.dice.oneIn(2);
  const imported = (symbol) => {
    if (symbol.home) return symbol;
    const name = isQualified && !symbol.isMethod ? `${home}.${symbol.name}` : symbol.name;
    return { ...symbol, origin: originOf(symbol), home, name, isQualified, isMutable: false };
  };
  context.variables = context.variables.map(imported);
  context.functions = context.functions.map(imported);
  const symbols = [...context.variables, ...context.functions].filter((one) => !one.isQualified && !one.isMethod);
  const imports = modules.map(({ name }) => ({
    from: name,
    names: [...new Set(symbols.filter((symbol) => symbol.home === name).map((symbol) => symbol.name))],
  }));
  return { kind: "module", imports, statements: [] };
}
