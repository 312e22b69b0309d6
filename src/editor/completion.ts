import { callablesNamedBy } from "../check/calls/arguments.ts";
import { functionTiers } from "../check/calls/candidates.ts";
import type { Context } from "../check/context.ts";
import { isForeignCallable } from "../check/foreign/types.ts";
import { findQualifier, resolveQualifier } from "../check/qualifiers.ts";
import { showType } from "../check/show-type.ts";
import { positionalCount } from "../check/symbols.ts";
import type { CheckedModule } from "../check/tree.ts";
import { descriptionOfStandard, STANDARD_SOURCES } from "../library/standard.ts";
import { fileOfImport } from "../modules/imports.ts";
import { pathBeside } from "../modules/paths.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Span } from "../source/span.ts";
import { spellField } from "../source/spelling.ts";
import { RESERVED_WORDS } from "../syntax/lexer/token.ts";
import type * as Syntax from "../syntax/tree.ts";
import { calleesOf, pipeInto } from "./callees.ts";
import { foreignNames, holderOf, holderOfPath, ownerOfMember, sourceOf } from "./foreign.ts";
import { importedBy, type Module, type Project } from "./project.ts";
import type { Suggestion } from "./suggestions.ts";
import * as offer from "./suggestions.ts";
import { type SyntaxNode, touches } from "./syntax-path.ts";
import { surroundingsOf } from "./tokens.ts";
import { findInUnfinished, wordAt } from "./unfinished.ts";
import { contextAt, typeOf } from "./viewpoint.ts";

export interface Completions {
  /** What a suggestion replaces. */
  readonly span: Span;
  /** The likeliest first. */
  readonly suggestions: readonly Suggestion[];
}

interface Cursor {
  readonly project: Project;
  readonly loaded: Module;
  readonly module: CheckedModule;
  readonly context: Context;
  readonly offset: number;
}

/** Chosen from the syntax alone, and asked once the module is checked. */
type Answer = (cursor: Cursor) => Suggestion[];

const NOTHING: Answer = () => [];
const TYPES: Answer = ({ module, context }) => [
  ...offer.importedTypes(module),
  ...offer.typesInSight(context),
  ...offer.modulesInSight(context),
];
const STATEMENT_WORDS = [
  "data",
  "type",
  "trait",
  "impl",
  "test",
  "extern",
  "async",
  "from",
  "case",
  "collect",
  "yield",
];
const EXPRESSION_WORDS = ["True", "False", "not", "if", "match", "lambda", "await", "try", "collect"];

function keywords(words: readonly string[]): Suggestion[] {
  return words.map((name) => ({ name, kind: "keyword" }));
}

function values({ module, context, offset }: Cursor): Suggestion[] {
  return [
    ...offer.variablesInSight(module, context, offset),
    ...offer.modulesInSight(context),
    ...offer.functionsInSight(context),
    ...offer.libraryNamespaces(),
    ...offer.typesInSight(context).filter(({ kind }) => kind === "data"),
  ];
}

const ANYTHING: Answer = (cursor) => [...values(cursor), ...keywords([...RESERVED_WORDS, ...STATEMENT_WORDS])];

export function completionsAt(project: Project, file: SourceFile, offset: number): Completions {
  const span = wordAt(file, offset);
  const none = { span, suggestions: [] };
  if (surroundingsOf(file.text.slice(0, offset)).isProse || /^\d/.test(file.slice(span))) return none;
  const { module, found } = findInUnfinished(project, file, span.start, (path) => answerFor(path, span.start)) ?? {
    module: project.module(file.path),
    found: file.text[span.start - 1] === "." ? NOTHING : ANYTHING,
  };
  if (!module) return none;
  const { checked } = module;
  const all = found({
    project,
    loaded: module,
    module: checked,
    context: contextAt(checked, span.start),
    offset: span.start,
  });
  // A function and a variable of one name are both of use, while overloads and hidden names are not.
  const distinct = new Map<string, Suggestion>();
  for (const it of all) {
    const key = (it.kind === "variable" && !it.describe) || it.kind === "argument" ? `${it.kind} ${it.name}` : it.name;
    if (!distinct.has(key)) distinct.set(key, it);
  }
  return { span, suggestions: [...distinct.values()] };
}

