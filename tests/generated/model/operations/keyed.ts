import { dict, hasKey, keysOf, lengthOf, lookUp, put, removeKey, set } from "../collections.ts";
import * as t from "../types.ts";
import { maybe } from "../values.ts";
import { largest, total } from "./lists.ts";
import { define, defineConstruction, defineEffect, defineOpen } from "./table.ts";

const { BOOLEAN, INT, INTS, INT_SET } = t;

const entriesOf = (keyed) => [...keyed.entries.values()];

for (const [type, key] of Object.entries({ ...t.KEYS_OF_DICTS, ...t.ELEMENTS_OF_SETS })) {
  define(INT, [type], "len($0)", lengthOf);
  define(BOOLEAN, [key, type], "($0 in $1)", (k, keyed) => hasKey(keyed, k));
  define(BOOLEAN, [type, key], "remove($0, $1)", removeKey);
}

for (const [type, key] of Object.entries(t.KEYS_OF_DICTS)) {
  defineConstruction(type, [key, INT], "{$0: $1}", (...entry) => dict([entry]));
  defineOpen(type, [], "{}", () => dict([]));
  define(type, [key, INT, key, INT], "{$0: $1, $2: $3}", (...all) => dict([all.slice(0, 2), all.slice(2)]));
  define(type, [type, type], "($0 + $1)", (a, b) => dict([...entriesOf(a), ...entriesOf(b)]));
  define(t.MAYBE, [type, key], "get($0, $1)", (table, k) => maybe(lookUp(table, k)), 2);
  define(INTS, [type], "values($0)", (table) => entriesOf(table).map((entry) => entry[1]));
}
define(INT, [t.COUNTS], "sum(values($0))", (table) => total(entriesOf(table).map((entry) => entry[1])));

for (const [type, element] of Object.entries(t.ELEMENTS_OF_SETS)) {
  const select = (isShared) => (a, b) => set(keysOf(a).filter((key) => hasKey(b, key) === isShared));
  defineConstruction(type, [element, element, element], "{$0, $1, $2}", (...elements) => set(elements), 3);
  defineOpen(type, [], "{}", () => set([]));
  define(type, [type, type], "union($0, $1)", (a, b) => set([...keysOf(a), ...keysOf(b)]));
  define(type, [type, type], "intersection($0, $1)", select(true));
  define(type, [type, type], "difference($0, $1)", select(false));
  define(type, [type, type], "($0 & $1)", select(true));
  define(type, [type, type], "($0 | $1)", (a, b) => set([...keysOf(a), ...keysOf(b)]));
  define(type, [type, type], "($0 ^ $1)", (a, b) =>
    set([...keysOf(select(false)(a, b)), ...keysOf(select(false)(b, a))]),
  );
  define(type, [type, type], "($0 - $1)", select(false));
  define(type, [type, element], "without($0, $1)", (a, unwanted) => select(false)(a, set([unwanted])));
  defineEffect([type, element], "$0.add($1)", (elements, added) => put(elements, added));
}
define(INT_SET, [INTS], "to_set($0)", set);
define(t.ANY_SET, [t.ANYS], "to_set($0)", set, 2);
define(INTS, [INT_SET], "to_list($0)", keysOf);
define(t.ANYS, [t.ANY_TABLE], "keys($0)", keysOf);
define(INT, [INT_SET], "sum($0)", (elements) => total(keysOf(elements)));
define(INT, [INT_SET], "max($0)", (elements) => largest(keysOf(elements)));
