/** A standard source map, version 3. */
export interface SourceMap {
  version: 3;
  /** Encoded URLs, relative to the map. */
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
  /** The indexes of the sources that debuggers and traces skip. */
  ignoreList?: number[];
}

/** A path with `/` between its parts, as a URL. One on another Windows drive starts with `file://`, which stays. */
export function encodePath(path: string): string {
  const [start = ""] = /^file:\/\/(\/[A-Za-z]:)?/.exec(path) ?? [];
  return start + path.slice(start.length).split("/").map(encodeURIComponent).join("/");
}

export function withLinkedMap(code: string, mapFileName: string): string {
  return withMapUrl(code, encodePath(mapFileName));
}

export function withInlineMap(code: string, map: SourceMap): string {
  return withMapUrl(code, `data:application/json;charset=utf-8;base64,${toBase64(JSON.stringify(map))}`);
}

/** A map that puts the whole of `code` on the ignore list, line by line, under the given name. */
export function ignoredMap(code: string, name: string): SourceMap {
  const lineEnds = code.split("\n").length - 1;
  return {
    version: 3,
    sources: [encodePath(name)],
    sourcesContent: [code],
    names: [],
    // Each segment after the first says: column 0, the same source, one line further down.
    mappings: `AAAA${";AACA".repeat(lineEnds)}`,
    ignoreList: [0],
  };
}

function withMapUrl(code: string, url: string): string {
  // Split, so that tools which search this file for the comment do not take it for this file's own.
  return `${code}//# ${"sourceMappingURL"}=${url}\n`;
}

const BYTES_PER_CALL = 4096;

function toBase64(text: string): string {
  const bytes = new TextEncoder().encode(text);
  let binary = "";
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + BYTES_PER_CALL));
  }
  return btoa(binary);
}
