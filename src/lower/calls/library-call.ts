import type * as ES from "estree";
import { isQuiet } from "../../check/analysis/effects.ts";
import type { LibrarySymbol } from "../../check/symbols.ts";
import type { Call, Expression } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { lowerBoundaryCall } from "../boundary/index.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { checkedPush } from "../expressions/collections.ts";
import { template } from "../expressions/format-string.ts";
import { lowerReduction } from "../expressions/generators.ts";
import { lowerOperands } from "../expressions/operands.ts";
import { hasPrimitiveKeys, mayBeUndefined, printsNatively } from "../representation.ts";
import { measuredBeforeLoop } from "../statements/loop-scope.ts";
import { inlineBits } from "./bits.ts";
import { lowerArguments } from "./call.ts";

const MATH_FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ["minInt", "min"],
  ["maxInt", "max"],
  ["minReal", "min"],
  ["maxReal", "max"],
  ["absNumber", "abs"],
]);

const ARRAY_METHODS: ReadonlyMap<string, string> = new Map([
  ["map", "map"],
  ["filter", "filter"],
  ["fold", "reduce"],
  ["any", "some"],
  ["all", "every"],
]);

export function lowerLibraryCall(cx: Context, node: Call, symbol: LibrarySymbol, isDiscarded: boolean): ES.Expression {
  const origin = node.calleeSpan.start;
  const { name, runtime } = symbol.entry;
  const fused = runtime === "unwrapOr" ? lowerGetOr(cx, node) : runtime && lowerReduction(cx, node, runtime);
  if (fused) return js.at(origin, fused);
  const args = lowerArguments(cx, node);
  if (runtime === "identity" && args[0]) return args[0];
  if (runtime !== undefined) {
    const written = inline(cx, node, runtime, args, isDiscarded);
    return js.at(origin, written ?? cx.callHelper(runtime, [...contextOf(cx, node, symbol), ...args]));
  }
  if (name === "debug.breakpoint") {
    cx.emit({ type: "DebuggerStatement", origin: node.start });
    return js.unit();
  }
  const result = lowerBoundaryCall(cx, node, args);
  if (result === undefined) throw new Error(`the library's \`${name}\` has no code`);
  return result;
}

/** The call, if it is one of the library function that this export of the runtime implements. */
export function callOfRuntime(node: Expression, runtime: string): Call | undefined {
  return node.kind === "call" && node.callee.kind === "library" && node.callee.entry.runtime === runtime
    ? node
    : undefined;
}

/** What JavaScript's own operations do as well, given the static types. */
function inline(
  cx: Context,
  node: Call,
  runtime: string,
  args: ES.Expression[],
  isDiscarded: boolean,
): ES.Expression | undefined {
  const [subject, ...others] = args;
  const math = MATH_FUNCTIONS.get(runtime);
  if (math) return js.callMethod(js.global("Math"), math, args);
  if (subject === undefined) return undefined;
  const method = ARRAY_METHODS.get(runtime);
  if (method && takesQuietLambda(node)) return js.callMethod(subject, method, others.toReversed());
  switch (runtime) {
    case "listLength":
      return js.member(subject, "length");
    case "textLength": {
      const measured = node.arguments[0] && measuredBeforeLoop(cx, node.arguments[0].value);
      return measured && js.part(measured, "length");
    }
    case "sizeOf":
      return js.member(subject, "size");
    case "append":
      return isDiscarded ? checkedPush(cx, subject, others) : undefined;
    case "show": {
      const text = textOf(node, args);
      return text === subject ? undefined : text;
    }
    case "print":
    case "printLine": {
      const text = textOf(node, args);
      return text && cx.callHelper(runtime === "print" ? "printText" : "printTextLine", [text]);
    }
    default:
      return inlineBits(cx, node, runtime, args);
  }
}

/** Engines inline the methods of arrays, but these differ from ours when the function changes the list. */
function takesQuietLambda({ arguments: args }: Call): boolean {
  const [list, callback] = [args[0], args.at(-1)];
  if (list?.position !== 0 || kindOf(list.value.type) !== "List" || callback?.position !== args.length - 1)
    return false;
  return callback.value.kind === "lambda" && isQuiet(callback.value.body);
}

/** The values joined by spaces, if that takes no general printing. */
function textOf(node: Call, args: ES.Expression[]): ES.Expression | undefined {
  const types = node.arguments.map(({ value }) =>
    value.kind === "convert" && value.conversion === "toAny" ? value.value.type : value.type,
  );
  if (!types.every(printsNatively)) return undefined;
  if (args.length === 1 && types.every((type) => kindOf(type) === "String")) return args[0];
  const texts = [""];
  const values: ES.Expression[] = [];
  for (const [index, value] of args.entries()) {
    if (index > 0) texts[values.length] += " ";
    if (value.type === "Literal") texts[values.length] += String(value.value);
    else texts[values.push(value)] = "";
  }
  return template(texts, values);
}

/** `get(…).unwrap_or(…)` without the `Maybe` between them. */
function lowerGetOr(cx: Context, node: Call): ES.Expression | undefined {
  const [maybe, fallback] = node.arguments;
  if (maybe?.position !== 0 || fallback === undefined || !isQuiet(fallback.value)) return undefined;
  if (cx.evaluated.has(maybe.value)) return undefined;
  const dictGet = callOfRuntime(maybe.value, "dictGet");
  const [collection, key] = (dictGet ?? callOfRuntime(maybe.value, "listGet"))?.arguments ?? [];
  if (collection?.position !== 0 || key === undefined) return undefined;
  const args = lowerOperands(cx, [collection.value, key.value, fallback.value]);
  const [dict = js.unit(), keyValue = js.unit(), otherwise = js.unit()] = args;
  if (hasPrimitiveKeys(collection.value.type) && !mayBeUndefined(node.type) && js.isRepeatable(otherwise)) {
    return js.logical("??", js.callMethod(dict, "get", [keyValue]), otherwise);
  }
  return cx.callHelper(dictGet ? "dictGetOr" : "listGetOr", args);
}

/** What an assertion or `debug.print` is told about the call itself. */
function contextOf(cx: Context, node: Call, { entry, signature }: LibrarySymbol): ES.Expression[] {
  const { file } = cx.module;
  if (entry.context === "place") {
    const { line, column } = file.positionAt(node.start);
    // The folder is left out, so that the output is the same wherever it is built.
    return [js.literal(`${file.path.split(/[\\/]/).at(-1)}:${line + 1}:${column + 1}`)];
  }
  if (entry.context !== "source") return [];
  return node.arguments
    .filter(({ position }) => signature.parameters[position]?.hasDefault === false)
    .sort((a, b) => a.position - b.position)
    .map(({ value }) => js.literal(file.slice(value).replace(/\r\n?/g, "\n")));
}
