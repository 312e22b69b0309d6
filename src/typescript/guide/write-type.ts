import { isBuiltin } from "node:module";
import { dirname, relative, resolve, sep } from "node:path";
import {
  isIdentifier,
  isImportTypeNode,
  isIntersectionTypeNode,
  isLiteralTypeNode,
  isQualifiedName,
  isStringLiteral,
  isTypeQueryNode,
  isTypeReferenceNode,
  isVariableDeclaration,
  type Node,
  SyntaxKind,
} from "typescript/ast";
import { SymbolFlags, TypeFormatFlags } from "typescript/sync";
import type { Piece, WrittenType } from "../../check/foreign/guide.ts";
import type { Shape } from "../../check/foreign/shape.ts";
import { Constant, type Inquiry, probe, type Session } from "../inquiry.ts";
import { word } from "../notebook.ts";
import type { Reading } from "../program.ts";
import { someOf } from "../spell.ts";

const NAMELESS: WrittenType = { pieces: ["unknown"], isLoose: false, needs: [] };

/** TypeScript cuts a text short somewhere past this, whatever it is told. */
const LONGEST = 100_000;

const OPENING = "let ";

const FLAGS = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseTypeOfFunction | TypeFormatFlags.UseStructuralFallback;

const RENAMED: ReadonlyMap<string, string> = new Map([
  ["$Set", "Set"],
  ["$Iterator", "IterableIterator"],
  ["$Iterable", "Iterable"],
  ["$Dict", "Map"],
  ["$Present", "NonNullable"],
]);

const TIGHT: ReadonlySet<SyntaxKind> = new Set([
  SyntaxKind.TypeReference,
  SyntaxKind.ImportType,
  SyntaxKind.TypeLiteral,
  SyntaxKind.TupleType,
  SyntaxKind.ArrayType,
]);

/** Has TypeScript print the type, and then read what it printed, which shows each name in it and whether it can be used. */
export function* writeType(session: Session, shape: Shape, from: string): Inquiry<WrittenType> {
  const value = new Constant(session, someOf(session, shape));
  const first = yield probe(value);
  const file = first.project.program.getSourceFile(session.program.file);
  const printed = first.checker.typeToString(value.in(first).type, file, FLAGS);
  if (printed.length > LONGEST) return NAMELESS;
  const ascii = word(printed);
  // Our own numbered names would bring in their declarations, and seem to be usable.
  const reading =
    yield `${OPENING}$written${session.notebook.nextNumber()}: ${ascii.replace(/\$(?=[vTp]\d)/g, "$$$$")};`;
  const variable = reading.find(isVariableDeclaration);
  const written = variable && isVariableDeclaration(variable) ? variable.type : undefined;
  if (!variable || !written) return NAMELESS;
  const writer = new Writer(session, reading, variable.getStart() - OPENING.length, from);
  const pieces = writer.write(written);
  return pieces
    ? { pieces: pieces.map(unescaped), isLoose: !TIGHT.has(written.kind), needs: [...writer.needs] }
    : NAMELESS;
}

function unescaped(piece: Piece): Piece {
  if (typeof piece !== "string") return piece;
  return piece.replace(/\\(?:\\|u\{(\w+)\})/g, (all, code?: string) =>
    code ? String.fromCodePoint(Number.parseInt(code, 16)) : all,
  );
}

class Writer {
  readonly needs = new Set<WrittenType["needs"][number]>();
  readonly #session: Session;
  readonly #reading: Reading;
  /** Where the probe starts in the file. */
  readonly #start: number;
  readonly #from: string;

  constructor(session: Session, reading: Reading, start: number, from: string) {
    this.#from = from;
    this.#session = session;
    this.#reading = reading;
    this.#start = start;
  }

