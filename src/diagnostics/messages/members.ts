import { defineMessage } from "../diagnostic.ts";

const METRES = "data Metres: | Metres(Real) end\n";

export const badOperator = defineMessage(
  {
    code: "E2140",
    title: "Operator that cannot be defined",
    explanation:
      "A module can define `+`, `-`, `*`, `/` and `%` with two parameters, and `-` with one, as functions outside any " +
      "class. One of the operands must be a data type or class that the module declares.",
    wrong: `${METRES}def *(a: String, b: Real) -> Metres: Metres(to_real(a) * b) end\n`,
    right: `${METRES}def *(a: Metres, b: Real) -> Metres:\n    val Metres(length) = a\n    Metres(length * b)\nend\n`,
  },
  (message: string, hint: string) => ({ message, hint }),
);

export const unfinishedInstance = defineMessage(
  {
    code: "E2141",
    title: "Default that needs the finished instance",
    explanation:
      "Fields get their values in order. While a default is computed, `self` has only the fields above it, so it can " +
      "neither be passed on nor have its methods called.",
    wrong: "class Tank:\n    var level: Int = self.size\n    val size: Int = 40\nend\n",
    right: "class Tank:\n    val size: Int = 40\n    var level: Int = self.size\nend\n",
  },
  (field: string, later: string | undefined) => ({
    message: later
      ? `the default of \`${field}\` uses \`${later}\`, which has no value yet`
      : `the default of \`${field}\` can use \`self\` only to reach the fields above it`,
    hint:
      later && later !== field
        ? `Declare \`${later}\` above \`${field}\`.`
        : "Make the instance in a function without `self`, which can finish it first.",
  }),
);

export const privateMember = defineMessage(
  {
    code: "W4040",
    title: "Use of another module's private member",
    explanation:
      "A constructor, field or method whose name starts with `_` belongs to the module that declares it, which may " +
      "rely on nothing else making or changing such values.",
    wrong: "from ids import Id\nprint_line(Id._Id(-1))",
    right: "from ids import next_id\nprint_line(next_id())",
    files: { "ids.rpy": "data Id: | _Id(Int) end\ndef next_id() -> Id: _Id(1) end" },
  },
  (what: string, name: string, owner: string) => ({
    message: `the ${what} \`${name}\` is private to the module that declares \`${owner}\``,
    hint: "Use that module's public functions, or drop the `_` there to make it public.",
  }),
);
