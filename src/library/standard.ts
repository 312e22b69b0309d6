import { STANDARD_INTERFACES, STANDARD_SOURCES } from "#standard-sources";

export { STANDARD_INTERFACES, STANDARD_SOURCES };

/** The comment with which a module's file begins. */
export function descriptionOfStandard(text: string): string {
  return (/^(?:#.*\n)*/.exec(text)?.[0] ?? "").replace(/^# ?/gm, "").trim();
}

/** Goes by the text alone, so that no module has to be checked for a hint. */
export function standardModulesWith(name: string): string[] {
  const declares = (text: string): boolean =>
    [...text.matchAll(/^(?:async def|def|class) ([^\W_]\w*)/gm)].some(([, declared]) => declared === name);
  return [...STANDARD_SOURCES].flatMap(([module, text]) => (declares(text) ? [module] : []));
}
