import { withThreadLimit } from "../../../kernel/pool.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import * as arg from "../../parameters.ts";

// What the arguments of fread and fwrite have in common.

/** `null` for "auto". */
export const autoOrFlag = arg
  .parameter<boolean | null>('"auto", TRUE or FALSE', (given) => {
    if (given.length !== 1) return undefined;
    if (given instanceof CharacterVector) return given.get(0) === "auto" ? null : undefined;
    return given instanceof LogicalVector ? given.get(0) : undefined;
  })
  .or(null, '"auto"');

export function withThreads<T>(count: number | undefined, action: () => T): T {
  return count === undefined ? action() : withThreadLimit(count, action);
}
