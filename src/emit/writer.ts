import type { Node } from "estree";
import { SourceMapGenerator } from "source-map/lib/source-map-generator.js";
import type { Position, SourceFile } from "../source/source-file.ts";
import { firstOrigin, functionOf } from "./origins.ts";
import { encodePath, type SourceMap } from "./source-map.ts";

/** The origin of support code, which has no place in the source. */
const GLUE = -1;

const GLUE_SOURCE = "rpy-glue";
const GLUE_CONTENT = "// Support code that the compiler generated. It has no RPython source.\n";
const GLUE_POSITION = { line: 1, column: 0 };
const JS_LINE_END = /\r\n|[\n\r\u2028\u2029]/;

/** Collects generated text, and maps each piece to the origin and name in force when it is written. */
export class Writer {
  origin = GLUE;
  /** Inside a function that is all glue. A debugger skips a function only if every character of it is ignored. */
  isSealed = false;
  /** The last place in the source that text was mapped to. */
  lastOrigin = 0;
  name: string | undefined;
  depth = 0;
  column = 0;

  readonly #source: SourceFile;
  readonly #sourceUrl: string;
  readonly #mappings = new SourceMapGenerator({ skipValidation: true });
  readonly #lines: string[] = [];
  #text = "";
  #isHeld = false;
  #lead: number | undefined;
  #moved: { readonly node: Node; readonly origin: number } | undefined;
  #mappedOrigin: number | undefined;
  #mappedName: string | undefined;

  constructor(source: SourceFile, sourcePath: string) {
    this.#source = source;
    this.#sourceUrl = encodePath(sourcePath);
  }

  /** From here on, text maps to this node, if it says where it comes from. */
  enter(node: Node): void {
    if (this.isSealed) return;
    if (node === this.#moved?.node) {
      this.origin = this.#moved.origin;
      this.#moved = undefined;
      return;
    }
    const support = node.isGlue || node.origin === undefined ? functionOf(node) : undefined;
    if (support === undefined) {
      this.origin = node.origin ?? this.origin;
      return;
    }
    const inner = firstOrigin(support.body);
    this.isSealed = inner === undefined;
    this.origin = inner === undefined ? GLUE : (node.origin ?? inner);
  }

  /** The next time that the node is entered, it has this origin. */
  move(node: Node, origin: number): void {
    this.#moved = { node, origin };
  }

  /** The next text gets a mapping to this origin ahead of its own. Breakpoints find the first, and traces the last. */
  leadWith(origin: number): void {
    this.#lead = origin;
  }

  /** Writes text that holds no line end. */
  write(text: string): void {
    if (text === "") return;
    const hasMoved = this.origin !== this.#mappedOrigin || this.name !== this.#mappedName;
    if (hasMoved && !this.#isHeld) this.#addMapping();
    this.writeUnmapped(text);
  }

  /** The next piece of text on this line maps to the present origin, whichever node writes it. */
  hold(): void {
    this.#addMapping();
    this.#isHeld = true;
  }

  writeUnmapped(text: string): void {
    this.#isHeld = false;
    this.#text += text;
    this.column += text.length;
  }

  /** Writes text whose line ends are part of its meaning, so its lines are not indented. */
  writeVerbatim(text: string): void {
    for (const [index, line] of text.split(JS_LINE_END).entries()) {
      if (index > 0) this.endLine();
      this.write(line);
    }
  }

  endLine(): void {
    this.#lines.push(this.#text);
    this.#text = "";
    this.column = 0;
    this.#mappedOrigin = undefined;
  }

  newLine(): void {
    this.endLine();
    this.writeUnmapped("  ".repeat(this.depth));
  }

  finish(): { code: string; map: SourceMap } {
    const { sources, names, mappings } = this.#mappings.toJSON();
    if (!sources.includes(this.#sourceUrl)) sources.push(this.#sourceUrl);
    const sourcesContent = sources.map((url) => (url === GLUE_SOURCE ? GLUE_CONTENT : this.#source.text));
    const map: SourceMap = { version: 3, sources, sourcesContent, names, mappings };
    if (sources.includes(GLUE_SOURCE)) map.ignoreList = [sources.indexOf(GLUE_SOURCE)];
    return { code: [...this.#lines, this.#text].join("\n"), map };
  }

  #addMapping(): void {
    this.#mappedOrigin = this.origin;
    this.#mappedName = this.name;
    const generated = { line: this.#lines.length + 1, column: this.column };
    if (this.#lead !== undefined && this.#lead < this.origin) this.#mapToSource(generated, this.#lead, undefined);
    this.#lead = undefined;
    if (this.origin === GLUE) this.#mappings.addMapping({ generated, source: GLUE_SOURCE, original: GLUE_POSITION });
    else this.#mapToSource(generated, this.origin, this.name);
  }

  #mapToSource(generated: Position, origin: number, name: string | undefined): void {
    this.lastOrigin = origin;
    const { line, column } = this.#source.positionAt(origin);
    this.#mappings.addMapping({ generated, source: this.#sourceUrl, original: { line: line + 1, column }, name });
  }
}
