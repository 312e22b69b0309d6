// Finds the patterns to which JavaScript's engine would give another answer than Python's.

import { type Group, groupsIn, type Look, type Node, Refusal, type Repeat, widthOf } from "./tree.ts";

/**
 * Python ends a loop at a round that matches nothing, while JavaScript first tries every other way to match that round.
 * They agree if there is no other way left by then.
 */
function triesEmptyLast(node: Node): boolean {
  const [low, high] = widthOf(node);
  if (low > 0 || high === 0) return true;
  switch (node.kind) {
    case "sequence":
      return node.parts.every(triesEmptyLast);
    case "choice": {
      const [first, ...later] = node.parts.slice(node.parts.findIndex((part) => widthOf(part)[0] === 0));
      return first !== undefined && triesEmptyLast(first) && later.every((part) => widthOf(part)[1] === 0);
    }
    case "repeat":
      return (!node.isLazy || node.least === node.most) && triesEmptyLast(node.body);
    case "group":
      return triesEmptyLast(node.body);
    default:
      return true;
  }
}

function checkRepeat({ body, least, most, isLazy, at }: Repeat, setByBody: ReadonlySet<Group>): void {
  if (most <= 1) return;
  const groups = groupsIn(body);
  // JavaScript forgets at each round what the one before captured.
  const skipped = groups.find((group) => !setByBody.has(group));
  if (skipped) {
    throw new Refusal("a group that some rounds of a repeat skip is not supported: write it as `(?:…)`", skipped.at);
  }
  if (widthOf(body)[0] === 0 && least < most && (groups.length > 0 || !(isLazy || triesEmptyLast(body)))) {
    throw new Refusal("repeating what can match nothing is not supported here: make it match a character at least", at);
  }
}

function checkLook({ body, isBehind, isNegated, at }: Look): void {
  const [low, high] = widthOf(body);
  if (isBehind && low !== high) throw new Refusal("a look-behind must match a fixed number of characters", at);
  const [group] = isNegated ? groupsIn(body) : [];
  if (group) throw new Refusal("a group in a negative look-around is not supported: write it as `(?:…)`", group.at);
}

/** Throws a `Refusal`, or gives the groups that are sure to be set after the node. */
export function refuseDifferences(node: Node, before: ReadonlySet<Group>): ReadonlySet<Group> {
  switch (node.kind) {
    case "reference":
      // It would fail in Python, and match nothing in JavaScript.
      if (before.has(node.group)) return before;
      throw new Refusal("a reference to a group that may take no part in the match is not supported", node.at);
    case "sequence":
      return node.parts.reduce((set, part) => refuseDifferences(part, set), before);
    case "choice":
      for (const part of node.parts) refuseDifferences(part, before);
      return before;
    case "group":
      return new Set([...refuseDifferences(node.body, before), node]);
    case "repeat": {
      const after = refuseDifferences(node.body, before);
      checkRepeat(node, after);
      return node.least > 0 ? after : before;
    }
    case "look":
      checkLook(node);
      return refuseDifferences(node.body, before);
    case "atomic":
      return refuseDifferences(node.body, before);
    default:
      return before;
  }
}