  /** Nothing for a type that other files cannot name. */
  write(node: Node): Piece[] | undefined {
    if (isIntersectionTypeNode(node) && node.types.some((it) => ownIdOf(it) !== undefined)) {
      // JavaScript sees only the strings of a data type that has them.
      const seen = node.types.filter((it) => ownIdOf(it) === undefined);
      if (seen.length === 1 && seen[0]?.getText().includes('"')) return this.write(seen[0]);
    }
    const id = ownIdOf(node);
    if (id !== undefined) return [{ kind: "own", id }];
    if (isTypeReferenceNode(node) || isTypeQueryNode(node)) {
      const name = isTypeReferenceNode(node) ? node.typeName : node.exprName;
      const root = rootOf(name);
      const piece = this.#isFaulty(root.getStart(), name.end) ? undefined : this.#name(root);
      return piece === undefined ? undefined : this.#copy(node, root, piece, root.getStart(), root.end);
    }
    if (isImportTypeNode(node) && isLiteralTypeNode(node.argument) && isStringLiteral(node.argument.literal)) {
      const end = (node.qualifier ?? node.argument).end;
      const piece = this.#isFaulty(node.getStart(), end) ? undefined : this.#module(node.argument.literal.text);
      const start = node.argument.getStart() - "import(".length;
      return piece === undefined
        ? undefined
        : this.#copy(node, node.argument, piece, start, node.argument.end + ")".length);
    }
    return this.#copy(node);
  }

  /** The text of a node with its parts rewritten, and a piece in place of a stretch that holds one of them. */
  #copy(node: Node, replaced?: Node, piece: Piece = "", start = node.getStart(), end = start): Piece[] {
    const { text } = node.getSourceFile();
    const pieces: Piece[] = [text.slice(node.getStart(), start), piece];
    let done = end;
    node.forEachChild((child) => {
      if (replaced && child.pos <= replaced.pos) return;
      // Unlike `unknown`, this meets the constraint of any type parameter.
      pieces.push(text.slice(done, child.getStart()), ...(this.write(child) ?? ["any"]));
      done = child.end;
    });
    return [...pieces, text.slice(done, node.end)].filter((it) => it !== "");
  }

  #isFaulty(start: number, end: number): boolean {
    return this.#reading.faults.some(({ pos }) => start <= this.#start + pos && this.#start + pos < end);
  }

  #name(root: Node): Piece | undefined {
    const name = root.getText();
    if (name === "$Int") return "number";
    const renamed = RENAMED.get(name);
    if (renamed) return { kind: "global", name: renamed };
    const source = this.#session.modules.sourceOf(name);
    if (source) return this.#piece(source.importer, source.specifier);
    const meaning = SymbolFlags.Type | SymbolFlags.Namespace | SymbolFlags.Value;
    const symbol = this.#reading.checker.resolveName(name, meaning, root);
    const paths = symbol?.declarations.map(({ path }) => path.toLowerCase()) ?? [];
    // A parameter, or a type parameter, of a signature in the type.
    if (paths.includes(this.#session.program.file.toLowerCase())) return name;
    if (paths.length > 0 && paths.every((path) => path.includes("/@types/node/"))) this.needs.add("node");
    if (paths.length > 0 && paths.every((path) => path.includes("/lib.dom."))) this.needs.add("dom");
    return { kind: "global", name };
  }

  /** TypeScript reaches a file that its package does not export by a path through `node_modules`. */
  #module(specifier: string): Piece | undefined {
    if (specifier.includes("node_modules/")) return undefined;
    const { program } = this.#session;
    const fileOf = (written: string): string | undefined =>
      program.resolve(written, dirname(program.file), "declarations");
    const file = fileOf(specifier);
    // It leaves out the extension, which Node needs.
    const whole = file && [".js", ".mjs", ".cjs"].map((it) => specifier + it).find((it) => fileOf(it) === file);
    return this.#piece(program.file, whole ?? specifier);
  }

  #piece(importer: string, specifier: string): Piece {
    if (isBuiltin(specifier) || specifier.startsWith("node:")) this.needs.add("node");
    if (!/^\.{0,2}\//.test(specifier)) return { kind: "module", specifier };
    const path = relative(dirname(this.#from), resolve(dirname(importer), specifier)).replaceAll(sep, "/");
    return { kind: "module", specifier: path.startsWith("../") ? path : `./${path}` };
  }
}

function rootOf(name: Node): Node {
  return isQualifiedName(name) ? rootOf(name.left) : name;
}

function ownIdOf(node: Node): string | undefined {
  if (!isTypeReferenceNode(node) || !isIdentifier(node.typeName) || node.typeName.text !== "$Own") return undefined;
  const [id] = node.typeArguments ?? [];
  return id && isLiteralTypeNode(id) && isStringLiteral(id.literal) ? id.literal.text : undefined;
}
