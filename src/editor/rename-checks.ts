import { findHeld } from "../check/inference/held-types.ts";
import type { Type } from "../check/types.ts";
import { forEachChild, type TreeNode } from "../check/walk.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { fileNameOf } from "../modules/paths.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import { type Mention, meaningOf, mentionsOf, recordFieldKey, spellingOf } from "./mentions.ts";
import type { Module } from "./project.ts";
import { tokensOf } from "./tokens.ts";
import { scopeAt } from "./viewpoint.ts";

/** Its message says why, to the user. */
export class RenameRefused extends Error {}

function lineOf(file: SourceFile, { start }: Span): string {
  return `line ${file.positionAt(start).line + 1} of ${fileNameOf(file.path)}`;
}

function errorsOf(module: Module): Diagnostic[] {
  return module.diagnostics.filter(({ severity }) => severity === "error");
}

/** The checker passes over faulty code, so a name there may be a use that it has not seen. */
export function refuseIfIncomplete(modules: readonly Module[], { target, declared }: Mention, name: string): void {
  const isLocal = target.kind === "variable" && target.origin !== "parameter" && target.owner.kind !== "module";
  if (modules.every((module) => errorsOf(module).length === 0)) return;
  for (const module of modules) {
    if (isLocal && module.file !== declared?.file) continue;
    const isDeclaredHere = declared?.file === module.file;
    const reach = isLocal && isDeclaredHere ? outermostScopeAt(module, declared.span.start) : module.syntax.body;
    const known = new Set(mentionsOf(module).map(({ start }) => start));
    for (const statement of module.syntax.body.statements) {
      if (statement.kind === "test") known.add(statement.name.start);
      if (statement.kind === "externFunction") known.add(statement.end - name.length);
      if (statement.kind === "import" || statement.kind === "importNames") {
        for (const { start } of statement.path.parts) known.add(start);
      }
    }
    for (const token of tokensOf(module.file.text)) {
      if (token.start < reach.start || token.start >= reach.end || known.has(token.start)) continue;
      const isHidden = token.kind === "unclosed" && spellingOf(module.file, token).includes(name);
      if (isHidden || (token.kind === "name" && token.text === name)) {
        const line = lineOf(module.file, token);
        throw new RenameRefused(`An error hides what \`${name}\` means on ${line}. Mend it first.`);
      }
    }
  }
}

function outermostScopeAt({ checked }: Module, offset: number): Span {
  return ([...scopeAt(checked, offset).outward()].at(-2) ?? checked.scope).span;
}

/** The types by which a node exchanges values with JSON or JavaScript. */
function exchangedBy(node: TreeNode): readonly Type[] {
  if (node.kind === "extern") return [node.result, ...node.parameters.map(({ variable }) => variable.type)];
  if (node.kind === "convert") return node.conversion === "fromAny" ? [node.type] : [];
  if (node.kind !== "call") return [];
  const { callee } = node;
  if (callee.kind === "function" ? callee.isExtern : callee.kind === "library" && callee.name === "to_json")
    return node.typeArguments;
  return node.witnesses.flatMap((witness) => (witness.kind === "type" ? [witness.type] : []));
}

function isPartOf({ key, target }: Mention, type: Type, file: SourceFile): boolean {
  if (target.kind === "recordField") return type.kind === "record" && recordFieldKey(type, target.name) === key;
  if (type.kind !== "nominal") return false;
  if (type.symbol.kind === "class") return type.symbol.fields.some((field) => meaningOf(field, file).key === key);
  return (target.kind === "dataField" || target.kind === "constructor") && target.data === type.symbol;
}

/** Some names are also spelt where a rename cannot follow: in JavaScript, or in the JSON that a program exchanges. */
export function refuseIfExternal(modules: readonly Module[], mention: Mention, keys: ReadonlySet<string>): void {
  const { name } = mention.target;
  for (const { file, checked, syntax } of modules) {
    for (const statement of syntax.body.statements) {
      if (statement.kind !== "externFunction" || statement.source.kind !== "inline") continue;
      const isParameter = checked.occurrences.some(
        ({ start, symbol }) =>
          statement.signature.parameters.some((it) => it.name.start === start) && keys.has(meaningOf(symbol, file).key),
      );
      if (isParameter)
        throw new RenameRefused(`The JavaScript on ${lineOf(file, statement.source.code)} may use \`${name}\`.`);
    }
    const pending: TreeNode[] = [checked.body];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (exchangedBy(node).some((type) => findHeld(type, (held) => isPartOf(mention, held, file)))) {
        throw new RenameRefused(`\`${name}\` is also a name in the data exchanged on ${lineOf(file, node)}.`);
      }
      forEachChild(node, (child) => pending.push(child));
    }
  }
}

/** Rather than know each way in which names collide, this compares what the checker makes of the two programs. */
export function refuseIfMeaningChanges(before: readonly Module[], after: readonly Module[], name: string): void {
  const renamed = new Map(after.map((module) => [module.file.path, module]));
  const forward = new Map<string, string>();
  const backward = new Map<string, string>();
  for (const module of before) {
    const { file } = module;
    const changed = renamed.get(file.path);
    if (!changed) throw new RenameRefused(`${fileNameOf(file.path)} cannot be checked with the name \`${name}\`.`);
    const identify = (of: Module, { code, span }: Diagnostic): string => `${code} ${lineOf(of.file, span)}`;
    const known = new Set(errorsOf(module).map((error) => identify(module, error)));
    const error = errorsOf(changed).find((it) => !known.has(identify(changed, it)));
    if (error) {
      throw new RenameRefused(
        `The name \`${name}\` would cause an error on ${lineOf(changed.file, error.span)}: ${error.message}.`,
      );
    }
    // A rename keeps the order of the mentions, so they must pair off, and so must their meanings.
    const [was, is] = [mentionsOf(module), mentionsOf(changed)];
    for (let index = 0; index < Math.max(was.length, is.length); index += 1) {
      const [old, now] = [was[index], is[index]];
      if (
        old &&
        now &&
        (forward.get(old.key) ?? now.key) === now.key &&
        (backward.get(now.key) ?? old.key) === old.key
      ) {
        forward.set(old.key, now.key);
        backward.set(now.key, old.key);
      } else {
        const line = now ? lineOf(changed.file, now) : lineOf(file, old ?? module.syntax.body);
        throw new RenameRefused(`The name \`${name}\` is taken: it would change the meaning of ${line}.`);
      }
    }
  }
}
