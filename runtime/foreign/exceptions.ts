import { describe } from "../boundary/extern.ts";
import { hold } from "../handles.ts";
import { isException } from "../host/exit.ts";
import { Err, isObject } from "../values.ts";

/** Also takes one from another realm, which is no instance of this one's `Error`. */
export function asError(thrown: unknown): object {
  if (thrown instanceof Error || (isObject(thrown) && typeof thrown.stack === "string" && "message" in thrown))
    return thrown;
  if (!isException(thrown) && isObject(thrown)) return thrown;
  const message = isObject(thrown) ? thrown.message : thrown;
  return new Error(typeof message === "string" ? message : describe(thrown), { cause: thrown });
}

/** The value of a `catch` whose block has thrown. */
export function caught(thrown: unknown): Err<object> {
  if (!isException(thrown)) throw thrown;
  return new Err(hold(asError(thrown)));
}
