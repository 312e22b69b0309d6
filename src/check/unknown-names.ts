import { type Advice, didYouMean, unknownMember, unknownName, unknownType } from "../diagnostics/messages/names.ts";
import { closestName } from "../diagnostics/suggest.ts";
import { STANDARD_SOURCES, standardModulesWith } from "../library/standard.ts";
import { isEmpty } from "../source/span.ts";
import { spellField, spellString } from "../source/spelling.ts";
import type { Name } from "../syntax/tree.ts";
import { methodNamesOf } from "./calls/methods.ts";
import { type Context, report } from "./context.ts";
import { fieldsOf } from "./fields.ts";
import { globalAdvice } from "./foreign/advice.ts";
import { isReplacement, NAME_HABITS, TYPE_HABITS } from "./foreign-habits.ts";
import { unwrapAdvice } from "./inference/mismatch.ts";
import { findInLibrary, LIBRARY_NAMESPACES, libraryNames } from "./library.ts";
import { BUILT_IN_TYPE_NAMES, findTypeSymbol } from "./resolve-type.ts";
import { showType } from "./show-type.ts";
import type { DataSymbol } from "./symbols.ts";
import { resolve, type Type } from "./types.ts";

export function habitAdvice(habit: string | undefined): Advice | undefined {
  if (habit === undefined) return undefined;
  return isReplacement(habit) ? { hint: `In RPython this is \`${habit}\`.`, replacement: habit } : { hint: habit };
}

function standardAdvice({ text }: Name): Advice | undefined {
  if (STANDARD_SOURCES.has(text)) return { hint: `It is a standard module: write \`import ${text}\` at the top.` };
  const [module] = standardModulesWith(text);
  return module === undefined
    ? undefined
    : { hint: `It is in a standard module: write \`from ${module} import ${text}\`.` };
}

function spellingAdvice(context: Context, name: Name, candidates: () => Iterable<string>): Advice | undefined {
  if (context.module.suggestionsLeft === 0) return undefined;
  context.module.suggestionsLeft -= 1;
  const closest = closestName(name.text, candidates());
  return didYouMean(closest && spellField(closest));
}

function* functionsInSight(context: Context): Generator<string> {
  for (const scope of context.scope.outward()) yield* scope.callables?.keys() ?? [];
  yield* libraryNames();
}

function* namesInSight(context: Context, offset: number): Generator<string> {
  for (const scope of context.scope.outward()) {
    for (const name of scope.bindings?.keys() ?? []) if (scope.ownVariable(name, offset)) yield name;
    yield* scope.modules?.keys() ?? [];
  }
  yield* functionsInSight(context);
}

/** For a name that exists, but not here or not as this kind of thing. */
function placeAdvice(context: Context, name: Name): Advice | undefined {
  const { text } = name;
  const { enclosingClass } = context.frame;
  if (enclosingClass?.methods.some((method) => method.isStatic && method.name === text)) {
    const replacement = `${enclosingClass.name}.${text}`;
    return { hint: `Reach it through the class: \`${replacement}\`.`, replacement };
  }
  if (enclosingClass && text === "self") return { hint: "Start the parameters with `self` to make this a method." };
  if ([...(enclosingClass?.fields ?? []), ...(enclosingClass?.methods ?? [])].some((member) => member.name === text)) {
    return { hint: `Reach a field or method through the instance: \`self.${text}\`.`, replacement: `self.${text}` };
  }
  if (context.scope.findModule(text) || LIBRARY_NAMESPACES.has(text)) {
    return { hint: `\`${text}\` is a module, not a value: name something in it, after a dot.` };
  }
  const type = findTypeSymbol(context, text);
  if (type?.kind === "data" && type.constructors[0]) {
    return {
      hint: `\`${text}\` is a type: make a value with a constructor, such as \`${type.constructors[0].name}\`.`,
    };
  }
  if (type) return { hint: `\`${text}\` is a type, not a value.` };
  const later = context.scope.find((scope) => scope.bindings?.get(text)?.[0]?.variable);
  if (later) {
    const hint = "A variable is visible only after its declaration: move the declaration above this use.";
    return { hint, notes: [{ span: later.span, message: "it is declared here" }] };
  }
  const quoted = context.module.namelessImports.find((specifier) => specifier.split(/[/:]/).at(-1) === text);
  if (quoted)
    return {
      hint: `A quoted import gives a name only with \`as\`: write \`import ${spellString(quoted)} as ${text}\`.`,
    };
  const home = text.startsWith("_") ? typeWithConstructor(context, text) : undefined;
  if (home) return { hint: `It is private to the module that declares \`${home.name}\`: use that module's functions.` };
  const trait = context.module.traitsByMethod.get(text);
  return trait && { hint: `It is a method of \`${trait.name}\`: call it as \`x.${text}(…)\`.` };
}

function typeWithConstructor(context: Context, text: string): DataSymbol | undefined {
  return [...context.scope.outward()]
    .flatMap((scope) => [...(scope.types?.values() ?? [])])
    .filter((type) => type.kind === "data")
    .find(({ constructors }) => constructors.some(({ name }) => name === text));
}

function closedBlockAdvice(context: Context, name: Name): Advice | undefined {
  const hidden = context.module.variables.get(name.text)?.at(-1);
  if (!hidden || hidden.owner !== context.frame.owner) return undefined;
  const hint = `A variable lives only in its own block: declare \`${name.text}\` before that block to use it here.`;
  return { hint, notes: [{ span: hidden.span, message: "it is declared here, in a block that has ended" }] };
}

