import { deparse } from "../language/deparse.ts";
import { session } from "../language/session.ts";
import type { RValue } from "../vector/value.ts";

/** Prints a value as the top level does. */
export function printValue(value: RValue): void {
  session().write(`${deparse(value).join("\n")}\n`);
}
