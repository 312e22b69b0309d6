import { catching, defineNodes, execute, Jump } from "../node.ts";
import { Exit } from "../run.ts";
import { operand, suite } from "../text.ts";
import { fail, succeeded } from "../values.ts";

defineNodes({
  propagate: {
    print: ({ value }) => `${operand(value)}?`,
    *run({ value }, scope) {
      const outcome = yield* execute(value, scope);
      if (!succeeded(outcome)) throw new Jump("failure", outcome);
      return outcome.fields[0];
    },
  },
  try: {
    print: ({ body }) => `${suite("try", body)}\nend`,
    run: ({ body }, scope) => catching(["failure"], execute(body, scope)),
  },
  panic: {
    print: ({ message }) => `panic("${message}")`,
    act: ({ message }) => fail(message),
  },
  exit: {
    print: ({ status }) => `exit(${status})`,
    act({ status }) {
      throw new Exit(status);
    },
  },
});
