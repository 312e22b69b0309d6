import { catching, defineNodes, execute, executeAll } from "../node.ts";
import { Scope } from "../scope.ts";
import { quote } from "../show.ts";
import { lines } from "../text.ts";
import { fail } from "../values.ts";
import { withDefers } from "./blocks.ts";

const printImport = ({ from, names }) =>
  names.length > 0 ? `from ${from} import ${names.join(", ")}` : `import ${from}`;

defineNodes({
  module: {
    print: (node) => [...node.imports.map(printImport), lines(node)].join("\n"),
    run({ statements }, scope) {
      const endProgram = (jump) => fail(quote(jump.value).slice(0, 30));
      return withDefers(scope, catching(["failure"], executeAll(statements, scope), endProgram));
    },
  },
  /** Each module imports all those before it. */
  program: {
    *run({ modules }, outer) {
      let scope = outer;
      for (const module of modules) {
        // Other tasks may go on between two modules.
        if (scope !== outer) yield { isSettled: true };
        scope = new Scope(scope, true);
        yield* execute(module, scope);
      }
    },
  },
});
