import * as branches from "./branches.ts";
import * as calls from "./calls.ts";
import * as collect from "./collect.ts";
import * as conversions from "./conversions.ts";
import * as definitions from "./definitions.ts";
import * as failures from "./failures.ts";
import * as functionValues from "./function-values.ts";
import * as iterators from "./iterators.ts";
import * as lateTypes from "./late-types.ts";
import * as loops from "./loops.ts";
import * as operators from "./operators.ts";
import * as parts from "./parts.ts";
import * as tasks from "./tasks.ts";
import * as traits from "./traits.ts";
import * as variables from "./variables.ts";

/**
 * The areas of the language. An offer is `[weight, make]`, where a weight of `false` withdraws it. An area may export:
 *
 * - `expressions(type, context, isExpected)`: offers of an expression;
 * - `statements(context, nests)`: offers of a statement or a list of them, which may hold blocks if `nests`;
 * - `results(type, context)`: offers of a block's last expression;
 * - `leaves`: by type, a way to make a smallest expression, where no operation is a `defineConstruction` of it.
 */
export const GRAMMAR = [
  operators,
  variables,
  parts,
  conversions,
  branches,
  loops,
  iterators,
  definitions,
  calls,
  functionValues,
  failures,
  collect,
  tasks,
  traits,
  lateTypes,
];
