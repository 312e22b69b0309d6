export interface Flags {
  readonly ignoresCase: boolean;
  readonly isAscii: boolean;
  readonly isMultiline: boolean;
  readonly dotTakesAll: boolean;
  readonly isVerbose: boolean;
}

/** Code points, both ends included. */
export type Range = readonly [low: number, high: number];

export interface CharacterSet {
  readonly kind: "set";
  readonly isNegated: boolean;
  readonly ranges: readonly Range[];
  /** The letters of `\d`, `\W` and their like. */
  readonly classes: readonly string[];
  readonly flags: Flags;
}

export interface Repeat {
  readonly kind: "repeat";
  readonly least: number;
  readonly most: number;
  readonly isLazy: boolean;
  readonly body: Node;
  readonly at: number;
}

export interface Group {
  readonly kind: "group";
  readonly number: number;
  readonly body: Node;
  readonly at: number;
}

export interface Look {
  readonly kind: "look";
  readonly isBehind: boolean;
  readonly isNegated: boolean;
  readonly body: Node;
  readonly at: number;
}

export type Node =
  | CharacterSet
  | Repeat
  | Group
  | Look
  | { readonly kind: "anchor"; readonly symbol: string; readonly flags: Flags }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Node[] }
  | { readonly kind: "atomic"; readonly body: Node }
  | { readonly kind: "reference"; readonly group: Group; readonly flags: Flags; readonly at: number };

/** Why a pattern is wrong, or has no faithful translation. `at` counts code points. */
export class Refusal {
  readonly reason: string;
  readonly at: number;

  constructor(reason: string, at: number) {
    this.reason = reason;
    this.at = at;
  }
}

export function childrenOf(node: Node): readonly Node[] {
  return "parts" in node ? node.parts : "body" in node ? [node.body] : [];
}

/** The node and all that it holds. */
export function nodesIn(node: Node): Node[] {
  return [node, ...childrenOf(node).flatMap(nodesIn)];
}

export function groupsIn(node: Node): Group[] {
  return nodesIn(node).filter((each) => each.kind === "group");
}

/** The fewest and the most characters that it can match. */
export function widthOf(node: Node): Range {
  switch (node.kind) {
    case "set":
      return [1, 1];
    case "anchor":
    case "look":
      return [0, 0];
    case "reference":
      return widthOf(node.group);
    case "sequence":
      return node.parts.map(widthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case "choice":
      return node.parts.map(widthOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case "repeat": {
      const [low, high] = widthOf(node.body);
      return [low * node.least, high && node.most && high * node.most];
    }
    default:
      return widthOf(node.body);
  }
}
