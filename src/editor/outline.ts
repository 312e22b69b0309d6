import { showSignature, showType } from "../check/show-type.ts";
import type { Span } from "../source/span.ts";
import type * as Syntax from "../syntax/tree.ts";
import type { Module } from "./project.ts";

export interface OutlineEntry {
  readonly kind:
    | "function"
    | "method"
    | "test"
    | "variable"
    | "constant"
    | "field"
    | "data"
    | "constructor"
    | "class"
    | "trait"
    | "impl"
    | "type";
  readonly name: string;
  readonly detail: string | undefined;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly children: readonly OutlineEntry[];
}

type Kind = OutlineEntry["kind"];

/** The declarations of a module, each inside the one that holds it. Variables count only at top level. */
export function outlineOf({ file, syntax, checked }: Module): OutlineEntry[] {
  const declarations = checked.occurrences.filter(({ role }) => role === "declaration");
  const symbols = new Map(declarations.map(({ start, symbol }) => [start, symbol]));

  function entry(kind: Kind, name: Syntax.Name, span: Span, children: readonly OutlineEntry[] = []): OutlineEntry[] {
    const symbol = symbols.get(name.start);
    const type = symbol && "type" in symbol && symbol.type ? showType(symbol.type) : undefined;
    const detail = symbol && "signature" in symbol ? showSignature("", symbol.signature) : type;
    return name.text === "" ? [] : [{ kind, name: name.text, detail, span, nameSpan: name, children }];
  }

  function memberEntries(member: Syntax.FieldDeclaration | Syntax.FunctionDeclaration): OutlineEntry[] {
    if (member.kind === "field") return entry("field", member.name, member);
    return entry("method", member.signature.name, member, member.body.statements.flatMap(entriesOf));
  }

  function entriesOf(node: Syntax.Statement): OutlineEntry[] {
    switch (node.kind) {
      case "function":
        return entry("function", node.signature.name, node, node.body.statements.flatMap(entriesOf));
      case "externFunction":
        return entry("function", node.signature.name, node);
      case "test":
        return entry("test", node.name, node, node.body.statements.flatMap(entriesOf));
      case "data":
        return entry(
          "data",
          node.name,
          node,
          node.constructors.flatMap((it) => entry("constructor", it.name, it)),
        );
      case "class":
        return entry("class", node.name, node, node.members.flatMap(memberEntries));
      case "trait":
        return entry(
          "trait",
          node.name,
          node,
          node.methods.flatMap((it) => entry("method", ("body" in it ? it.signature : it).name, it)),
        );
      case "impl": {
        const { start, end } = node.trait;
        const text = `impl ${file.slice(node.trait)} for ${file.slice(node.type)}`;
        return entry("impl", { start, end, text }, node, node.methods.flatMap(memberEntries));
      }
      case "alias":
      case "externType":
        return entry("type", node.name, node);
      default:
        return [];
    }
  }

  const variables = [...(checked.scope.bindings?.values() ?? [])].flat().flatMap(({ variable }) => {
    if (variable.file !== file || variable.origin === "temporary") return [];
    const { span, name, isMutable } = variable;
    return entry(isMutable ? "variable" : "constant", { ...span, text: name }, span);
  });
  return [...variables, ...syntax.body.statements.flatMap(entriesOf)].sort((a, b) => a.span.start - b.span.start);
}
