import { defineMessage } from "../diagnostic.ts";

const SHAPES = "def area(side: Int) -> Int: side * side end\n";

export const missingModule = defineMessage(
  {
    code: "E5001",
    title: "Module not found",
    explanation:
      "`import a.b` reads the file `a/b.rpy` in the folder of the importing file. Each leading dot after the first goes up one folder.",
    wrong: "import shape\nprint_line(shape.area(2))\n",
    right: "import shapes\nprint_line(shapes.area(2))\n",
    files: { "shapes.rpy": SHAPES },
  },
  (name: string, path: string, advice: string | undefined) => ({
    message: `cannot find the module \`${name}\`: there is no file \`${path}\``,
    hint:
      advice ??
      `A module is a \`.rpy\` file beside the file that imports it. A package is named in quotes: \`"${name}"\`.`,
  }),
);

export const importCycle = defineMessage(
  {
    code: "E5002",
    title: "Modules import each other",
    explanation:
      "A module runs after all those that it imports, so imports cannot lead back to where they began, directly or through others.",
    wrong: "import report\nprint_line(report.title)\n",
    right: "import settings\nprint_line(settings.name)\n",
    files: { "report.rpy": 'import main\nval title = "Sales"\n', "settings.rpy": 'val name = "Sales"\n' },
  },
  (cycle: readonly string[]) => ({
    message: `import cycle: ${cycle.join(" -> ")}`,
    hint:
      cycle.length === 2
        ? "A module cannot import itself. Remove the import, or rename this file if it hides the one you meant."
        : "Move what these modules share into a new one, which imports none of them.",
  }),
);

export const wrongLetterCase = defineMessage(
  {
    code: "W5009",
    title: "An import differs from its file in letter case",
    explanation:
      "The disks of Windows and macOS usually ignore letter case, so `import Shapes` finds `shapes.rpy` there. On Linux the same program does not compile.",
  },
  (name: string, path: string) => ({
    message: `this import differs in letter case from the file \`${path}\``,
    hint: `Write \`${name}\`. On Linux the module would not be found.`,
  }),
);

export const compilerFault = defineMessage(
  {
    code: "E5000",
    title: "The compiler itself failed",
    explanation:
      "The compiler met an exception of its own, or ran out of stack, so nothing was built. Writing the latest change in another way, in smaller expressions or with more type annotations, often gets round it. Please report it, with the file and the output of `rpy --version`.",
  },
  (reason: string) =>
    /call stack size|too much recursion/.test(reason)
      ? {
          message: "this file is nested too deeply to compile",
          hint: "Split its longest expression or its deepest block, using variables and functions.",
        }
      : {
          message: `the compiler failed on this file: ${reason}`,
          hint: "This is a fault in rpy, not in your program. Please report it, with this file.",
        },
);