/** Nothing if the parser has no name that starts at the offset. */
function answerFor(path: readonly SyntaxNode[], offset: number): Answer | undefined {
  const [node] = path;
  const isHere = (name: Span | undefined): boolean => name?.start === offset;
  switch (node?.kind) {
    case "name":
      return isHere(node) ? answerForName(path) : undefined;
    case "placeholder":
      return answerForName(path);
    case "functionName":
      return isHere(node.name) ? ({ context }) => offer.functionsInSight(context) : undefined;
    case "member":
      return isHere(node.name) ? answerForMember(node) : undefined;
    case "namedType":
    case "constructorPattern": {
      const index = node.path.findIndex(isHere);
      const wanted = node.kind === "namedType" ? "types" : "values";
      if (index < 0) return undefined;
      if (index > 0) {
        const names = node.path.slice(0, index + 1);
        return ({ module, context }) => {
          const holder = holderOfPath(module, names);
          if (holder) return foreignNames(module, holder, wanted);
          return offer.membersOfQualifier(resolveQualifier(context, names), wanted);
        };
      }
      if (node.kind === "constructorPattern") return answerForPattern(path);
      return TYPES;
    }
    case "binding":
      return answerForPattern(path);
    case "import":
    case "importNames":
      return answerForImport(node, offset);
    case "function":
    case "externFunction":
      return [node.signature, ...node.signature.parameters].some(({ name }) => isHere(name)) ? NOTHING : undefined;
    case "lambda":
      return node.parameters.some(({ name }) => isHere(name)) ? NOTHING : undefined;
    case "with":
      return node.fields.some(({ name }) => isHere(name)) ? answerForFields(node.record) : undefined;
    case "call":
      return node.arguments.some(({ name }) => isHere(name)) ? (cursor) => argumentNames(cursor, path, 0) : undefined;
    default:
      return node && "name" in node && isHere(node.name) ? NOTHING : undefined;
  }
}

function answerForName(path: readonly SyntaxNode[]): Answer {
  const [node, parent] = path;
  const isCallee = parent?.kind === "call" && parent.callee === node;
  const pipe = pipeInto(path, isCallee ? 1 : 0);
  if (parent?.kind === "expression") return ANYTHING;
  const indexed = parent?.kind === "index" && parent.index === node ? parent.subject : undefined;
  return (cursor) => {
    if (indexed && takesTypes(cursor, indexed)) return [...TYPES(cursor), ...values(cursor)];
    const piped = pipe && typeOf(cursor.module, pipe.value);
    return [
      ...(piped ? offer.functionsTaking(cursor.context, piped) : []),
      ...(isCallee ? [] : argumentNames(cursor, path, 1)),
      ...values(cursor),
      ...keywords(EXPRESSION_WORDS),
    ];
  };
}

/** The parser reads `f[T]` as an index. */
function takesTypes({ context, offset }: Cursor, subject: Syntax.Expression): boolean {
  const variable = subject.kind === "name" ? context.scope.findVariable(subject.text, offset) : undefined;
  if (variable && isForeignCallable(variable.type)) return true;
  if (subject.kind === "member" && functionTiers(context, subject.name.text).length > 0) return true;
  return callablesNamedBy(context, subject).length > 0;
}

/** The parameters that the call at this index of the path has not filled yet. */
function argumentNames({ module, offset }: Cursor, path: readonly SyntaxNode[], index: number): Suggestion[] {
  const call = path[index];
  const position = call?.kind === "call" ? call.arguments.findIndex(({ start }) => start === offset) : -1;
  if (call?.kind !== "call" || position < 0) return [];
  const others = call.arguments.filter(({ start }) => start !== offset);
  const taken = new Set(others.map(({ name }) => name?.text));
  const { candidates, filled } = calleesOf(module, { call, pipe: pipeInto(path, index) });
  const unnamed = filled + others.filter(({ name }) => !name).length;
  const suffix = call.arguments[position]?.name ? "" : " = ";
  return candidates.flatMap(({ signature }) =>
    signature.parameters
      .filter(
        (_, at) =>
          at >= positionalCount(signature) ||
          (at >= unnamed && at < positionalCount(signature) - Number(signature.isVariadic)),
      )
      .filter(({ name }) => name !== "" && !taken.has(name))
      .map(({ name, type }) => ({ name: spellField(name), type }))
      .map(
        ({ name, type }): Suggestion => ({ name: name + suffix, kind: "argument", code: `${name}: ${showType(type)}` }),
      ),
  );
}

