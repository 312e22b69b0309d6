import type * as ES from "estree";
import { isQuiet } from "../../check/analysis/effects.ts";
import type { Index, Slice, Target } from "../../check/tree.ts";
import { kindOf } from "../../check/types.ts";
import { isPath } from "../analysis/inert.ts";
import * as js from "../build.ts";
import type { Context } from "../context.ts";
import { isInInnermostLoop, loopTemporary, measuredBeforeLoop } from "../statements/loop-scope.ts";
import { withoutOverflowCheck } from "./arithmetic.ts";
import { lowerExpression } from "./expression.ts";
import { lowerOperands, lowerPair } from "./operands.ts";

export function lowerIndex(cx: Context, node: Index): ES.Expression {
  const kind = kindOf(node.subject.type);
  const measured = kind === "String" ? measuredBeforeLoop(cx, node.subject) : undefined;
  if (measured)
    return js.at(
      node.start,
      js.callMethod(measured, "at", [withoutOverflowCheck(cx, node.index, lowerExpression(cx, node.index))]),
    );
  const [subject, index] = lowerPair(cx, node.subject, node.index);
  if (kind === "String") return cx.callHelper("textAt", [subject, index], node.start);
  if (kind === "Dict") return cx.callHelper("dictAt", [subject, index], node.start);
  const canRepeat = cx.ranges.isInBounds(node) || js.isStable(subject) || (isPath(subject) && isQuiet(node.index));
  if (canRepeat) return js.element(subject, checkedPosition(cx, subject, index, node));
  // The one read in `at` meets every kind of array, and is slower for it.
  const row = loopTemporary(cx, "row");
  if (!row) return cx.callHelper("at", [subject, index], node.start);
  return js.element(js.assignment(js.name(row), subject), checkedPosition(cx, js.name(row), index, node));
}

/** The bounds check of reading or writing `list[index]` in place. The list is read once more, after the index. */
export function checkedPosition(
  cx: Context,
  list: ES.Expression,
  index: ES.Expression,
  node: Index | Target,
): ES.Expression {
  if (cx.ranges.isInBounds(node)) return index;
  const position = "index" in node ? withoutOverflowCheck(cx, node.index, index) : index;
  const length = js.member(js.withoutOrigin(list), "length");
  if (!("index" in node) || cx.ranges.of(node.index).low < 0 || !isInInnermostLoop(cx) || !isShort(position))
    return cx.callHelper("index", [position, length], node.start);
  // In a loop that an engine compiles while it runs, even a call that it inlines is looked up and checked each round.
  const again = js.withoutOrigin(position);
  return js.conditional(js.binary("<", position, length), again, cx.callHelper("index", [again, length], node.start));
}

/** `i` or `i + 1`: no harm comes of writing it three times. */
function isShort(position: ES.Expression): boolean {
  if (position.type !== "BinaryExpression") return position.type === "Identifier";
  return position.left.type === "Identifier" && position.right.type === "Literal";
}

export function lowerSlice(cx: Context, node: Slice): ES.Expression {
  const written = [node.subject, node.from, node.to, node.step].filter((part) => part !== undefined);
  const [subject = js.unit(), ...bounds] = lowerOperands(cx, written);
  if (node.step) {
    const all = [node.from, node.to, node.step].map((part) => (part && bounds.shift()) ?? js.unit());
    const helper = kindOf(node.subject.type) === "String" ? "textSliceBy" : "sliceBy";
    return cx.callHelper(helper, [subject, ...all], node.start);
  }
  if (node.to && !node.from) bounds.unshift(js.literal(0));
  if (kindOf(node.subject.type) === "String") return cx.callHelper("textSlice", [subject, ...bounds], node.start);
  return js.at(node.start, js.callMethod(subject, "slice", bounds));
}
