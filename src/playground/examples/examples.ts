import type { Program } from "../link.ts";
import countdown from "./countdown.rpy";
import mandelbrot from "./mandelbrot.rpy";
import panic from "./panic.rpy";
import results from "./results.rpy";
import shapes from "./shapes.rpy";
import traits from "./traits.rpy";
import wordsInput from "./words.in";
import words from "./words.rpy";

export const FIRST_EXAMPLE = "Data and matching";

export const EXAMPLES: ReadonlyMap<string, Program> = new Map([
  [FIRST_EXAMPLE, { source: shapes, input: "" }],
  ["Reading input", { source: words, input: wordsInput }],
  ["Errors as values", { source: results, input: "" }],
  ["Classes and traits", { source: traits, input: "" }],
  ["A panic", { source: panic, input: "" }],
  ["The Mandelbrot set", { source: mandelbrot, input: "" }],
  ["Async and JavaScript", { source: countdown, input: "" }],
]);
