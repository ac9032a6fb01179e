import type { DoubleVector } from "../../vector/double.ts";
import { type Grouping, groupSizes } from "../grouping/group.ts";
import type { MissingTally } from "./accumulate.kernel.ts";

export function missingIn(tally: MissingTally, group: number): number {
  return tally === null ? 0 : tally[2 * group] + tally[2 * group + 1];
}

/** The number of values in each group that are neither NA nor NaN. */
export function presentCounts(grouping: Grouping, tally: MissingTally): Int32Array {
  const counts = groupSizes(grouping);
  if (tally) for (let group = 0; group < counts.length; group++) counts[group] -= missingIn(tally, group);
  return counts;
}

/** Makes the result of each group that has an NA be NA, and of any other that has a NaN be `forNan`. */
export function spreadMissing(
  result: DoubleVector,
  tally: MissingTally,
  forNan: number | null = Number.NaN,
): DoubleVector {
  for (let group = 0; tally && group < result.length; group++) {
    if (missingIn(tally, group) > 0) result.set(group, tally[2 * group] > 0 ? null : forNan);
  }
  return result;
}
