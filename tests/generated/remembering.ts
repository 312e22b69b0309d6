// Edits a project at random. With what the last compilation has left, each must give what a clean one does.

import { createHash } from "node:crypto";
import fc from "fast-check";
import { compileProgram } from "../../src/compile.ts";
import { renderDiagnostic } from "../../src/diagnostics/render.ts";
import { memoryHost } from "../../src/modules/memory-host.ts";
import { programs, rolls, shownAsText } from "./cases.ts";

/** For the functions of the module `part`. Some have a say in what its importers see. */
const BODIES = [
  "1",
  "2 + LIMIT",
  "count += 1\n    count",
  'names.append("a")\n    1',
  "names.append(2.5)\n    1",
  "val unused = 1\n    2",
  "missing",
  "val later = async lambda (): 1 end\n    val _ = later()\n    1",
  "class Local: end\n    names.append(Local())\n    1",
  "len(TITLE) + count",
  "(1",
  "hooks[0]()",
  "hooks[0]()",
  "inner()",
  "inner()",
];

const TOPS = [
  "",
  "",
  "",
  "print_line(first())",

  "async def pause(): end\nawait pause()",
  "val lost = parse_int('1')",
];

const part = ([a, b, top, limit, shown]) => `val LIMIT = ${limit % 4 === 0 ? "3.5" : 3}
val TITLE = "ab"
var count = 0
val names = []
val hooks: List[fn() -> Int] = []
var late: Int${limit % 3 === 0 ? "" : " = 1"}
def inner() -> Int: late end
data Item: | Item(size: Int) end
impl Show for Item:
    def show(self) -> String: ${shown % 2 ? "TITLE" : '"item"'} end
end
def first() -> Real:
    ${BODIES[a % BODIES.length]}
end
def second(item: Item, extra: Int = ${shown % 3}) -> Real:
    ${BODIES[b % BODIES.length]}
end
${TOPS[top % TOPS.length]}
`;

const USES = [
  "print_line(part.first(), part.count, part.LIMIT / 2, part.names)",
  "for i in range(2): print_line(part.TITLE[i], part.count + if i > 0: 1 else: 2 end) end",
  "var n = 0\npart.hooks.append(lambda: n)\nprint_line(collect:\n    n = parse_int('x')?\n    print_line(part.first())\nend)",
  "from collections import Deque\ndef queue() -> Deque[String]: Deque(part.TITLE) end\nprint_line(queue().pop())",
  "print_line(middle.item().second(), middle.item() == middle.item())",
];

const middle = (roll) =>
  `import part\ndef item() -> part.Item: part.Item(${roll % 3}) end\n${roll % 5 === 0 ? "" : "val extra = part.names"}\n`;
const user = (roll) =>
  `${roll % 3 ? "" : "import last\n"}import part\nimport middle\nimport last\n${USES[roll % USES.length]}\n`;

function changeNumber(text: string, roll: number) {
  const numbers = [...text.matchAll(/\b\d+\b/g)];
  const found = numbers[roll % numbers.length];
  return found ? `${text.slice(0, found.index)}${roll % 97}${text.slice(found.index + found[0].length)}` : text;
}

/** The states of a project: a generated program, and beside it modules that are made to tempt the cache. */
function historyOf({ files: generated }, dice: number[][]) {
  let choices = [0, 0, 0, dice[1][2], 0];
  let files = {
    ...generated,
    "part.rpy": part(choices),
    "middle.rpy": middle(1),
    "user.rpy": user(dice[0][2]),
    "last.rpy": "",
  };
  let options = { folder: "out", isBundled: false };
  const states = [{ files, options }];
  for (const [kind, which, roll] of dice) {
    const names = Object.keys(generated);
    const name = names[which % names.length];
    const edits = [
      () => ({ [name]: changeNumber(files[name], roll) }),
      () => ({ [name]: `# moved\n${generated[name]}` }),
      () => ({ "middle.rpy": middle(roll) }),
      () => ({ "user.rpy": user(roll) }),
      () => ({ "last.rpy": roll % 2 ? "import part\n" : "print_line(1)\n" }),
      () => {
        options = { folder: roll % 2 ? "out" : "elsewhere", isBundled: which % 2 === 0 };
        return {};
      },
    ];
    if (!edits[kind % 12]) choices = choices.with(which % 2 ? 0 : which % choices.length, roll);
    files = { ...files, "part.rpy": part(choices), ...edits[kind % 12]?.() };
    states.push({ files, options });
  }
  return shownAsText({ states, text: states.map((state) => JSON.stringify(state)).join("\n") });
}

export const histories = fc
  .tuple(programs, fc.array(rolls(3, 3), { minLength: 5, maxLength: 5 }))
  .map(([program, dice]) => historyOf(program, dice));

function compile({ files, options: { folder, isBundled } }, memory?) {
  // Only one module moves, so the others must notice that its specifier has changed.
  const outputOf = (path) => `${path === "part.rpy" ? folder : "out"}/${path.replace(/\.rpy$/, ".js")}`;
  const layout = { sourceOf: (path) => path, outputOf, runtimeSpecifier: () => "runtime" };
  const { modules, outputs } = compileProgram(["main.rpy", "user.rpy"], memoryHost(files), {
    layout,
    isBundled,
    declarations: true,
    memory,
  });
  const result = {
    diagnostics: modules.flatMap(({ file, diagnostics }) => diagnostics.map((it) => renderDiagnostic(file, it))),
    outputs: outputs.map(({ path, code, map, declarations }) => ({ path, code, map, declarations })),
  };
  return { result: JSON.stringify(result, undefined, 1), spared: modules.filter(({ checked }) => !checked).length };
}

export function checkRemembering({ states }) {
  const digest = (text) => createHash("sha1").update(text).digest("hex");
  let stored = "[]";
  let spared = 0;
  for (const [index, state] of states.entries()) {
    const memory = { modules: new Map(JSON.parse(stored)), isChanged: false, digest, declarationsHold: () => true };
    const [warm, clean] = [compile(state, memory), compile(state)];
    if (warm.result !== clean.result) {
      const [ours, theirs] = [warm, clean].map(({ result }) => result.split(/\\n|\n/));
      const line = ours.findIndex((text, place) => text !== theirs[place]);
      throw new Error(`State ${index} differs from a clean build:\n${ours[line]}\n${theirs[line]}`);
    }
    spared += warm.spared;
    stored = JSON.stringify([...memory.modules]);
  }
  return spared > 0 ? "spared" : "rebuilt";
}
