export { Exit } from "./exit.ts";
export { appendFile, fileExists, openRead, openWrite, readFile, writeFile } from "./files.ts";
export { input, inputInt, inputReal, readAll, readLine } from "./input.ts";
export { endOpenLine, flush, printErrorText, printText, printTextLine } from "./output.ts";
export { print, printError, printLine } from "./print.ts";
export { args, clock, exit } from "./process.ts";
export { describePanic } from "./report.ts";
export { deferFailed, start, startPlain, takeCharge } from "./start.ts";
export { declaredTests, test } from "./tests.ts";
