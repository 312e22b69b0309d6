import type * as ES from "estree";
import { mayHidePromise } from "../../check/inference/promises.ts";
import type { FunctionSymbol } from "../../check/symbols.ts";
import type { FunctionBody, FunctionDeclaration, Lambda, Parameter, TestDeclaration } from "../../check/tree.ts";
import { kindOf, UNIT } from "../../check/types.ts";
import type { Span } from "../../source/span.ts";
import { type Binding, temporary } from "../binding.ts";
import * as js from "../build.ts";
import { TailLoop } from "../calls/tail-call.ts";
import type { Context } from "../context.ts";
import { DISCARD_LAST, deliveredBy, RETURN } from "../destination.ts";
import { Frame } from "../frame.ts";
import { lowerBlock } from "../statements/block.ts";
import { finishReturns } from "../statements/return.ts";
import { asTask } from "../statements/task.ts";
import { captureRoot, implicitDeclarations, lowerFrameBody } from "../statements/variable.ts";
import { lowerParameters, type Slot } from "./parameters.ts";
import { bindWitnesses, boundsOf } from "./witness.ts";

type Header = Span & Pick<FunctionBody, "parameters" | "isGenerator">;

export function inNewFrame<T>(cx: Context, lower: () => T): T {
  const { frame, depth } = cx;
  cx.frame = new Frame();
  cx.depth = 0;
  const result = lower();
  cx.frame = frame;
  cx.depth = depth;
  return result;
}

export function lowerFunction(cx: Context, node: FunctionDeclaration): void {
  cx.emit(declareFunction(cx, node.symbol, node, () => lowerBody(cx, node)));
}

/** `emitBody` is called with the parameters in scope. */
export function declareFunction(
  cx: Context,
  symbol: FunctionSymbol,
  header: Header,
  emitBody: () => void,
): ES.FunctionDeclaration {
  const made = functionOf(cx, symbol, header, emitBody);
  return { ...made, type: "FunctionDeclaration", id: cx.declaration(symbol), origin: header.start };
}

export function lowerMethod(cx: Context, node: FunctionDeclaration): ES.FunctionExpression {
  return functionOf(cx, node.symbol, node, () => lowerBody(cx, node));
}

function functionOf(cx: Context, symbol: FunctionSymbol, header: Header, emitBody: () => void): ES.FunctionExpression {
  return inNewFrame(cx, () => {
    const witnesses = bindWitnesses(cx, boundsOf(symbol.signature.typeParameters));
    const loop = new TailLoop(cx, symbol, header.parameters, witnesses);
    if (!symbol.isAsync && !header.isGenerator) cx.frame.tailLoop = loop;
    cx.frame.enclosing = { continuable: loop.target };
    // The body comes first: whether it is a loop decides how the parameters are received.
    const statements = captureRoot(cx, emitBody);
    const self = symbol.container?.kind === "class" && !symbol.isStatic ? header.parameters[0]?.variable : undefined;
    const slots = header.parameters.slice(self ? 1 : 0).map((parameter) => slotOf(cx, parameter));
    // In the header a default could neither see `self` nor `await`.
    const isSimple = (!self && !symbol.isAsync) || slots.every(hasNoCode);
    const { params, entry, defaults } = lowerParameters(cx, slots, {
      offset: witnesses.length,
      allowsHeader: isSimple && !loop.isUsed,
      receiverOf: loop.isUsed ? (binding): Binding => loop.receiverOf(binding) : undefined,
    });
    if (self && (self.isRead || self.isReassigned || loop.isUsed)) {
      const id = js.name(loop.receiverOf(cx.bindingOf(self)));
      entry.unshift(
        js.glue(js.declare(loop.isUsed || self.isMutable ? "let" : "const", id, { type: "ThisExpression" })),
      );
    }
    // A generator would put off its defaults until its first element is asked for.
    const isWrapped = header.isGenerator === true && defaults.length > 0;
    const run = isWrapped ? wrappedGenerator(cx, symbol, statements, header) : statements;
    const own = loop.around([...implicitDeclarations(cx), ...defaults, ...run], cx.endOf(header));
    const body = symbol.isAsync && !symbol.isExtern ? asTask(cx, own) : own;
    return {
      type: "FunctionExpression",
      params: [...witnesses.map((witness) => js.name(loop.receiverOf(witness))), ...params],
      body: bodyBlock(cx, [...entry, ...body], header),
      async: symbol.isAsync,
      generator: header.isGenerator === true && !isWrapped,
    };
  });
}

function wrappedGenerator(
  cx: Context,
  { name }: FunctionSymbol,
  statements: ES.Statement[],
  whole: Span,
): ES.Statement[] {
  const id = js.name({ ...temporary("iterator"), sourceName: name });
  const body = bodyBlock(cx, statements, whole);
  return [
    { type: "FunctionDeclaration", id, params: [], body, generator: true, origin: whole.start },
    js.glue(js.returns(js.call(id, []))),
  ];
}

function slotOf(cx: Context, { variable, defaultValue }: Parameter): Slot {
  return { binding: cx.bindingOf(variable), type: variable.type, origin: variable.span.start, defaultValue };
}

function hasNoCode({ defaultValue }: Slot): boolean {
  return defaultValue === undefined || defaultValue.kind === "literal";
}

function lowerBody(cx: Context, node: Span & Pick<FunctionBody, "body" | "result" | "isAsync">): void {
  cx.frame.mayReturnPromise = node.isAsync && mayHidePromise(node.result);
  lowerBlock(cx, node.body, kindOf(node.result) === "Unit" ? DISCARD_LAST : RETURN);
  finishReturns(cx, cx.endOf(node));
}

function bodyBlock(cx: Context, statements: ES.Statement[], whole: Span): ES.BlockStatement {
  return { type: "BlockStatement", body: statements, endOrigin: cx.endOf(whole) };
}

export function lowerGenerator(cx: Context, node: Lambda): ES.FunctionExpression {
  const params = node.parameters.map(({ variable }) => cx.declaration(variable));
  const statements = inNewFrame(cx, () => lowerFrameBody(cx, () => lowerBody(cx, node)));
  return {
    type: "FunctionExpression",
    params,
    body: bodyBlock(cx, statements, node),
    generator: true,
    origin: node.start,
  };
}

export function lowerLambda(cx: Context, node: Lambda): ES.Expression {
  if (node.isGenerator) return lowerGenerator(cx, node);
  const params = node.parameters.map(({ variable }) => cx.declaration(variable));
  const own = inNewFrame(cx, () => lowerFrameBody(cx, () => lowerBody(cx, node)));
  const body = node.isAsync ? asTask(cx, own) : own;
  const [only] = body;
  const value = body.length === 1 && cx.isOnOneLine(node) ? deliveredBy(only, RETURN) : undefined;
  const lambda = js.at(node.start, js.arrow(params, value ?? [], node.isAsync));
  if (value === undefined) lambda.body = bodyBlock(cx, body, node);
  return lambda;
}

export function lowerTest(cx: Context, node: TestDeclaration): void {
  const test = inNewFrame(cx, (): ES.FunctionExpression => {
    const statements = lowerFrameBody(cx, () => lowerBody(cx, { ...node, result: UNIT, isAsync: false }));
    const id = js.name({ ...temporary("test"), sourceName: `test ${node.name}` });
    const body = bodyBlock(cx, cx.frame.hasAwait ? asTask(cx, statements) : statements, node);
    return { type: "FunctionExpression", id, params: [], body, async: cx.frame.hasAwait, origin: node.start };
  });
  cx.emit(js.glue(js.statement(cx.callHelper("test", [js.literal(node.name), test]))));
}
