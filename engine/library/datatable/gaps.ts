// What fcoalesce() and nafill() count as missing.

import { missingMask } from "../../kernel/elementwise/missing.kernel.ts";
import { isAtomic } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import type { Vector } from "../../vector/vector.ts";
import * as arg from "../parameters.ts";

/** Whether NaN counts as missing: it does unless the argument is NaN itself. */
export const nanIsMissing = arg
  .parameter("NA or NaN", (given) =>
    isAtomic(given) && given.length === 1 && given.isMissing(0) ? given.get(0) === null : undefined,
  )
  .or(true, "NA");

export function gapsIn(vector: Vector, countsNan: boolean): LogicalVector {
  return countsNan ? missingMask(vector) : LogicalVector.build(vector.length, (i) => vector.get(i) === null);
}