function mayBeImported(context: Context, name: Name): boolean {
  const { hasStarImport, hasBrokenImport } = context.module;
  return name.text === "" || hasStarImport || (hasBrokenImport && /^\p{Lu}/u.test(name.text));
}

export function reportUnknownName(context: Context, name: Name, what: string): void {
  if (mayBeImported(context, name)) return;
  const closedBlock = closedBlockAdvice(context, name);
  // By the end, a declaration further down is known too.
  context.module.agenda.atEnd(() => {
    const advice =
      placeAdvice(context, name) ??
      closedBlock ??
      habitAdvice(NAME_HABITS.get(name.text)) ??
      globalAdvice(name.text) ??
      (STANDARD_SOURCES.has(name.text) ? standardAdvice(name) : undefined) ??
      spellingAdvice(context, name, () => namesInSight(context, name.start)) ??
      standardAdvice(name);
    report(context, unknownName(name, what, name, advice));
  });
}

export function reportUnknownType(context: Context, name: Name, what = "type"): void {
  if (context.module.hasStarImport) return;
  const known = (): string[] => [
    ...[...context.scope.outward()].flatMap((scope) => [...(scope.types?.keys() ?? [])]),
    ...BUILT_IN_TYPE_NAMES,
  ];
  const made = context.scope.find((scope) => scope.callables?.get(name.text)?.[0]);
  const advice =
    (made?.kind === "constructor"
      ? { hint: `\`${made.name}\` is a constructor: its type is \`${made.data.name}\`.` }
      : undefined) ??
    habitAdvice(TYPE_HABITS.get(name.text)) ??
    spellingAdvice(context, name, known) ??
    standardAdvice(name) ??
    globalAdvice(name.text);
  report(context, unknownType(name, what, name, advice));
}

export function reportUnknownMember(context: Context, type: Type, name: Name, isCalled: boolean): void {
  if (isEmpty(name) || context.module.faultyParameters.has(resolve(type))) return;
  if (isCalled && context.module.hasStarImport) return;
  const advice = isCalled ? methodAdvice(context, type, name) : fieldAdvice(context, type, name);
  const fields = [...fieldsOf(type).keys()].map(spellField);
  const written = { ...name, text: spellField(name.text) };
  report(context, unknownMember(name, showType(type), isCalled ? "method" : "field", written, advice, fields));
}

function methodAdvice(context: Context, type: Type, name: Name): Advice | undefined {
  const known = resolve(type);
  const made = known.kind === "function" ? resolve(known.result) : known;
  const owner = made.kind === "nominal" && made.symbol.kind === "class" ? made.symbol : undefined;
  const member = owner?.methods.find((method) => method.name === name.text);
  if (owner && member?.isStatic)
    return { hint: `It has no \`self\`: call it as \`${owner.name}.${name.text}(…)\`, or give it one.` };
  if (owner && member) return { hint: `It takes \`self\`: call it on an instance of \`${owner.name}\`.` };
  if (fieldsOf(type).has(name.text)) return { hint: "It is a field, not a function: leave out the parentheses." };
  const trait = context.module.traitsByMethod.get(name.text);
  const shown = showType(type);
  if (trait && resolve(type).kind === "parameter") return { hint: `Give it the bound: \`[${shown}: ${trait.name}]\`.` };
  if (trait) return { hint: `It is a method of \`${trait.name}\`: write \`impl ${trait.name} for ${shown}:\`.` };
  const [content] = known.kind === "nominal" ? known.arguments : [];
  const wrapped = content && methodNamesOf(context, content).includes(name.text) ? wrappedAdvice(type) : undefined;
  if (wrapped) return wrapped;
  const [module] = standardModulesWith(name.text);
  if (module)
    return { hint: `It is in a standard module: write \`import ${module}\`, and call \`${module}.${name.text}(…)\`.` };
  return (
    habitAdvice(NAME_HABITS.get(name.text)) ??
    spellingAdvice(context, name, () => [...methodNamesOf(context, type), ...functionsInSight(context)]) ??
    wrappedAdvice(type)
  );
}

function fieldAdvice(context: Context, type: Type, name: Name): Advice | undefined {
  const resolved = resolve(type);
  const fields = fieldsOf(type);
  const spelling = spellingAdvice(context, name, () => fields.keys());
  if (spelling) return spelling;
  const habit = NAME_HABITS.get(name.text);
  const callable = habit && isReplacement(habit) ? habit : name.text;
  const isFunction = fields.size === 0 && findInLibrary(callable).length > 0;
  if (isFunction || methodNamesOf(context, type).includes(callable)) {
    const forms = isFunction ? `\`${callable}(x)\` or \`x.${callable}()\`` : `\`x.${callable}()\``;
    return { hint: `Call it: ${forms}.`, replacement: `${callable}()` };
  }
  if (resolved.kind === "Dict") return { hint: `Read a dict by key: \`d[${spellString(name.text)}]\`.` };
  if (resolved.kind === "Any") return { hint: "Give the `Any` a type first, with an annotation or `parse`." };
  if (resolved.kind === "nominal" && resolved.symbol.kind === "class" && fields.size === 0) {
    return {
      hint: `Declare it in the class, as \`var ${name.text}: Int\`. Calling the class sets it: there is no \`__init__\`.`,
    };
  }
  const isData = resolved.kind === "nominal" && resolved.symbol.kind === "data";
  return (
    wrappedAdvice(type) ??
    (isData ? { hint: "A dot reads only a field that every constructor has: use `match` for the others." } : undefined)
  );
}

function wrappedAdvice(type: Type): Advice | undefined {
  const hint = unwrapAdvice(type);
  return hint === undefined ? undefined : { hint };
}
