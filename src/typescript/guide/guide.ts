import type {
  DeclarationGuide,
  Entry,
  Explanation,
  Holder,
  Meaning,
  Topic,
  WrittenType,
} from "../../check/foreign/guide.ts";
import type { Handle, Shape } from "../../check/foreign/shape.ts";
import type { Inquiry, Session } from "../inquiry.ts";
import { explain } from "./explain.ts";
import { namesIn } from "./names.ts";
import { writeType } from "./write-type.ts";

/** Carries inquiries through together, unless TypeScript fails. */
type Pursue = <Result>(begin: (session: Session) => Inquiry<Result>[]) => Result[] | undefined;

export function guideThrough(pursue: Pursue): DeclarationGuide {
  const listed = new Map<string, Entry[] | undefined>();
  return {
    namesIn(holder: Holder, wanted: Meaning): Entry[] | undefined {
      // Any import may add members to a type, but a module's names stay.
      const key = "source" in holder && holder.source !== "globals" ? JSON.stringify([holder, wanted]) : undefined;
      const names = (key && listed.get(key)) || pursue((session) => [namesIn(session, holder, wanted)])?.[0];
      if (key) listed.set(key, names);
      return names;
    },
    explain: (topic: Topic | undefined, call?: Handle): Explanation | undefined =>
      pursue((session) => [explain(session, topic, call)])?.[0],
    write: (types: readonly Shape[], from: string): WrittenType[] | undefined =>
      pursue((session) => types.map((type) => writeType(session, type, from))),
  };
}
