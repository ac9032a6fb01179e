import { NO_BYTE } from "../../../io/csv/dialect.ts";
import { withThreadLimit } from "../../../kernel/pool.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import * as arg from "../../parameters.ts";

// What the arguments of the functions that read and write delimited text have in common.

/** `null` for "auto". */
export const autoOrFlag = arg
  .parameter<boolean | null>('"auto", TRUE or FALSE', (given) => {
    if (given.length !== 1) return undefined;
    if (given instanceof CharacterVector) return given.get(0) === "auto" ? null : undefined;
    return given instanceof LogicalVector ? given.get(0) : undefined;
  })
  .or(null, '"auto"');

/** The byte of a one-character argument, or `NO_BYTE` for "". */
export function byteOf(character: string, argument: string): number {
  if (character === "") return NO_BYTE;
  if (character.length === 1 && character.charCodeAt(0) < 0x80 && !/[\r\n]/.test(character))
    return character.charCodeAt(0);
  throw new RError(`\`${argument}\` must be a single ASCII character, not ${JSON.stringify(character)}`);
}

export function withThreads<T>(count: number | undefined, action: () => T): T {
  return count === undefined ? action() : withThreadLimit(count, action);
}
