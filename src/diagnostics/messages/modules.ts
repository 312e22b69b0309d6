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
    hint: advice ?? "A module is a `.rpy` file beside the file that imports it. JavaScript is reached with `extern`.",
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
