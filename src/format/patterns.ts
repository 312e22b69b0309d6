import type { ListPattern, Name, Pattern } from "../syntax/tree.ts";
import { type Doc, fill, indent, join, line } from "./doc.ts";
import { bracketed, type Piece, piece, printPiece } from "./layout.ts";
import { printFieldName, printLiteral } from "./literals.ts";
import type { Source } from "./source.ts";
import { printPath } from "./types.ts";

/** After `val`, `var` or `for` a lone name binds, so a lone constructor keeps its parentheses. */
export function printBindingPattern(source: Source, pattern: Pattern): Doc {
  const isLoneName = pattern.kind === "constructorPattern" && pattern.path.length === 1 && pattern.fields === undefined;
  return isLoneName ? ["(", printPattern(source, pattern), ")"] : printPattern(source, pattern);
}

export function printPattern(source: Source, pattern: Pattern): Doc {
  const print = (inner: Pattern): Doc => printPattern(source, inner);
  switch (pattern.kind) {
    case "wildcard":
    case "invalid":
      return source.file.slice(pattern);
    case "binding":
      return pattern.name.text;
    case "literalPattern":
      return printLiteral(source, pattern.literal);
    case "constructorPattern": {
      const fields = pattern.fields?.map((field) => fieldPiece(source, field));
      return [
        printPath(pattern.path),
        fields === undefined ? "" : bracketed(source, pattern, "()", fields, printPiece),
      ];
    }
    case "tuplePattern":
      if (pattern.elements.length === 1)
        return bracketed(source, pattern, "()", pattern.elements, print, { comma: "always" });
      if (pattern.start === pattern.elements[0]?.start) return join(", ", pattern.elements.map(print));
      return bracketed(source, pattern, "()", pattern.elements, print);
    case "listPattern":
      return printListPattern(source, pattern);
    case "recordPattern":
      return bracketed(
        source,
        pattern,
        "{}",
        pattern.fields.map((field) => fieldPiece(source, field)),
        printPiece,
      );
    case "alternatives": {
      const alternatives = pattern.alternatives.map((inner) =>
        isLoose(inner) ? ["(", print(inner), ")"] : print(inner),
      );
      const last = alternatives.length - 1;
      return indent(
        indent(
          fill(
            join(
              line,
              alternatives.map((doc, index) => (index < last ? [doc, " |"] : doc)),
            ),
          ),
        ),
      );
    }
    case "aliasPattern": {
      const inner = print(pattern.pattern);
      return [pattern.pattern.kind === "aliasPattern" ? ["(", inner, ")"] : inner, " as ", pattern.name.text];
    }
  }
}

function isLoose({ kind }: Pattern): boolean {
  return kind === "alternatives" || kind === "aliasPattern";
}

function fieldPiece(
  source: Source,
  { name, pattern }: { readonly name: Name | undefined; readonly pattern: Pattern },
): Piece {
  const label = name === undefined || name.start === pattern.start ? "" : [printFieldName(source, name), " = "];
  return piece(name ?? pattern, pattern, () => [label, printPattern(source, pattern)]);
}

function printListPattern(source: Source, pattern: ListPattern): Doc {
  const { before, rest, after } = pattern;
  const elements = rest === undefined ? before : [...before, rest, ...after];
  const pieces = elements.map((inner): Piece => {
    const start = source.file.text[inner.start - 1] === "*" ? inner.start - 1 : inner.start;
    return { start, end: inner.end, print: () => [inner === rest ? "*" : "", printPattern(source, inner)] };
  });
  return bracketed(source, pattern, "[]", pieces, printPiece);
}
