import type { Report } from "../../diagnostics/diagnostic.ts";
import { specialMethod } from "../../diagnostics/messages/lints.ts";
import { privateMember, unfinishedInstance } from "../../diagnostics/messages/members.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Span } from "../../source/span.ts";
import type { AnySymbol, CallableSymbol, NominalSymbol, TraitSymbol } from "../symbols.ts";
import type { CheckedModule, ClassDeclaration, Label } from "../tree.ts";
import { resolve } from "../types.ts";
import { forEachChild, type TreeNode } from "../walk.ts";

export function checkClass(node: ClassDeclaration, report: Report): void {
  for (const { symbol } of node.methods)
    if (/^__\w+__$/.test(symbol.name)) report(specialMethod(symbol.span, symbol.name));
  if (node.self?.isRead) checkUsesOfSelf(node, report);
}

/** A default may reach the fields above it, and nothing else of the instance. */
function checkUsesOfSelf({ symbol: { fields }, defaults, self }: ClassDeclaration, report: Report): void {
  const isSelf = (node: TreeNode): boolean => node.kind === "variable" && node.variable === self;
  for (const [field, value] of defaults) {
    const reach = (span: Span, name: string): void => {
      if (fields.findIndex((other) => other.name === name) >= fields.indexOf(field))
        report(unfinishedInstance(span, field.name, name));
    };
    const visit = (node: TreeNode): void => {
      if (node.kind === "field" && isSelf(node.subject)) reach(node, node.name);
      else if (node.kind === "assign" && node.target.kind === "fieldTarget" && isSelf(node.target.subject)) {
        reach(node.target, node.target.field.name);
        visit(node.value);
      } else if (isSelf(node)) report(unfinishedInstance(node, field.name, undefined));
      else if (node.kind !== "invalid") forEachChild(node, visit);
    };
    visit(value);
  }
}

/** Finds the uses of constructors, fields and methods that another module has marked with a `_`. */
export function checkPrivateMembers({ file, earlier, occurrences, labels }: CheckedModule, report: Report): void {
  const isOurs = (home: SourceFile | undefined): boolean => !home || home === file || !!earlier?.entries.has(home);
  const reported = new Set<number>();
  const check = (span: Span, what: string, name: string, owner: NominalSymbol | TraitSymbol | undefined): void => {
    if (!owner || owner.kind === "externType" || isOurs(owner.file) || reported.has(span.start)) return;
    reported.add(span.start);
    report(privateMember(span, what, name, owner.name));
  };
  for (const use of occurrences) {
    const { symbol, role } = use;
    if (role === "use" && symbol.name.startsWith("_"))
      check(use, symbol.kind === "constructor" ? "constructor" : "method", symbol.name, ownerOfMember(symbol));
  }
  for (const label of labels)
    if (label.name.text.startsWith("_")) check(label.name, "field", label.name.text, ownerOfField(label));
}

function ownerOfMember(symbol: AnySymbol): NominalSymbol | TraitSymbol | undefined {
  if (symbol.kind === "constructor") return symbol.data;
  if (symbol.kind === "traitMethod") return symbol.trait;
  return symbol.kind === "function" && symbol.container?.kind === "class" ? symbol.container : undefined;
}

function ownerOfField(label: Label): NominalSymbol | undefined {
  if ("callee" in label) return madeBy(label.callee);
  const type = resolve(label.type);
  return type.kind === "nominal" ? type.symbol : undefined;
}

function madeBy(callee: CallableSymbol): NominalSymbol | undefined {
  if (callee.kind === "constructor") return callee.data;
  return callee.kind === "class" ? callee : undefined;
}
