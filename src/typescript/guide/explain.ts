import {
  isCallExpression,
  isIdentifier,
  isNewExpression,
  isParameterDeclaration,
  isSatisfiesExpression,
  isSourceFile,
  isTypeAliasDeclaration,
  isTypeParameterDeclaration,
  isVariableDeclaration,
  type Node,
} from "typescript/ast";
import { type Checker, type Signature, SymbolFlags, type Symbol as TsSymbol, type Type } from "typescript/sync";
import type { DeclaredPlace, DeclaredSignature, Explanation, Topic } from "../../check/foreign/guide.ts";
import type { Handle } from "../../check/foreign/shape.ts";
import type { Inquiry, Session } from "../inquiry.ts";
import { word } from "../notebook.ts";
import type { Reading } from "../program.ts";
import { arityOf, isConstructed } from "../types.ts";
import { commentOf } from "./comments.ts";
import { spellHolder } from "./names.ts";
import { notate, notatePresent, notateTypeParameters } from "./notation.ts";

export function* explain(
  session: Session,
  topic: Topic | undefined,
  handle: Handle | undefined,
): Inquiry<Explanation | undefined> {
  const holder = topic ? spellHolder(session, topic.holder) : "undefined";
  const path = topic?.name === undefined ? holder : `${holder}.${word(topic.name)}`;
  const asValue = ` const $value = ${path};`;
  const asType = topic && "source" in topic.holder ? ` let $type: ${path};` : "";
  const whole = yield asValue + asType + (handle === undefined ? "" : ` let $result: $T${handle};`);
  const { checker } = whole;
  const value = whole.within(0, asValue.length);
  const symbols = [symbolAtEnd(value), symbolAtEnd(whole.within(asValue.length, asType.length))];
  const symbol = topic && symbols.find((it) => it !== undefined);
  const call = handle === undefined ? undefined : callBehind(session, whole, handle);
  const called = call && checker.getTypeAtLocation(call.expression);
  const type = called ?? (topic && value.faults.length === 0 ? value.typeOf("$value") : undefined);
  if (!type && !symbol) return undefined;

  const declarations = (symbol?.declarations ?? []).flatMap((it) => it.resolve() ?? []).filter(isTheirs(session));
  const signatures = type ? signaturesOf(type) : [];
  const explanation: Explanation = {
    type: type && notate(checker, type),
    asType:
      symbol && symbol.flags & SymbolFlags.Type ? typeHeading(topic?.name ?? symbol.name, declarations) : undefined,
    documentation: declarations.map((it) => commentOf(it).text).find(Boolean),
    places: declarations.map(placeOf),
    overloads: signatures.map((signature) => describeSignature(checker, signature)),
  };
  const resolved = call && checker.getResolvedSignature(call);
  if (!resolved) return explanation;
  const node = resolved.declaration?.resolve();
  const index = signatures.findIndex(({ declaration }) => declaration?.resolve() === node);
  const place = node && isTheirs(session)(node) ? placeOf(node) : undefined;
  return { ...explanation, chosen: { ...describeSignature(checker, resolved), index, place } };
}

/** What the last name of the one declaration in the probe leads to. */
function symbolAtEnd({ checker, find }: Reading): TsSymbol | undefined {
  const end = find(isVariableDeclaration)?.end;
  const name = find((node) => isIdentifier(node) && node.end === end);
  const symbol = name && checker.getSymbolAtLocation(name);
  const target = symbol && symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target?.declarations.length ? target : undefined;
}

/** The notebook keeps the type of a call's result as `typeof` the constant that holds it. */
function callBehind(
  { program }: Session,
  { project }: Reading,
  handle: Handle,
): (Node & { expression: Node }) | undefined {
  const declarationOf = (name: string | undefined): Node | undefined => {
    const search = (node: Node): Node | undefined =>
      (isVariableDeclaration(node) || isTypeAliasDeclaration(node)) && node.name.getText() === name
        ? node
        : node.forEachChild(search);
    return project.program.getSourceFile(program.file)?.forEachChild(search);
  };
  const constant = declarationOf(/\$v\d+/.exec(declarationOf(`$T${handle}`)?.getText() ?? "")?.[0]);
  const value = constant && isVariableDeclaration(constant) ? constant.initializer : undefined;
  const call = value && isSatisfiesExpression(value) ? value.expression : value;
  return call && (isCallExpression(call) || isNewExpression(call)) ? call : undefined;
}

/** The fields of a record that has come back through a type parameter are declared in the notebook. */
function isTheirs({ program }: Session): (declaration: Node) => boolean {
  return (declaration) => declaration.getSourceFile().fileName !== program.file;
}

function signaturesOf(type: Type): readonly Signature[] {
  return isConstructed(type) ? type.getConstructSignatures() : type.getCallSignatures();
}

function typeHeading(name: string, declarations: readonly Node[]): string {
  const generic = declarations.find(
    (it) => !it.forEachChild(isParameterDeclaration) && it.forEachChild(isTypeParameterDeclaration),
  );
  const names: string[] = [];
  generic?.forEachChild((child) => {
    if (isTypeParameterDeclaration(child)) names.push(child.name.text);
  });
  return names.length > 0 ? `${name}[${names.join(", ")}]` : name;
}

function placeOf(declaration: Node): DeclaredPlace {
  const { fileName: path, text } = declaration.getSourceFile();
  if (isSourceFile(declaration)) return { path, text, span: { start: 0, end: 0 } };
  const name: Node | undefined = Reflect.get(declaration, "name");
  const start = (name ?? declaration).getStart();
  return { path, text, span: { start, end: name?.end ?? start } };
}

function describeSignature(checker: Checker, signature: Signature): DeclaredSignature {
  const declaration = signature.declaration?.resolve();
  const comment = declaration && commentOf(declaration);
  const { least } = arityOf(checker, signature);
  const parameters = signature.getParameters().map((parameter, index, { length }) => {
    const type = checker.getTypeOfSymbol(parameter);
    const isRest = signature.hasRestParameter && index === length - 1;
    const element = isRest && checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
    const shown = isRest
      ? `${notate(checker, element ?? type)}, …`
      : index < least
        ? notate(checker, type)
        : `${notatePresent(checker, type)} = …`;
    // TypeScript numbers a parameter that is taken apart at once.
    const name = /^__\d+$/.test(parameter.name) ? "" : `${parameter.name}: `;
    return { text: name + shown, documentation: comment?.parameters.get(parameter.name) };
  });
  return {
    typeParameters: notateTypeParameters(checker, signature.getTypeParameters()),
    parameters,
    isVariadic: signature.hasRestParameter,
    result: notate(checker, signature.getReturnType()),
    documentation: comment?.text,
  };
}
