import type { DeclaredSignature, Explanation, Holder, Meaning, Topic } from "../check/foreign/guide.ts";
import { findImported, namesGlobals } from "../check/foreign/imports.ts";
import { asArrival } from "../check/foreign/nodes.ts";
import type { Handle, Source } from "../check/foreign/shape.ts";
import { Translator } from "../check/foreign/translator.ts";
import type { Imported } from "../check/foreign/tree.ts";
import { isForeign } from "../check/foreign/types.ts";
import type { CheckedModule } from "../check/tree.ts";
import type { Type } from "../check/types.ts";
import { forEachChild, type TreeNode } from "../check/walk.ts";
import type { Span } from "../source/span.ts";
import type { Call, ModulePath, Name } from "../syntax/tree.ts";
import { calleeName } from "./callees.ts";
import type { Description } from "./describe.ts";
import { mentionsAt } from "./mentions.ts";
import { importedBy, type Module } from "./project.ts";
import type { Suggestion } from "./suggestions.ts";
import { pathAt, touches } from "./syntax-path.ts";
import { contextAt, typeOf } from "./viewpoint.ts";

// What the editor shows of JavaScript's declarations.

const MOST_OVERLOADS = 4;

export function holderOf({ file, oracle }: CheckedModule, type: Type): Holder | undefined {
  if (!oracle || !isForeign(type)) return undefined;
  return { type: new Translator(file.path, oracle.symbols).shapeOf(type) };
}

/** Nothing for the import of a module of ours. */
export function sourceOf(module: Module, path: ModulePath): Source | undefined {
  if (importedBy(module, path)) return undefined;
  if (path.quoted) return { importer: module.file.path, specifier: path.quoted.value };
  return namesGlobals(path) ? "globals" : undefined;
}

export function topicOfImport({ source, name }: Imported): Topic {
  return { holder: { source, path: [] }, name };
}

/** What the names before the last one of a type or a pattern lead to, if the first is imported from JavaScript. */
export function holderOfPath(module: CheckedModule, [first, ...rest]: readonly Name[]): Holder | undefined {
  const imported = first && findImported(contextAt(module, first.start), first.text)?.imported;
  if (!imported) return undefined;
  const names = rest.slice(0, -1).map(({ text }) => text);
  return { source: imported.source, path: imported.name === undefined ? names : [imported.name, ...names] };
}

/** The type whose member the name is. Within a chain of members, the tree itself keeps none. */
export function ownerOfMember({ labels }: CheckedModule, name: Span): Type | undefined {
  const label = labels.find((it) => it.name.start === name.start && "type" in it && isForeign(it.type));
  return label && "type" in label ? label.type : undefined;
}

function topicOfName(module: Module, name: Name): Topic | undefined {
  const owner = ownerOfMember(module.checked, name);
  const holder = owner && holderOf(module.checked, owner);
  const targets = mentionsAt(module, name.start).map(({ target }) => target);
  const [imported] = targets.flatMap((it) => (it.kind === "variable" && it.imported) || []);
  if (imported) return topicOfImport(imported);
  return holder && { holder, name: name.text };
}

/** The exact type of the result, if JavaScript is what is called and it takes the arguments. */
function handleOfCall({ body }: CheckedModule, call: Call): Handle | undefined {
  const pending: TreeNode[] = [body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { raw, arrival } = (node.kind === "foreign" && node.end === call.end && asArrival(node)) || {};
    if (raw?.kind === "foreign" && raw.operation.kind === "call") return arrival?.exact;
    forEachChild(node, (child) => {
      if (child.start < call.end && call.end <= child.end) pending.push(child);
    });
  }
  return undefined;
}

export function explainCallee(module: Module, call: Call): Explanation | undefined {
  const { checked } = module;
  if (!checked.oracle) return undefined;
  const name = calleeName(checked, call);
  const type = typeOf(checked, call.callee) ?? (name && typeOfVariable(module, name));
  const holder = type && holderOf(checked, type);
  const topic = (name && topicOfName(module, name)) ?? (holder && { holder, name: undefined });
  const handle = handleOfCall(checked, call);
  return topic || handle !== undefined ? checked.oracle.guide?.explain(topic, handle) : undefined;
}

