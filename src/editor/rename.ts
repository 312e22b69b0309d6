import { isInstalled } from "../modules/packages.ts";
import type { Span } from "../source/span.ts";
import { spellField } from "../source/spelling.ts";
import { StandardFile } from "../source/standard-file.ts";
import { Lexer } from "../syntax/lexer/lexer.ts";
import { kindOfWord } from "../syntax/lexer/token.ts";
import { type Mention, mentionsAt, mentionsOf, spellingOf } from "./mentions.ts";
import { isChecked, type Module, type Place, type Project } from "./project.ts";
import { familyOf, joinedTo, type Reference, referencesTo } from "./references.ts";
import { RenameRefused, refuseIfExternal, refuseIfIncomplete, refuseIfMeaningChanges } from "./rename-checks.ts";

export interface Edit extends Place {
  readonly text: string;
}

/** The name that a rename at this offset would change. In the pattern `{age}` it is the variable. */
export function renameTargetAt(module: Module, offset: number): Mention {
  const mention = mentionsAt(module, offset).at(-1);
  if (!mention) throw new RenameRefused("There is no name here that can be renamed.");
  const { target, declared } = mention;
  const name = spellingOf(module.file, mention);
  const isParameter = target.kind === "argument" || (target.kind === "variable" && target.origin === "parameter");
  if ((!declared && target.kind !== "recordField") || (name === "self" && isParameter) || name === "Self") {
    throw new RenameRefused(`\`${name}\` is built in.`);
  }
  if (declared?.file instanceof StandardFile && name === target.name) {
    throw new RenameRefused(`\`${name}\` belongs to a standard module.`);
  }
  const isAlias = module.syntax.body.statements.some(
    (statement) => statement.kind === "import" && statement.alias?.start === declared?.span.start,
  );
  if (target.kind === "module" && !isAlias) {
    throw new RenameRefused(`\`${name}\` is named after its file. Rename the file, or import it with \`as\`.`);
  }
  if (
    target.kind === "variable" &&
    target.imported &&
    (target.name !== name || target.imported.name === name || name === "js")
  ) {
    throw new RenameRefused(`\`${name}\` is named by JavaScript. Import it with \`as\`.`);
  }
  return mention;
}

/** A field can also be named by a reserved word, or by a string in its quotes. */
function validName(text: string, { target }: Mention): string {
  const name = text.normalize("NFC");
  if (target.kind === "field" || target.kind === "recordField" || target.kind === "dataField") {
    const token = /^["']/.test(text) ? new Lexer(text).next() : undefined;
    if (token?.kind === "string" && token.end === text.length && !token.problems) return token.text;
    if (kindOfWord(name) !== "name") return name;
  }
  if (kindOfWord(name) !== "name") throw new RenameRefused(`\`${name}\` is a reserved word.`);
  const token = /^\p{ID_Continue}+$/u.test(name) ? new Lexer(name).next() : undefined;
  if (token?.kind !== "name" || name === "_") throw new RenameRefused(`\`${name}\` is not a name.`);
  return name;
}

/** `from m import x` brings every `x` of that module, so those that are imported together must stay together. */
function keysToRename(modules: readonly Module[], module: Module, mention: Mention): Set<string> {
  const keys = new Set(familyOf(modules, mention, module.file));
  for (const importer of modules) {
    const imports = mentionsOf(importer).filter(({ role }) => role === "import");
    const starts = new Set(imports.filter(({ key }) => keys.has(key)).map(({ start }) => start));
    for (const { start, key } of imports) if (starts.has(start)) keys.add(key);
  }
  return keys;
}

function exportsAlias({ syntax }: Module, name: string): boolean {
  return syntax.body.statements.some(
    (it) => it.kind === "importNames" && it.verb === "export" && it.names.some(({ alias }) => alias?.text === name),
  );
}

function editsIn(module: Module, references: readonly Reference[], name: string): Edit[] {
  const { file } = module;
  const renamed = new Map(references.filter((it) => it.file === file).map(({ span }) => [span.start, span]));
  const edits = new Map<number, Edit>();
  const put = (span: Span, text: string): void => void edits.set(span.start, { file, span, text });
  for (const span of renamed.values()) put(span, name);

  // The short pattern `{age}` names a field and a variable, and only one of them changes.
  const mentions = mentionsOf(module);
  for (const [index, variable] of mentions.entries()) {
    const field = mentions[index - 1];
    if (field?.start !== variable.start || field.role === "import" || !renamed.has(field.start)) continue;
    const old = file.slice(field);
    put(field, renamed.get(field.start) === field ? `${name} = ${old}` : `${old} = ${name}`);
  }
  // An extern without `as` takes the export of its own name.
  for (const statement of module.syntax.body.statements) {
    if (statement.kind !== "externFunction" || !renamed.has(statement.signature.name.start)) continue;
    if (statement.source.kind !== "module" || statement.source.exportName) continue;
    const { end } = statement.source.specifier;
    put({ start: end, end }, ` as ${statement.signature.name.text}`);
  }
  return [...edits.values()].sort((a, b) => a.span.start - b.span.start);
}

function applied(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.span.end ?? 0, edit.span.start) + edit.text);
  return pieces.join("") + text.slice(edits.at(-1)?.span.end ?? 0);
}

/** `workspace` holds every module that may mention the name. Throws `RenameRefused` rather than break a program. */
export function rename(
  project: Project,
  workspace: readonly Module[],
  module: Module,
  offset: number,
  newName: string,
): Edit[] {
  const mention = renameTargetAt(module, offset);
  const [old, name] = [spellingOf(module.file, mention), validName(newName, mention)];
  if (name === old) return [];
  const modules = joinedTo(workspace, module);
  // A name that an import has given with `as` belongs to its module, unless it is passed on.
  const isAlias = old !== mention.target.name;
  const searched = isAlias && !modules.some((it) => exportsAlias(it, old)) ? [module] : modules;
  const keys = keysToRename(searched, module, mention);
  const references = referencesTo(searched, keys).filter(({ file, span }) => spellingOf(file, span) === old);
  refuseIfIncomplete(searched, mention, old);
  if (!isAlias) refuseIfExternal(modules, mention, keys);

  const changes = modules.map((it) => ({ file: it.file, edits: editsIn(it, references, spellField(name)) }));
  const changed = changes.filter(({ edits }) => edits.length > 0);
  const installed = changed.find(({ file }) => isInstalled(file.path));
  if (installed) throw new RenameRefused(`\`${old}\` belongs to an installed package. Import it with \`as\`.`);
  const texts = new Map(changed.map(({ file, edits }) => [file.path, applied(file.text, edits)]));
  const after = project.withTexts(texts).load(modules.map(({ file }) => file.path));
  refuseIfMeaningChanges(modules, after.filter(isChecked), name);
  return changed.flatMap(({ edits }) => edits);
}
