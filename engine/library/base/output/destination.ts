import { session } from "../../../language/session.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { unsupported } from "../../../vector/errors.ts";
import type { RValue } from "../../../vector/value.ts";

/** Writes text to a `file =` or `con =` argument. Left out or "", that is standard output. */
export function writeTo(destination: RValue | undefined, text: string, _append = false): void {
  if (destination && !(destination instanceof CharacterVector && destination.get(0) === "")) {
    throw unsupported("writing to a file or connection");
  }
  session().write(text);
}
