import type { Report } from "../../diagnostics/diagnostic.ts";
import { unreachableCode } from "../../diagnostics/messages/flow.ts";
import type { Span } from "../../source/span.ts";
import type { Owner, VariableSymbol } from "../symbols.ts";
import type { Assign, Block, CheckedModule, ErrorBlock, Expression, If, Lambda, Match, While } from "../tree.ts";
import { kindOf } from "../types.ts";
import { forEachChild, type TreeNode, variablesOf } from "../walk.ts";
import { calleesOf, neverReturns } from "./callees.ts";
import { addDeclaredCode, type DeclaredCode, isDeclaration } from "./declared-code.ts";
import { Initialisation } from "./initialisation.ts";
import type { Closure, Fact } from "./needs.ts";
import { Junction, type Trail } from "./trail.ts";

/**
 * Follows every path through a module, for variables that are used before they are set and code that cannot run. Gives
 * the variables of earlier entries at a prompt that every path sets.
 */
export function checkFlow(module: CheckedModule, report: Report): VariableSymbol[] {
  const variables = new Initialisation(module, report);
  const walk = new FrameWalk(variables, report, module.owner, undefined);
  walk.visit(module.body);
  for (const statement of module.body.statements) {
    if (statement.kind !== "test") continue;
    const closure = variables.closure(`the test \`${statement.name}\``);
    walk.visitClosure(closure, statement.owner, statement.body);
    variables.useClosure(closure, { start: statement.start, end: statement.body.start });
  }
  return variables.publish([...module.exports.variables.values()].filter(({ file }) => file === module.file));
}

interface Loop {
  readonly exit: Junction<Fact>;
  /** How much of the trail a `break` can count on: not what a `collect` in between may have abandoned. */
  certain: number;
}

interface Collect {
  /** The loop around it. */
  readonly loop: Loop | undefined;
  statementStart: number;
  /** The length of the trail before its first statement that can fail. */
  certain: number | undefined;
}

/** Walks the body of one function, or the top level, in the order of evaluation. */
class FrameWalk {
  readonly #variables: Initialisation;
  readonly #report: Report;
  readonly #trail: Trail<Fact>;
  readonly #canReturn: boolean;
  #loop: Loop | undefined;
  #try: Junction<Fact> | undefined;
  #collect: Collect | undefined;

  constructor(variables: Initialisation, report: Report, owner: Owner, closure: Closure | undefined) {
    this.#variables = variables;
    this.#report = report;
    this.#trail = variables.enter(owner, closure);
    this.#canReturn = closure !== undefined;
  }

  visitClosure(closure: Closure, owner: Owner, body: Expression): void {
    new FrameWalk(this.#variables, this.#report, owner, closure).visit(body);
    this.#variables.leave();
  }

  readonly visit = (node: TreeNode): void => {
    switch (node.kind) {
      case "variable":
        this.#variables.read(node.variable, node);
        break;
      case "functionReference":
        this.#variables.useCode(node.symbol, node);
        break;
      case "call":
        forEachChild(node, this.visit);
        // A function that is a value, or in a witness, was checked where it became one.
        for (const callee of calleesOf(node)) {
          if (callee.kind === "code") this.#variables.useCode(callee.code, node.calleeSpan);
        }
        if (node.callee.kind === "class") this.#variables.makeInstance(node.callee);
        if (node.callee.kind === "class" || node.callee.kind === "constructor") {
          this.#variables.exposeHiddenCalls(node.callee.kind === "class" ? node.callee : node.callee.data);
        }
        if (neverReturns(node)) this.#trail.isReachable = false;
        break;
      case "convert":
        this.visit(node.value);
        for (const callee of calleesOf(node)) if (callee.kind === "code") this.#variables.useCode(callee.code, node);
        break;
      case "await":
        this.visit(node.value);
        if (neverReturns(node)) this.#trail.isReachable = false;
        break;
      case "lambda":
        this.#lambda(node);
        break;
      case "declare":
        if (node.value) this.visit(node.value);
        for (const variable of variablesOf(node.pattern)) this.#variables.declare(variable, node.value !== undefined);
        break;
      case "assign":
        this.#assign(node);
        break;
      case "block":
        this.#block(node, undefined);
        break;
      case "if":
      case "match":
        this.#branches(node);
        break;
      case "logical":
        this.visit(node.left);
        this.#perhaps([node.right]);
        break;
      case "comparison":
      case "comprehension": {
        const parts: TreeNode[] = [];
        forEachChild(node, (part) => parts.push(part));
        for (const part of parts.splice(0, node.kind === "comparison" ? 2 : 1)) this.visit(part);
        this.#perhaps(parts);
        break;
      }
      case "while":
        this.#while(node);
        break;
      case "for":
        this.visit(node.iterable);
        this.#loopBody(node.body, new Junction(this.#trail));
        break;
      case "defer":
        // A panic can start it at any moment from here on, and can cut it short.
        this.#loopBody(node.body, undefined);
        break;
      case "break":
      case "continue":
        if (node.kind === "break") this.#loop?.exit.arrive(Math.min(this.#loop.certain, this.#trail.length));
        if (this.#loop) this.#trail.isReachable = false;
        break;
      case "return":
        if (node.value) this.visit(node.value);
        if (this.#canReturn) this.#trail.isReachable = false;
        break;
      case "try":
        this.#tryBlock(node);
        break;
      case "catch":
        this.#perhaps([node.body]);
        break;
      case "foreign":
        forEachChild(node, this.visit);
        if (node.type.kind === "Never") this.#trail.isReachable = false;
        break;
      case "collect":
        this.#collectBlock(node);
        break;
      case "propagate":
        this.visit(node.value);
        if (node.exit === "try") this.#try?.arrive();
        if (node.exit === "collect") this.#recordFailure();
        break;
      case "invalid":
        forEachChild(node, this.visit);
        this.#variables.excuseNamesIn(node);
        break;
      default:
        if (!isDeclaration(node)) forEachChild(node, this.visit);
    }
  };

  #perhaps(nodes: readonly TreeNode[]): void {
    const { length, isReachable } = this.#trail;
    for (const node of nodes) this.visit(node);
    this.#trail.rewind(length, isReachable);
  }

  #lambda(node: Lambda): void {
    const closure = this.#variables.closure(node.isImplied ? "this function" : "this lambda");
    for (const { defaultValue } of node.parameters) {
      if (defaultValue) this.visitClosure(closure, node.owner, defaultValue);
    }
    this.visitClosure(closure, node.owner, node.body);
    this.#variables.useClosure(closure, node);
  }

  #assign(node: Assign): void {
    const variable = node.target.kind === "variableTarget" ? node.target.variable : undefined;
    if (variable && node.isCompound) this.#variables.read(variable, node.target);
    // Nothing can call a lambda before it is stored, so it may refer to itself.
    if (variable && node.value.kind === "lambda") this.#variables.assign(variable);
    forEachChild(node, this.visit);
    if (variable) this.#variables.assign(variable);
  }

