import { keyParts } from "../../vector/complex.ts";
import { allocate } from "../../vector/memory.ts";
import type { Vector } from "../../vector/vector.ts";
import type { Grouping } from "../grouping/group.ts";
import { numberKeys } from "../grouping/number-keys.ts";
import { pairedFields } from "../keys/fields.ts";
import { numericRounding } from "../keys/numeric-rounding.ts";
import { gatherInt32 } from "../moving/gather.ts";
import { giveBack } from "../scratch.ts";

export interface MatchOptions {
  /** Ignore `setNumericRounding`, as base R does. */
  readonly exact?: boolean;
}

/** For each row of `needles` the first equal row of `haystack`, or -1. Paired columns have one type. NA matches NA. */
export function matchRows(
  needles: readonly Vector[],
  haystack: readonly Vector[],
  options: MatchOptions = {},
): Int32Array {
  if (haystack[0].length > 8 * needles[0].length + 1024) return matchFew(needles, haystack, options);
  const { grouping, found } = groupAndFind(haystack, needles, options);
  giveBack(grouping.groupOfRow);
  return grouping.groupCount === haystack[0].length ? found : gatherInt32(grouping.firstRow, found, -1, found);
}

/** Groups the rows of `keys` by first appearance, and gives each row of `sought` the group with its key, or -1. */
export function groupAndFind(
  keys: readonly Vector[],
  sought: readonly Vector[],
  { exact }: MatchOptions = {},
): { grouping: Grouping; found: Int32Array } {
  const soughtParts = sought.flatMap(keyParts);
  const pairs = keys
    .flatMap(keyParts)
    .map((key, k) => pairedFields(key, soughtParts[k], exact ? 0 : numericRounding()));
  const { grouping, found } = numberKeys(
    { fields: pairs.map((pair) => pair[0]), rowCount: keys[0].length },
    { fields: pairs.map((pair) => pair[1]), rowCount: sought[0].length },
  );
  return { grouping, found: found as Int32Array };
}

/** Looking up is cheaper than adding and uses every thread, so the short side makes the table. */
function matchFew(needles: readonly Vector[], haystack: readonly Vector[], options: MatchOptions): Int32Array {
  const { grouping, found } = groupAndFind(needles, haystack, options);
  const firstMatch = allocate(Int32Array, grouping.groupCount).fill(-1);
  for (let row = 0, unmatched = grouping.groupCount; unmatched > 0 && row < found.length; row++) {
    if (found[row] < 0 || firstMatch[found[row]] >= 0) continue;
    firstMatch[found[row]] = row;
    unmatched--;
  }
  giveBack(found);
  return gatherInt32(firstMatch, grouping.groupOfRow, -1, grouping.groupOfRow);
}
