import { FailedPlaces } from "../failed-places.ts";
import { catching, defineNodes, execute } from "../node.ts";
import { Scope } from "../scope.ts";
import { suite } from "../text.ts";
import { data, undecided } from "../values.ts";
import { withDefers } from "./blocks.ts";

function* gather({ statements, value }, scope) {
  const errors = [];
  const failed = new FailedPlaces();
  function* attempt(node) {
    // A later statement may assign the variable, though this one fails to give it a value.
    if (node.kind === "declare") scope.declare(node.pattern.variable, undefined);
    const verdict = failed.areReadBy(node);
    if (verdict === "yes" || (verdict === "perhaps" && scope.run.choose(2) === 0)) {
      // Deferred code would have assigned only at the end, so only other deferred code could miss that.
      if (node.kind !== "defer") return failed.abandon(node);
      return scope.deferred.length > 0 ? undecided() : undefined;
    }
    failed.overwrite(node);
    return yield* catching(["failure"], execute(node, scope), (jump) => {
      errors.push(jump.value.fields[0]);
      failed.abandon(node);
    });
  }
  try {
    for (const statement of statements) yield* attempt(statement);
    const result = errors.length === 0 ? yield* attempt(value) : undefined;
    return errors.length === 0 ? data("Ok", result) : data("Err", errors);
  } finally {
    // The manual does not say what becomes of deferred code when something that it reads fails later.
    if (scope.deferred.some((body) => failed.areReadBy(body) !== "no")) undecided();
  }
}

defineNodes({
  collect: {
    print: ({ body }) => `${suite("collect", body)}\nend`,
    run({ body }, outer) {
      const scope = new Scope(outer);
      return withDefers(scope, gather(body, scope));
    },
  },
});
