import type { Name, TypeParameter, TypeSyntax } from "../syntax/tree.ts";
import { type Doc, join } from "./doc.ts";
import { bracketed, type Piece, piece, printPiece } from "./layout.ts";
import { printFieldName } from "./literals.ts";
import type { Source } from "./source.ts";

export function printPath(path: readonly Name[]): string {
  return path.map((name) => name.text).join(".");
}

export function printType(source: Source, type: TypeSyntax): Doc {
  const print = (inner: TypeSyntax): Doc => printType(source, inner);
  switch (type.kind) {
    case "namedType":
      return [
        printPath(type.path),
        type.arguments.length > 0 ? bracketed(source, type, "[]", type.arguments, print) : "",
      ];
    case "listType":
      return ["[", print(type.element), "]"];
    case "tupleType":
      return bracketed(source, type, "()", type.elements, print, type.elements.length === 1 ? { comma: "always" } : {});
    case "recordType":
      return bracketed(
        source,
        type,
        "{}",
        type.fields.map((field) => typedField(source, field)),
        printPiece,
      );
    case "functionType": {
      const span = { start: type.start, end: type.result?.start ?? type.end };
      return [
        type.hasKeyword ? "fn" : "",
        bracketed(source, span, "()", type.parameters, print),
        printResult(source, type.result),
      ];
    }
    case "invalid":
      return source.file.slice(type);
  }
}

export function typedField(
  source: Source,
  { name, type }: { readonly name: Name | undefined; readonly type: TypeSyntax },
): Piece {
  return piece(name ?? type, type, () => [
    name === undefined ? "" : [printFieldName(source, name), ": "],
    printType(source, type),
  ]);
}

export function printResult(source: Source, type: TypeSyntax | undefined): Doc {
  return type === undefined ? "" : [" -> ", printType(source, type)];
}

export function printAnnotation(source: Source, type: TypeSyntax | undefined): Doc {
  return type === undefined ? "" : [": ", printType(source, type)];
}

/** `start` lies before the opening bracket. */
export function printTypeParameters(source: Source, start: number, parameters: readonly TypeParameter[]): Doc {
  const last = parameters.at(-1);
  if (last === undefined) return "";
  const span = { start, end: last.end };
  return bracketed(source, span, "[]", parameters, ({ name, bounds }) => [
    name.text,
    bounds.length > 0 ? ": " : "",
    join(
      " + ",
      bounds.map((bound) => printType(source, bound)),
    ),
  ]);
}