function answerForMember({ subject, name }: Syntax.Expression & { kind: "member" }): Answer {
  // The dot of `1.` is far more often the start of a fraction.
  if (subject.kind === "int") return NOTHING;
  return ({ module, context }) => {
    const qualifier = findQualifier(context, subject);
    if (qualifier) return offer.membersOfQualifier(qualifier, "values");
    const type = ownerOfMember(module, name) ?? typeOf(module, subject);
    if (!type) return [];
    const holder = holderOf(module, type);
    return [...(holder ? foreignNames(module, holder, "values") : []), ...offer.membersOfValue(context, type)];
  };
}

function answerForFields(subject: Syntax.Expression): Answer {
  return ({ module }) => {
    const type = typeOf(module, subject);
    const holder = type && holderOf(module, type);
    if (holder) return foreignNames(module, holder, "values").filter(({ kind }) => kind !== "method");
    return type ? offer.fieldsOfType(type) : [];
  };
}

const HAS_PATTERNS = new Set<SyntaxNode["kind"]>(["match", "if", "while", "variable", "for", "forClause"]);

/** The value that a pattern of the holder's is tested against. A declaration or a `for` tests nothing. */
function testedBy(holder: SyntaxNode | undefined, pattern: SyntaxNode | undefined): Syntax.Expression | undefined {
  if (holder?.kind === "match") return holder.subject;
  if (holder?.kind === "while") return holder.condition;
  if (holder?.kind !== "if" || !pattern) return undefined;
  return holder.branches.findLast(({ start }) => start <= pattern.start)?.condition;
}

function answerForPattern(path: readonly SyntaxNode[]): Answer {
  const [node, parent] = path;
  const holder = path.find(({ kind }) => HAS_PATTERNS.has(kind));
  const subject = testedBy(holder, node);
  if (!subject) return NOTHING;
  const isWhole = parent === holder || (parent?.kind === "alternatives" && path[2] === holder);
  const isField = parent?.kind === "recordPattern" && parent.fields.some(({ name }) => name.start === node?.start);
  if (isField) return path[2] === holder ? answerForFields(subject) : NOTHING;
  return ({ module, context }) => {
    const type = isWhole ? typeOf(module, subject) : undefined;
    if (type?.kind === "nominal" && type.symbol.kind === "data") return offer.membersOfQualifier(type.symbol, "values");
    return offer.constructorsInSight(context);
  };
}

function answerForImport(node: Syntax.ModuleImport | Syntax.NamesImport, offset: number): Answer | undefined {
  const { path } = node;
  const index = path.parts.findIndex(({ start, text }) => start === offset && text !== "");
  if (index >= 0) return (cursor) => modulesBeside(cursor, { ...path, parts: path.parts.slice(0, index + 1) });
  const names = node.kind === "import" ? [{ name: undefined, alias: node.alias }] : node.names;
  if (names.some(({ alias }) => alias && touches(alias, offset))) return NOTHING;
  if (!names.some(({ name }) => name?.start === offset)) return undefined;
  return ({ module, loaded }) => {
    const source = sourceOf(loaded, path);
    if (source) return (["values", "types"] as const).flatMap((it) => foreignNames(module, { source, path: [] }, it));
    const imported = importedBy(loaded, path);
    return imported ? offer.exportsOf(imported) : [];
  };
}

/** The modules, and the folders that hold some, where an import's last part is looked for. */
function modulesBeside({ project: { host }, module }: Cursor, path: Syntax.ModulePath): Suggestion[] {
  const wanted = fileOfImport(module.file.path, path);
  const isSource = (name: string): boolean => name.endsWith(".rpy");
  const beside = (host.list?.(pathBeside(wanted, ".")) ?? []).flatMap((entry): Suggestion[] => {
    const name = entry.replace(/\.rpy$/, "");
    const place = pathBeside(wanted, entry);
    if (!/^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name) || place === module.file.path) return [];
    if (isSource(entry)) return [{ name, kind: "module" }];
    return host.list?.(place).some(isSource) ? [{ name, kind: "folder" }] : [];
  });
  const globals: Suggestion = { name: "js", kind: "module", documentation: "JavaScript's globals." };
  const standard = [...STANDARD_SOURCES]
    .filter(([name]) => !beside.some((it) => it.name === name))
    .map(([name, text]): Suggestion => ({ name, kind: "module", documentation: descriptionOfStandard(text) }));
  return path.dots === 0 && path.parts.length === 1 ? [...beside, ...standard, globals] : beside;
}
