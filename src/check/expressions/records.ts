import { notARecord } from "../../diagnostics/messages/types.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Context, Expected } from "../context.ts";
import { rejectDuplicates } from "../declarations/duplicates.ts";
import { fieldType } from "../fields.ts";
import { isForeign } from "../foreign/types.ts";
import { coerce } from "../inference/coerce.ts";
import { whenKnown } from "../inference/postpone.ts";
import { fail, withoutOperation } from "../nodes.ts";
import { showType } from "../show-type.ts";
import type { Expression } from "../tree.ts";
import type { Type } from "../types.ts";
import { reportUnknownMember } from "../unknown-names.ts";
import { checkPart } from "./collections.ts";
import { checkExpression } from "./expression.ts";

export function checkRecord(
  context: Context,
  syntax: Syntax.RecordLiteral,
  expected: Expected | undefined,
): Expression {
  rejectDuplicates(context, "field", syntax.fields);
  const types = new Map<string, Type>();
  const fields = syntax.fields.map(({ name, value }) => {
    const part = checkPart(context, value, expected, (type) =>
      type.kind === "record" ? type.fields.get(name.text) : undefined,
    );
    types.set(name.text, part.type);
    return { name: name.text, value: part.value };
  });
  const type: Type = { kind: "record", fields: types };
  for (const { name } of syntax.fields) context.module.labels.push({ name, type, role: "use" });
  return { kind: "record", fields, type, start: syntax.start, end: syntax.end };
}

export function checkWith(context: Context, syntax: Syntax.With): Expression {
  rejectDuplicates(context, "field", syntax.fields);
  const record = checkExpression(context, syntax.record);
  const expectedBy = (name: Syntax.Name): Expected | undefined => {
    const type = fieldType(record.type, name.text);
    return type && { type, reason: () => ({ because: `The field \`${name.text}\` keeps its type.` }) };
  };
  const given = syntax.fields.map(({ name, value }) => ({
    name,
    value: checkExpression(context, value, expectedBy(name)),
  }));
  const update = (type: Type): Expression => {
    if (type.kind !== "record") {
      const operands = [record, ...given.map((field) => field.value)];
      return (
        withoutOperation(syntax, operands) ??
        fail(context, notARecord(record, showType(type), isForeign(type)), syntax, operands)
      );
    }
    const fields = given.map(({ name, value }) => {
      const expected = expectedBy(name);
      context.module.labels.push({ name, type, role: "use" });
      if (!expected) reportUnknownMember(context, type, name, false);
      return { name: name.text, value: expected ? coerce(context, value, expected) : value };
    });
    return { kind: "with", record, fields, type, start: syntax.start, end: syntax.end };
  };
  return whenKnown(context, syntax, record.type, update, record.type);
}
