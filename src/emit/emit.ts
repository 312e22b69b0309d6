import { EXPRESSIONS_PRECEDENCE } from "astring";
import type { Node, Program } from "estree";
import type { SourceFile } from "../source/source-file.ts";
import { BANNER } from "./banner.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { FUNCTIONS } from "./functions.ts";
import { LITERALS } from "./literals.ts";
import { MODULES } from "./modules.ts";
import { ASTRING, type Printer, type Printers, type PrintState, print } from "./printer.ts";
import type { SourceMap } from "./source-map.ts";
import { STATEMENTS } from "./statements.ts";
import { Stops } from "./stops.ts";
import { Writer } from "./writer.ts";

/** Text written by a node's printer maps to that node, before its children and after them. */
function mapped(printer: Printer): Printer {
  return (node: Node, state: PrintState): void => {
    const { writer } = state;
    const { origin, isSealed } = writer;
    writer.enter(node);
    printer.call(state.generator, node, state);
    writer.origin = origin;
    writer.isSealed = isSealed;
  };
}

const UNMAPPED: Printers = { ...ASTRING, ...STATEMENTS, ...MODULES, ...FUNCTIONS, ...EXPRESSIONS, ...LITERALS };

const PRINTERS: Printers = {
  ...UNMAPPED,
  ...Object.fromEntries(Object.entries(UNMAPPED).map(([type, printer]) => [type, mapped(printer)])),
};

// `(a?.b).c` is not `a?.b.c`, so a chain keeps its parentheses wherever a number would get them.
const PRECEDENCE = { ...EXPRESSIONS_PRECEDENCE, ChainExpression: EXPRESSIONS_PRECEDENCE.Literal };

/**
 * Prints a module and its source map. `sourcePath` leads from the map's folder to the source, with `/` between its
 * parts. The code has no comment that points to the map.
 */
export function emit(program: Program, source: SourceFile, sourcePath: string): { code: string; map: SourceMap } {
  const writer = new Writer(source, sourcePath);
  writer.writeUnmapped(BANNER);
  writer.endLine();
  print(program, {
    writer,
    stops: new Stops(source, writer),
    generator: PRINTERS,
    expressionsPrecedence: PRECEDENCE,
    write: (text: string): void => writer.write(text),
  });
  return writer.finish();
}
