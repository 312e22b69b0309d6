import { constructorStrings } from "../../diagnostics/messages/declarations.ts";
import { spellString } from "../../source/spelling.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { type Context, report } from "../context.ts";

/** Each string must lead back to one value, and each value to a string. */
export function checkConstructorStrings(context: Context, { constructors }: Syntax.DataDeclaration): void {
  const example = constructors.find(({ text }) => text);
  if (!example) return;
  const owners = new Map<string, Syntax.ConstructorDeclaration>();
  for (const declared of constructors) {
    const { name, text, fields } = declared;
    const earlier = text && owners.get(text.value);
    if (fields.length > 0) {
      const message = `\`${name.text}\` has fields, but its type is written as strings`;
      const hint =
        "A string cannot hold fields. Take away the strings, or keep the fields in a record beside this value.";
      report(context, constructorStrings(name, message, hint));
    } else if (!text) {
      const hint = `Give one to every constructor or to none: \`| ${name.text} = ${spellString(name.text.toLowerCase())}\`.`;
      report(
        context,
        constructorStrings(name, `\`${name.text}\` has no string, but \`${example.name.text}\` has`, hint),
      );
    } else if (earlier) {
      const message = `${spellString(text.value)} stands for \`${earlier.name.text}\` already`;
      report(context, constructorStrings(text, message, "Give each constructor a string of its own."));
    } else owners.set(text.value, declared);
  }
}
