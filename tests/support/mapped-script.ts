import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { decode } from "@jridgewell/sourcemap-codec";

const isBefore = (a, b) => (a.lineNumber - b.lineNumber || a.columnNumber - b.columnNumber) < 0;

/** A script with its source map, read as Chrome DevTools reads one. Generated places are in the protocol's form. */
export class MappedScript {
  constructor(code, map) {
    this.lines = code.split("\n");
    this.segments = decode(map.mappings).flatMap((line, lineNumber) =>
      line.map(([columnNumber, source, sourceLine, column, name]) => ({
        lineNumber,
        columnNumber,
        file: source === undefined ? undefined : basename(decodeURIComponent(map.sources[source])),
        isIgnored: map.ignoreList?.includes(source) ?? false,
        line: sourceLine + 1,
        column,
        name: map.names[name],
      })),
    );
  }

  static read(path) {
    return new MappedScript(readFileSync(path, "utf8"), JSON.parse(readFileSync(`${path}.map`, "utf8")));
  }

  originOf(location) {
    return this.segments.findLast((segment) => !isBefore(location, segment));
  }

  /** Where a click beside a line asks for a breakpoint: the first code made from the line's leftmost mapped place. */
  breakpointFor(file, line) {
    const onLine = this.segments.filter((segment) => segment.file === file && segment.line === line);
    const [first] = onLine.sort((a, b) => a.column - b.column);
    return first && { lineNumber: first.lineNumber, columnNumber: first.columnNumber };
  }

  /** The places at which the script changes between ignored and shown. */
  ignoredEdges() {
    const edges = [];
    for (const [index, { lineNumber, columnNumber, isIgnored }] of this.segments.entries()) {
      if (isIgnored === (edges.length % 2 === 1)) continue;
      edges.push(index === 0 ? { lineNumber: 0, columnNumber: 0 } : { lineNumber, columnNumber });
    }
    return edges;
  }

  /** The source's name for a variable of a scope, or its own if the map gives none. */
  sourceNameOf(variable, { startLocation, endLocation }) {
    const found = this.segments.find((segment) => {
      if (segment.name === undefined) return false;
      if (startLocation && (isBefore(segment, startLocation) || isBefore(endLocation, segment))) return false;
      const text = this.lines[segment.lineNumber];
      const word = /^[\p{ID_Continue}$]+/u.exec(text.slice(segment.columnNumber, segment.columnNumber + 80));
      return word?.[0] === variable && text[segment.columnNumber - 1] !== ".";
    });
    return found?.name ?? variable;
  }
}
