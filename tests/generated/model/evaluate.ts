import * as v from "./values.ts";

// The reference evaluator: it walks a generated program as the language describes it, and imports nothing from the
// compiler or its runtime. A variable is an object made by the generator, so two with one name are never confused.

const MOST_STEPS = 5000;
const DEEPEST_CALL = 60;

/** A `return`, `break` or `continue`, or a `?` that failed, on its way out. */
class Jump {
  constructor(kind, value) {
    this.kind = kind;
    this.value = value;
  }
}

class Scope {
  cells = new Map();
  deferred = [];

  constructor(parent, isFrame = false) {
    this.parent = parent;
    this.frame = isFrame ? this : parent.frame;
    this.run = parent.run;
  }

  holderOf(variable) {
    return this.cells.has(variable) ? this : this.parent.holderOf(variable);
  }

  get(variable) {
    return this.holderOf(variable).cells.get(variable);
  }

  set(variable, value) {
    (variable.isImplicit ? this.frame : this.holderOf(variable)).cells.set(variable, value);
  }
}

/** What the program prints and why it panics, or `undefined` if that cannot be said. */
export function evaluate(program) {
  const run = { output: "", deferredPanics: [], steps: 0, depth: 0 };
  const outcome = (panic) => ({ output: run.output, deferredPanics: run.deferredPanics, panic });
  try {
    execute(program, new Scope({ run }, true));
    return outcome(undefined);
  } catch (thrown) {
    if (thrown instanceof v.Undecided) return undefined;
    if (thrown instanceof v.Panic) return outcome(thrown.reason);
    if (thrown instanceof Jump) return outcome(v.quote(thrown.value).slice(0, 30));
    throw thrown;
  }
}

function execute(node, scope) {
  if (++scope.run.steps > MOST_STEPS) throw new v.Undecided();
  return RULES[node.kind](node, scope);
}

function catching(kinds, work, handle = (jump) => jump.value) {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Jump && kinds.includes(thrown.kind)) return handle(thrown);
    throw thrown;
  }
}

function runDeferred(body, scope) {
  try {
    execute(body, scope);
  } catch (thrown) {
    if (!(thrown instanceof v.Panic)) throw thrown;
    scope.run.deferredPanics.push(thrown.reason);
  }
}

function functionOf({ parameters, body }, scope) {
  return (...values) => {
    const frame = new Scope(scope, true);
    if (++scope.run.depth > DEEPEST_CALL) throw new v.Undecided();
    try {
      for (const [index, { variable, fallback }] of parameters.entries()) {
        frame.cells.set(variable, values[index] ?? execute(fallback, frame));
      }
      return catching(["return", "failure"], () => execute(body, frame));
    } finally {
      scope.run.depth--;
    }
  };
}

function matches(pattern, value, scope) {
  const all = (patterns, values) => patterns.every((part, index) => matches(part, values[index], scope));
  if (pattern.variable) scope.cells.set(pattern.variable, value);
  if (pattern.kind === "anything") return true;
  if (pattern.kind === "literal") return pattern.value === value;
  if (pattern.kind === "either") return pattern.parts.some((part) => matches(part, value, scope));
  if (pattern.kind === "tagged") return pattern.tag === value.tag && all(pattern.parts, value.fields);
  const { before, rest, after } = pattern;
  const restEnd = value.length - after.length;
  if (rest ? restEnd < before.length : restEnd !== before.length) return false;
  return (
    all(before, value) &&
    all(after, value.slice(restEnd)) &&
    (!rest || matches(rest, value.slice(before.length, restEnd), scope))
  );
}

/** Gives a scope for each round. A list is read as the loop goes, so that appended elements are seen. */
function* rounds({ pattern, over }, scope) {
  for (const item of execute(over, scope)) {
    const round = new Scope(scope);
    matches(pattern, item, round);
    yield round;
  }
}

/** Runs one round of a loop, and says whether the loop goes on. */
function goesOn(body, scope) {
  return catching(
    ["break", "continue"],
    () => [execute(body, scope)],
    (jump) => jump.kind === "continue",
  );
}

/** The variables that a statement mentions at any depth, and those of them that it declares or assigns. */
function variablesIn(node, found = { mentioned: [], written: [] }) {
  if (node.variable) found.mentioned.push(node.variable);
  if (node.variable && node.kind !== "variable") found.written.push(node.variable);
  for (const [key, part] of Object.entries(node)) {
    if (typeof part === "object" && part !== null && key !== "callee") variablesIn(part, found);
  }
  return found;
}

