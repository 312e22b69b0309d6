import { originOf } from "./scope.ts";
import { literalOf } from "./show.ts";
import { holdsFunction } from "./types.ts";

// A place is a variable and a path of steps into it. A step is `.field`, `[literal]`, or undefined for another index.

function placeOf(node) {
  if (node.kind === "variable") return { variable: originOf(node.variable), path: [] };
  const outer = node.kind === "part" ? placeOf(node.subject) : undefined;
  const step = node.index ? node.index.kind === "literal" && `[${literalOf(node.index.value)}]` : `.${node.field}`;
  return outer && { ...outer, path: [...outer.path, step || undefined] };
}

const NOT_CODE = new Set(["variable", "callee", "operation"]);

/** The places that code reads, and those that it declares or assigns, judged from its text. */
class Uses {
  reads = [];
  writes = [];
  /** It can call something whose text is not known here. */
  hasUnknownCalls = false;
  #callees = new Set();
  #root;
  /** The values that inner blocks give a name. */
  #named = new Set();

  add(node, isCalled = false) {
    this.#root ??= node;
    if (node !== this.#root && (node.variable || node.kind === "declare")) this.#named.add(node.value);
    const place = placeOf(node);
    if (place) {
      this.reads.push({ ...place, isOnlyNamed: this.#named.has(node) });
      this.hasUnknownCalls ||= holdsFunction(place.variable.type);
      return this.#addIndexes(node, isCalled);
    }
    if (node.variable && !isCalled) this.writes.push({ variable: node.variable, path: [] });
    if (node.callee) this.#addCallee(node);
    const targets = node.targets ?? (node.target ? [node.target] : []);
    for (const target of targets) this.#addTarget(target, node.operator || node.kind === "extend", isCalled);
    for (const [key, part] of Object.entries(node)) {
      const isCode = typeof part === "object" && !NOT_CODE.has(key) && !key.startsWith("target");
      if (isCode) this.add(part, isCalled);
    }
    return this;
  }

  #addIndexes(node, isCalled) {
    for (let part = node; part.kind === "part"; part = part.subject) if (part.index) this.add(part.index, isCalled);
    return this;
  }

  /** What a called function assigns does not fail with the statement. */
  #addTarget(target, isAlsoRead, isCalled) {
    const place = placeOf(target);
    if (place && !isCalled) this.writes.push(place);
    if (!place || isAlsoRead) return this.add(target, isCalled);
    if (place.path.length > 0) this.reads.push({ ...place, isOnlyReached: true, isCalled });
    return this.#addIndexes(target, isCalled);
  }

  #addCallee({ callee, isRecursive }) {
    const { definition } = callee;
    if (!definition || isRecursive) this.hasUnknownCalls = true;
    else if (!this.#callees.has(definition)) {
      this.#callees.add(definition);
      this.add(definition.body, true);
      // A default is read only by a call that leaves its argument out.
      this.hasUnknownCalls ||= definition.parameters.some(({ fallback }) => fallback);
    }
  }
}

/** Whether one of two places is, or holds, the other. */
function overlap(one, other) {
  if (one.variable !== other.variable) return "no";
  const steps = one.path.slice(0, other.path.length).map((step, index) => [step, other.path[index]]);
  if (steps.every(([step, theirs]) => step && step === theirs)) return "yes";
  return steps.some(([step, theirs]) => step?.startsWith(".") && step !== theirs) ? "no" : "perhaps";
}

/** What the statements of one `collect` have failed to declare or assign. */
export class FailedPlaces {
  #places = [];

  abandon(statement) {
    this.#places.push(...new Uses().add(statement).writes);
  }

  /** The manual does not say whether a new value takes the mark off. */
  overwrite(statement) {
    if (this.#places.length === 0) return;
    const { writes } = new Uses().add(statement);
    for (const failed of this.#places) failed.isInDoubt ||= writes.some((place) => overlap(place, failed) !== "no");
  }

  /** "yes", "no", or "perhaps" where the language lets the statement be skipped or run. */
  areReadBy(statement) {
    if (this.#places.length === 0) return "no";
    const { reads, hasUnknownCalls } = new Uses().add(statement);
    const verdicts = this.#places.flatMap((failed) =>
      reads.map((read) => {
        const verdict = overlap(read, failed);
        // To assign a part is to read only what holds it.
        if (read.isOnlyReached && failed.path.length >= read.path.length) {
          return read.isCalled && read.variable === failed.variable ? "perhaps" : "no";
        }
        // What is then done with the name decides, which is not followed here.
        const isInDoubt = failed.isInDoubt || (read.isOnlyNamed && failed.path.length > read.path.length);
        return verdict === "yes" && isInDoubt ? "perhaps" : verdict;
      }),
    );
    if (verdicts.includes("yes")) return "yes";
    return hasUnknownCalls || verdicts.includes("perhaps") ? "perhaps" : "no";
  }
}
