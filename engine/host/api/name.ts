import { BracketError } from "./error.ts";
import type * as Public from "./public.d.ts";

/** A class, so that no parsed JSON can pass for one. */
export class Name implements Public.Name {
  readonly [Symbol.toStringTag] = "Name";

  constructor(readonly text: string) {
    if (typeof text !== "string" || text === "") {
      throw new BracketError("input", "a name must be a string that is not empty");
    }
    if (/^\.\.(\.|\d+)$/.test(text)) throw new BracketError("input", `R keeps the name ${text} for arguments`);
  }
}

export const name: typeof Public.name = (text) => new Name(text);
