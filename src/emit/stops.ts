import type { Expression, Node, VariableDeclaration } from "estree";
import type { SourceFile } from "../source/source-file.ts";
import { firstOrigin, firstToken, functionOf } from "./origins.ts";
import type { Writer } from "./writer.ts";

// A debugger puts a line's breakpoint on the first code made from the line's leftmost mapped column. V8 then moves it
// on to the next place where it can stop. The statements of a module are adjusted here so that this is the right one.

/** Declarations of functions and classes are no steps of the code around them. */
function isStep(node: Node): boolean {
  return functionOf(node) === undefined && node.type !== "ClassDeclaration" && node.type !== "PropertyDefinition";
}

function onlyHoldsSteps(node: Node): boolean {
  const { type } = node.type === "LabeledStatement" ? node.body : node;
  return type === "BlockStatement" || type === "TryStatement" || type === "SwitchCase";
}

export class Stops {
  readonly #source: SourceFile;
  readonly #writer: Writer;
  readonly #hasStop: Uint8Array;

  constructor(source: SourceFile, writer: Writer) {
    this.#source = source;
    this.#writer = writer;
    this.#hasStop = new Uint8Array(source.lineStarts.length);
  }

  /** Gives a block's statements as they should be printed. Each must be printed before the next is asked for. */
  *of(statements: readonly Node[]): Generator<Node> {
    // Glue that opens a block belongs to its header.
    let isReached = false;
    let ahead = -1;
    let originAhead: number | undefined;
    for (const [index, statement] of statements.entries()) {
      let adjusted = statement;
      if (isStep(statement) && statement.origin !== undefined) {
        isReached = true;
        if (!onlyHoldsSteps(statement)) adjusted = this.#withStop(statement, statement.origin);
      } else if (isStep(statement) && statement.isGlue && isReached) {
        // V8 skips only whole functions, so glue shows the line of what it prepares for, or else of what it ends.
        if (ahead < index) [ahead, originAhead] = nextWithOrigin(statements, index);
        const { line } = this.#source.positionAt(originAhead ?? this.#writer.lastOrigin);
        adjusted = { ...statement, origin: this.#source.lineSpan(line).end };
      }
      yield adjusted;
    }
  }

  /** The first statement made from a line takes its leftmost column, and stops on that line. */
  #withStop(statement: Node, origin: number): Node {
    const { line } = this.#source.positionAt(origin);
    if (this.#hasStop[line] === 1) return statement;
    this.#hasStop[line] = 1;
    let start = this.#source.lineSpan(line).start;
    while (start < origin && /\s/.test(this.#source.text.charAt(start))) start += 1;
    if (statement.type === "VariableDeclaration") return this.#declarationAt(statement, start);
    if (statement.type !== "ExpressionStatement") return start === origin ? statement : { ...statement, origin: start };
    // Its first token may be a call, which keeps its own column.
    this.#writer.leadWith(start);
    return { ...statement, expression: this.#startingAt(statement.expression, start) };
  }

  /** V8 stops at a declaration's value. */
  #declarationAt(statement: VariableDeclaration, origin: number): VariableDeclaration {
    const declarations = statement.declarations.map((declarator, index) => {
      if (index > 0) return declarator;
      if (declarator.init) return { ...declarator, init: this.#startingAt(declarator.init, origin) };
      // A bundler turns a top-level `let x;` into `var x;`, which does nothing and so is no stop.
      const init: Expression = { type: "Identifier", name: "undefined" };
      return this.#writer.depth === 0 ? { ...declarator, init } : declarator;
    });
    return { ...statement, origin, declarations };
  }

  #startingAt(expression: Expression, origin: number): Expression {
    const first = firstToken(expression);
    const lineOf = (offset: number): number => this.#source.positionAt(offset).line;
    const isElsewhere = first.origin === undefined ? first.node.isGlue : lineOf(first.origin) !== lineOf(origin);
    if (!isElsewhere) return expression;
    // A call must keep its own place, for the sake of a panic in it, so a parenthesis makes another to stop at.
    if (first.isCall) {
      // V8 may keep a namespace in a register, and then needs some other instruction to stop at.
      const isImport = first.node.type === "MemberExpression";
      const before: Expression[] = isImport ? [{ type: "ArrayExpression", elements: [] }] : [];
      return { type: "SequenceExpression", expressions: [...before, expression] };
    }
    this.#writer.move(first.node, origin);
    return expression;
  }
}

/** The index and first origin of the next step that has one. */
function nextWithOrigin(statements: readonly Node[], from: number): [number, number | undefined] {
  for (let index = from; index < statements.length; index += 1) {
    const statement = statements[index];
    const origin = statement && isStep(statement) ? firstOrigin(statement) : undefined;
    if (origin !== undefined) return [index, origin];
  }
  return [statements.length, undefined];
}
