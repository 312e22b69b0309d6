import { duplicateName } from "../../diagnostics/messages/declarations.ts";
import { isEmpty } from "../../source/span.ts";
import { spellField } from "../../source/spelling.ts";
import type { Name } from "../../syntax/tree.ts";
import { type Context, report } from "../context.ts";

export function rejectDuplicates(
  context: Context,
  what: string,
  items: readonly { readonly name: Name | undefined }[],
): void {
  if (items.length < 2) return;
  const seen = new Map<string, Name>();
  for (const { name } of items) {
    if (!name || isEmpty(name) || (name.text === "_" && name.end - name.start === 1)) continue;
    const first = seen.get(name.text);
    if (first) report(context, duplicateName(name, what, spellField(name.text), first));
    else seen.set(name.text, name);
  }
}