function typeOfVariable(module: Module, name: Name): Type | undefined {
  const target = mentionsAt(module, name.start)[0]?.target;
  return target && "type" in target ? target.type : undefined;
}

export interface ForeignName {
  readonly name: Name;
  readonly explanation: Explanation;
  readonly isType: boolean;
}

/** A name that JavaScript declares, or the quoted name of a module. */
export function foreignNameAt(module: Module, offset: number): ForeignName | undefined {
  const { checked, file } = module;
  const guide = checked.oracle?.guide;
  if (!guide) return undefined;
  const path = pathAt(module.syntax, offset);
  const [node] = path;
  const found = (name: Name, topic: Topic | undefined, call?: Handle): ForeignName | undefined => {
    const explanation = topic && guide.explain(topic, call);
    return explanation && { name, explanation, isType: node?.kind === "namedType" };
  };
  if ((node?.kind === "import" || node?.kind === "importNames") && node.path.quoted && touches(node.path, offset)) {
    const source = sourceOf(module, node.path);
    const name = { ...node.path, text: file.slice(node.path) };
    return found(name, source && { holder: { source, path: [] }, name: undefined });
  }
  if (node?.kind === "namedType" || node?.kind === "constructorPattern") {
    const index = node.path.findIndex((it) => touches(it, offset));
    const [name, holder] = [node.path[index], holderOfPath(checked, node.path.slice(0, index + 1))];
    if (name && holder && index > 0) return found(name, { holder, name: name.text });
  }
  const mention = mentionsAt(module, offset)[0];
  const name =
    checked.labels.find((it) => touches(it.name, offset))?.name ??
    (mention && { start: mention.start, end: mention.end, text: file.slice(mention) });
  if (!name) return undefined;
  const call = path.find((it) => it.kind === "call");
  const isCalled = call && calleeName(checked, call)?.start === name.start;
  return found(name, topicOfName(module, name), isCalled ? handleOfCall(checked, call) : undefined);
}

export function showDeclared(name: string, { typeParameters, parameters, result }: DeclaredSignature): string {
  const list = parameters.map(({ text }) => text).join(", ");
  return `${name}${typeParameters}(${list})${result === "Unit" ? "" : ` -> ${result}`}`;
}

export function describeForeign(name: string, explanation: Explanation, isType = false): Description {
  const { type, asType, overloads, chosen } = explanation;
  const documentation = chosen?.documentation ?? explanation.documentation ?? overloads[0]?.documentation;
  if (/^["']/.test(name)) return { code: `import ${name}`, documentation };
  if (type === undefined || (isType && asType)) return { code: asType ? `type ${asType}` : name, documentation };
  if (overloads.length === 0) return { code: `${name}: ${type}`, documentation };
  const shown = chosen ? [chosen] : overloads.slice(0, MOST_OVERLOADS);
  const more = overloads.length - shown.length;
  const lines = shown.map((signature) => `def ${showDeclared(name, signature)}`);
  if (more > 0) lines.push(`# and ${more} more ${more === 1 ? "overload" : "overloads"}`);
  return { code: lines.join("\n"), documentation };
}

/** A type may have hundreds of members, so each is described only when it is looked at. */
export function describeLater(
  { oracle }: CheckedModule,
  name: string,
  topic: Topic,
  wanted: Meaning,
): () => Description | undefined {
  return () => {
    const explanation = oracle?.guide?.explain(topic);
    return explanation && describeForeign(name, explanation, wanted === "types");
  };
}

export function foreignNames(module: CheckedModule, holder: Holder, wanted: Meaning): Suggestion[] {
  return (module.oracle?.guide?.namesIn(holder, wanted) ?? []).map((entry) => ({
    ...entry,
    describe: describeLater(module, entry.name, { holder, name: entry.name }, wanted),
  }));
}
