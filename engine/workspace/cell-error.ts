import { RError } from "../vector/errors.ts";
import { ConsentNeeded } from "./consent-needed.ts";
import type { CellError } from "./protocol.ts";

export function cellErrorOf(thrown: unknown, code: string): CellError {
  if (thrown instanceof ConsentNeeded)
    return { message: thrown.message, range: null, isFault: false, consent: thrown.request };
  if (!(thrown instanceof RError)) {
    console.error(thrown);
    return { message: String(thrown), range: null, isFault: true };
  }
  const { message, range } = thrown;
  return { message, range: range?.text === code ? { start: range.start, end: range.end } : null, isFault: false };
}
