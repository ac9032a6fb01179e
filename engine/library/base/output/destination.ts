import { session } from "../../../language/session.ts";
import { encodeUtf8 } from "../../../vector/utf8.ts";
import type { RValue } from "../../../vector/value.ts";
import { connectionTo } from "../files/connection.ts";

/** Writes text to a `file =` or `con =` argument. Left out or "", that is standard output. */
export function writeTo(destination: RValue | undefined, text: string, append = false): void {
  if (destination) connectionTo(destination).writing((sink) => sink.write(encodeUtf8(text)), append);
  else session().write(text);
}
