/** A program whose modules would overlap if they ran as JavaScript's do. */
export const AWAITING = {
  "main.rpy": [
    "import middle",
    "from plain import count, bump",
    "import quick as _quick",
    'extern def name() -> String from "./shim.mjs"',
    "bump()",
    "print_line(middle.word, {count = count}, name())",
  ].join("\n"),
  "clock.rpy": 'extern def sleep(ms: Int) -> Promise[Unit] = "new Promise((done) => setTimeout(done, ms))"',
  "middle.rpy": 'import slow\nval word = slow.word\nprint_line("middle")',
  "slow.rpy":
    'import clock\nprint_line("slow starts")\nawait clock.sleep(30)\nprint_line("slow ends")\nval word = "main"',
  "plain.rpy": 'var count = 0\ndef bump(): count += 1 end\nprint_line("plain")',
  "quick.rpy": 'import clock\nawait clock.sleep(1)\nprint_line("quick")',
  "shim.mjs": 'export const name = () => "shim";',
};

export const AWAITING_OUTPUT = "slow starts\nslow ends\nmiddle\nplain\nquick\nmain {count = 1} shim\n";
