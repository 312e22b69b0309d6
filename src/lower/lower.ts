import type * as ES from "estree";
import { calleesOf } from "../check/analysis/callees.ts";
import type { CheckedModule } from "../check/tree.ts";
import { forEachChild, type TreeNode } from "../check/walk.ts";
import { StandardFile } from "../source/standard-file.ts";
import type { Binding } from "./binding.ts";
import { prepareExports } from "./boundary/index.ts";
import * as js from "./build.ts";
import { Context, type LowerOptions } from "./context.ts";
import { exportNamesOf, withExports } from "./declarations/exports.ts";
import { passedOnExports } from "./declarations/passed-on.ts";
import { DISCARD, lowerResult } from "./destination.ts";
import { settersOf } from "./entries/setters.ts";
import { settleNames } from "./names.ts";
import { hoistTypes, lowerSequence } from "./statements/block.ts";
import { withLocalNumbers } from "./statements/hot-loop.ts";
import { asTopLevel } from "./statements/task.ts";
import { lowerFrameBody } from "./statements/variable.ts";

/** The module must be free of errors. What it becomes does not depend on those that import it. */
export function lowerModule(module: CheckedModule, options: LowerOptions): ES.Program {
  const cx = new Context(module, options);
  const types = cx.capture(() => hoistTypes(cx, module.body));
  const statements = lowerFrameBody(cx, () => {
    lowerSequence(cx, module.body, {
      around: (statement, lower) => withLocalNumbers(cx, statement, lower),
      finish: () => lowerResult(cx, module.body, DISCARD),
    });
  });
  // As a part of the runtime, a standard module only declares things, so that a bundle can leave each of them out.
  const isStandard = module.file instanceof StandardFile;
  const body = isStandard ? statements : asTopLevel(cx, statements);
  if (!isStandard) prepareExports(cx, body);
  const admission = module.oracle ? [js.glue(js.statement(cx.callHelper("admitJavaScript", [])))] : [];
  const tuning = cx.hasManyShapes ? [js.glue(js.statement(cx.callHelper("expectManyShapes", [])))] : [];
  const start = isStandard ? [] : [startOf(cx), ...tuning];
  const setters = settersOf(cx);
  const passedOn = passedOnExports(module).map(([of, name]): [Binding, string] => [cx.bindingOf(of), name]);
  const own = new Map([...exportNamesOf(module)].map(([of, name]) => [cx.bindingOf(of), name]));
  const exported = [...own, ...passedOn];
  const imports = cx.imports.declarations();
  const program: ES.Program = {
    type: "Program",
    sourceType: "module",
    body: [
      ...imports,
      ...cx.imports.copies(),
      ...cx.localCopies.ofImports(imports),
      ...start,
      ...admission,
      ...cx.constructors,
      ...types,
      ...cx.preamble,
      ...body,
      ...setters.values(),
      ...cx.localCopies.ofExports(exported),
    ],
  };
  settleNames(program);
  for (const setter of setters.keys()) exported.push([setter, setter.name]);
  program.body = withExports(program.body, exported);
  return program;
}

/** A module that cannot panic goes without the code that reports one, which is most of a small bundle. */
function startOf(cx: Context): ES.Statement {
  const onlyPrintsText = cx.imports.runtimeNames.every((name) => name === "printText" || name === "printTextLine");
  return js.glue(js.statement(cx.callHelper(onlyPrintsText && isStraight(cx.module) ? "startPlain" : "start", [])));
}

/** With no loop, and no call but of the library, it cannot run into the engine's limits on stack and size. */
function isStraight({ imports, body }: CheckedModule): boolean {
  const waiting: TreeNode[] = [body];
  for (const node of waiting) {
    if (node.kind === "while" || node.kind === "for" || node.kind === "comprehension") return false;
    if (calleesOf(node).length > 0) return false;
    forEachChild(node, (child) => waiting.push(child));
  }
  return imports.length === 0;
}