  #block(block: Block, collect: Collect | undefined): void {
    this.#hoist(block);
    let deadEnd: Span | undefined;
    for (const item of block.value ? [...block.statements, block.value] : block.statements) {
      if (isDeclaration(item)) continue;
      if (deadEnd && !saysUnreachable(item)) this.#report(unreachableCode(item, deadEnd));
      const wasReachable = this.#trail.isReachable;
      if (collect) collect.statementStart = this.#trail.length;
      this.visit(item);
      if (collect?.certain !== undefined) this.#trail.isReachable = true;
      deadEnd = wasReachable && !this.#trail.isReachable ? item : undefined;
    }
  }

  /** Declarations are visible in their whole block, so what they need must be known before its first statement. */
  #hoist(block: Block): void {
    const declared: DeclaredCode[] = [];
    for (const statement of block.statements) addDeclaredCode(statement, declared);
    const bodies = declared.map(({ label, code, owner, body }) => ({
      closure: this.#variables.closure(label, code),
      owner,
      body,
    }));
    for (const { closure, owner, body } of bodies) this.visitClosure(closure, owner, body);
  }

  #branches(node: If | Match): void {
    if (node.kind === "match") this.visit(node.subject);
    const trail = this.#trail;
    const after = new Junction(trail);
    // A branch that ends in an error may have been meant to leave, so it counts only when no other one goes on.
    const afterErrors = new Junction(trail);
    const branch = (guard: Expression | undefined, body: Block | undefined): void => {
      const { length, isReachable } = trail;
      if (guard) this.visit(guard);
      if (body) this.#block(body, undefined);
      (body && endsInError(body) ? afterErrors : after).arrive();
      trail.rewind(length, isReachable);
    };
    if (node.kind === "match") {
      for (const arm of node.arms) branch(arm.guard, arm.body);
      if (node.arms.length === 0) after.arrive();
    } else {
      for (const { condition, body } of node.branches) {
        this.visit(condition);
        branch(undefined, body);
      }
      branch(undefined, node.otherwise);
    }
    (after.isReached ? after : afterErrors).resume();
  }

  #while({ condition, body }: While): void {
    const exit = new Junction(this.#trail);
    this.visit(condition);
    const isEndless = condition.kind === "literal" && condition.value === true;
    const isUnknown = kindOf(condition.type) === "invalid";
    if (!isEndless && !isUnknown) exit.arrive();
    this.#loopBody(body, exit);
    if (exit.isReached || isEndless) exit.resume();
  }

  /** Visits a body that may not run, where `break` leads to the given exit. */
  #loopBody(body: Block, exit: Junction<Fact> | undefined): void {
    const outer = this.#loop;
    this.#loop = exit && { exit, certain: Number.POSITIVE_INFINITY };
    this.#perhaps([body]);
    this.#loop = outer;
  }

  #tryBlock(node: ErrorBlock): void {
    const outer = this.#try;
    const after = new Junction(this.#trail);
    this.#try = after;
    this.#block(node.body, undefined);
    this.#try = outer;
    after.arrive();
    after.resume();
  }

  /** Inside, a failed variable counts as set, because whatever reads it is abandoned. Outside, it does not. */
  #collectBlock(node: ErrorBlock): void {
    const outer = this.#collect;
    const loop = this.#loop;
    const certainInLoop = loop?.certain ?? 0;
    const collect: Collect = { loop, statementStart: 0, certain: undefined };
    this.#collect = collect;
    this.#block(node.body, collect);
    this.#collect = outer;
    if (loop) loop.certain = certainInLoop;
    if (collect.certain === undefined) return;
    this.#variables.doubtFrom(collect.certain);
    this.#trail.rewind(collect.certain, true);
  }

  #recordFailure(): void {
    const collect = this.#collect;
    if (!collect || !this.#trail.isReachable) return;
    collect.certain ??= collect.statementStart;
    if (collect.loop) collect.loop.certain = Math.min(collect.loop.certain, collect.certain);
  }
}

/** Writing `unreachable` where no path leads is no mistake. */
function saysUnreachable(node: TreeNode): boolean {
  const value = node.kind === "expression" ? node.value : node;
  return value.kind === "call" && value.callee.kind === "library" && value.callee.name === "unreachable";
}

function endsInError(block: Block): boolean {
  const last = block.value ?? block.statements.at(-1);
  return (last?.kind === "expression" ? last.value : last)?.kind === "invalid";
}
