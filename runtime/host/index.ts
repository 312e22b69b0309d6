export * from "./debugger.ts";
export { countDefer, defers } from "./depth.ts";
export { deferFailed, runApart } from "./ending.ts";
export { Exit } from "./exit.ts";
export { appendFile, fileExists, openRead, openWrite, readFile, writeFile } from "./files.ts";
export { input, inputInt, inputReal, readAll, readLine } from "./input.ts";
export {
  finishOutput,
  flush,
  printErrorText,
  printText,
  printTextLine,
  skipOutput,
} from "./output.ts";
export * from "./print.ts";
export { args, clock, exit } from "./process.ts";
export { describePanic } from "./report.ts";
export { expectManyShapes } from "./shapes.ts";
export { start, startPlain, takeCharge } from "./start.ts";
export { calledBack, isolate, isolateAsync } from "./supervise.ts";
export { beginTask, beginTopLevel, started } from "./task.ts";
export { counters, countersOf, declaredTests, test } from "./tests.ts";
