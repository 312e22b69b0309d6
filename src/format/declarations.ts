import type { Span } from "../source/span.ts";
import type {
  ClassDeclaration,
  ConstructorDeclaration,
  Declaration,
  ExternFunction,
  ModulePath,
  Name,
  NamesImport,
  TypeParameter,
} from "../syntax/tree.ts";
import { printMembers, printStatementBlock } from "./blocks.ts";
import { type Doc, fill, group, indent, join, line } from "./doc.ts";
import { printFunction, printInitialiser, printSignature } from "./functions.ts";
import { bracketed, piece, printPiece } from "./layout.ts";
import { printFieldName, printVerbatim } from "./literals.ts";
import type { Source } from "./source.ts";
import { printAnnotation, printPath, printType, printTypeParameters, typedField } from "./types.ts";

interface TypeHead extends Span {
  readonly name: Name;
  readonly typeParameters: readonly TypeParameter[];
}

export function printDeclaration(source: Source, node: Declaration): Doc {
  const head = ({ name, typeParameters }: TypeHead): Doc => [
    name.text,
    printTypeParameters(source, name.end, typeParameters),
  ];
  const after = (header: Span): Span => ({ start: header.end, end: node.end });
  switch (node.kind) {
    case "function":
      return printFunction(source, node);
    case "data":
      return [
        "data ",
        head(node),
        printMembers(source, after(node.name), node.constructors, (item) => printConstructor(source, item)),
      ];
    case "alias":
      return ["type ", head(node), " = ", printType(source, node.type)];
    case "class":
      return [
        "class ",
        head(node),
        printMembers(source, after(node.name), node.members, (item) => printMember(source, item)),
      ];
    case "trait":
      return [
        "trait ",
        node.name.text,
        printMembers(source, after(node.name), node.methods, (item) =>
          "body" in item ? printFunction(source, item) : printSignature(source, item),
        ),
      ];
    case "impl":
      return [
        ["impl", printTypeParameters(source, node.start, node.typeParameters), " ", printType(source, node.trait)],
        [" for ", printType(source, node.type)],
        printMembers(source, after(node.type), node.methods, (item) => printFunction(source, item)),
      ];
    case "test":
      return ["test ", node.name.text, "()", printStatementBlock(source, node.body)];
    case "import":
      return ["import ", printModulePath(source, node.path), printAlias(node.alias)];
    case "importNames":
      return ["from ", printModulePath(source, node.path), ` ${node.verb} `, printImportedNames(source, node)];
    case "externFunction":
      return ["extern ", printSignature(source, node.signature), printExternSource(source, node.source)];
    case "externType":
      return ["extern type ", head(node)];
  }
}

function printConstructor(source: Source, node: ConstructorDeclaration): Doc {
  const fields = node.fields.map((field) => typedField(source, field));
  const text = node.text ? [" = ", printVerbatim(source, node.text)] : "";
  if (node.form === "listed") return ["| ", join(" ", [node.name.text, ...fields.map(printPiece)]), text];
  return ["| ", node.name.text, bracketed(source, node, "()", fields, printPiece), text];
}

function printMember(source: Source, node: ClassDeclaration["members"][number]): Doc {
  if (node.kind === "function") return printFunction(source, node);
  const keyword = node.isMutable ? "var " : "val ";
  return [
    keyword,
    printFieldName(source, node.name),
    printAnnotation(source, node.type),
    printInitialiser(source, node.defaultValue),
  ];
}

function printModulePath(source: Source, { quoted, dots, parts }: ModulePath): Doc {
  return quoted ? printVerbatim(source, quoted) : ".".repeat(dots) + printPath(parts);
}

function printAlias(alias: Name | undefined): string {
  return alias === undefined ? "" : ` as ${alias.text}`;
}

/** Parentheses are kept only to hold comments. */
function printImportedNames(source: Source, node: NamesImport): Doc {
  const names = node.names.map(({ name, alias }) => piece(name, alias ?? name, () => name.text + printAlias(alias)));
  const span = { start: node.path.end, end: node.end };
  if (source.hasCommentsAround(span, names)) return bracketed(source, span, "()", names, printPiece);
  return indent(
    fill(
      join(
        line,
        names.map((name) => [name.print(), name === names.at(-1) ? "" : ","]),
      ),
    ),
  );
}

function printExternSource(source: Source, origin: ExternFunction["source"]): Doc {
  if (origin.kind === "invalid") return printVerbatim(source, origin);
  if (origin.kind === "inline") return [" =", group(indent([line, printVerbatim(source, origin.code)]))];
  return [" from ", printVerbatim(source, origin.specifier), printAlias(origin.exportName)];
}