function collect({ body }, outer) {
  const scope = new Scope(outer);
  const errors = [];
  const failed = new Set();
  const attempt = (node) => {
    const { mentioned, written } = variablesIn(node);
    const abandon = (jump) => {
      if (jump) errors.push(jump.value.fields[0]);
      for (const variable of written) failed.add(variable);
    };
    return mentioned.some((one) => failed.has(one))
      ? abandon()
      : catching(["failure"], () => execute(node, scope), abandon);
  };
  for (const statement of body.statements) attempt(statement);
  const value = errors.length === 0 ? attempt(body.value) : undefined;
  return errors.length === 0 ? v.data("Ok", value) : v.data("Err", errors);
}

/** Evaluates the parts of an assignment's target, and gives the ways to read and to write it. */
function placeOf(target, scope) {
  if (target.variable) return [() => scope.get(target.variable), (value) => scope.set(target.variable, value)];
  const subject = execute(target.subject, scope);
  const [container, key] = target.index ? [subject, execute(target.index, scope)] : [subject.fields, 0n];
  return [() => v.itemOf(container, key), (value) => v.setItem(container, key, value)];
}

const ORDERS = { "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b };

const RULES = {
  literal: ({ value }) => value,
  variable: ({ variable }, scope) => scope.get(variable),
  operation: ({ operation, operands }, scope) => operation.meaning(...operands.map((one) => execute(one, scope))),
  format: ({ parts }, scope) => v.bounded(parts.map((part) => v.show(execute(part, scope))).join("~")),
  trace({ label, value }, scope) {
    const result = execute(value, scope);
    scope.run.output += `<${label}>`;
    return result;
  },
  and: ({ left, right }, scope) => execute(left, scope) && execute(right, scope),
  or: ({ left, right }, scope) => execute(left, scope) || execute(right, scope),
  chain({ first, links }, scope) {
    let right = execute(first, scope);
    return links.every(({ operator, operand }) => {
      const left = right;
      right = execute(operand, scope);
      return ORDERS[operator](left, right);
    });
  },
  lambda: functionOf,
  call({ callee, given }, scope) {
    const values = [];
    for (const { position, value } of given) if (value) values[position] = execute(value, scope);
    const hole = given.find(({ value }) => !value);
    const target = scope.get(callee);
    return hole ? (filling) => target(...Object.assign([...values], { [hole.position]: filling })) : target(...values);
  },
  propagate({ value }, scope) {
    const outcome = execute(value, scope);
    if (!v.succeeded(outcome)) throw new Jump("failure", outcome);
    return outcome.fields[0];
  },
  try: ({ body }, scope) => catching(["failure"], () => execute(body, scope)),
  collect,
  comprehension(node, scope) {
    const items = [];
    for (const round of rounds(node, scope)) {
      if (!node.condition || execute(node.condition, round)) items.push(execute(node.value, round));
    }
    return items;
  },
  range({ from, to, step }, scope) {
    const [start, end] = [execute(from, scope), execute(to, scope)];
    const items = [];
    for (let n = start; step > 0n ? n < end : n > end; n += step) v.bounded(items).push(n);
    return items;
  },
  if({ branches, otherwise }, scope) {
    const body = branches.find(({ condition }) => execute(condition, scope))?.body ?? otherwise;
    return body && execute(body, scope);
  },
  match({ subject, arms }, scope) {
    const value = execute(subject, scope);
    const inner = new Scope(scope);
    const arm = arms.find(({ pattern, guard }) => matches(pattern, value, inner) && (!guard || execute(guard, inner)));
    return execute(arm.body, inner);
  },
  block({ statements, value }, outer) {
    const scope = new Scope(outer);
    try {
      for (const statement of statements) execute(statement, scope);
      return value && execute(value, scope);
    } finally {
      for (const body of scope.deferred.reverse()) runDeferred(body, scope);
    }
  },
  print({ values }, scope) {
    const line = values.map((value) => execute(value, scope)).map(v.show);
    scope.run.output += `${line.join(" ")}\n`;
  },
  declare: ({ pattern, value }, scope) => matches(pattern, execute(value, scope), scope),
  assign({ target, operation, value }, scope) {
    const [read, write] = placeOf(target, scope);
    write(operation ? operation.meaning(read(), execute(value, scope)) : execute(value, scope));
  },
  extend({ list, value }, scope) {
    const items = execute(list, scope);
    v.bounded(items).push(...execute(value, scope));
  },
  assignBoth({ targets, values }, scope) {
    const results = values.map((value) => execute(value, scope));
    for (const [index, { variable }] of targets.entries()) scope.set(variable, results[index]);
  },
  while({ condition, body }, scope) {
    while (execute(condition, scope) && goesOn(body, scope));
  },
  for(node, scope) {
    for (const round of rounds(node, scope)) if (!goesOn(node.body, round)) break;
  },
  def: (node, scope) => scope.cells.set(node.callee, functionOf(node, scope)),
  defer: ({ body }, scope) => scope.deferred.push(body),
  jump({ keyword, value }, scope) {
    throw new Jump(keyword, value && execute(value, scope));
  },
  panic: ({ message }) => v.fail(message),
};
