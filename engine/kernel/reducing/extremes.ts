import { CharacterVector } from "../../vector/character.ts";
import { asInteger } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { allocate } from "../../vector/memory.ts";
import { NA_INTEGER } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import { greater64, lesser64 } from "../elementwise/arithmetic64.ts";
import { numbersOf } from "../elementwise/operands.ts";
import type { Grouping } from "../grouping/group.ts";
import { gatherInt32 } from "../moving/gather.ts";
import { giveBack } from "../scratch.ts";
import { textRanks } from "../sorting/text-ranks.kernel.ts";
import { accumulate } from "./accumulate.kernel.ts";
import { presentCounts, spreadMissing } from "./missing.ts";
import { foldIntegers64 } from "./sums.ts";

export type Extreme = "min" | "max";

/** A group with no values gives NA, so that a column keeps its type. Text is in dictionary order. */
export function groupExtremes(extreme: Extreme, input: Vector, grouping: Grouping, naRm: boolean): Vector {
  if (input instanceof CharacterVector) return textExtremes(extreme, input, grouping, naRm);
  if (input instanceof Integer64Vector) {
    return foldIntegers64(input, grouping, naRm, undefined, extreme === "max" ? greater64 : lesser64);
  }
  const values = numbersOf(input);
  const { state, tally } = accumulate(extreme === "max" ? "greatest" : "negatedLeast", values, grouping);
  const result = new DoubleVector(allocate(Float64Array, grouping.groupCount));
  const sign = extreme === "max" ? 1 : -1;
  for (let group = 0; group < grouping.groupCount; group++) result.values[group] = sign * state[group];
  giveBack(state);
  if ((tally && naRm) || values.length === 0) {
    const counts = presentCounts(grouping, tally);
    for (let group = 0; group < counts.length; group++) if (counts[group] === 0) result.set(group, null);
  }
  if (!naRm) spreadMissing(result, tally);
  return values instanceof Int32Array ? asInteger(result) : result;
}

function textExtremes(extreme: Extreme, input: CharacterVector, grouping: Grouping, naRm: boolean): CharacterVector {
  const { codes, dictionary } = input.coded();
  const { values, highest } = textRanks(input, true);
  const ranks = values as Int32Array;
  const codeOfRank = allocate(Int32Array, highest + 1);
  for (let row = 0; row < ranks.length; row++) if (ranks[row] !== NA_INTEGER) codeOfRank[ranks[row]] = codes[row];
  const best = groupExtremes(extreme, new IntegerVector(ranks), grouping, naRm) as IntegerVector;
  return CharacterVector.fromCodes(gatherInt32(codeOfRank, best.values), dictionary);
}

/** Where in its group, counting from 1, the first extreme value is. NA for a group with no values. */
export function groupExtremePositions(extreme: Extreme, input: Vector, grouping: Grouping): IntegerVector {
  const { state } = accumulate(
    extreme === "max" ? "positionOfGreatest" : "positionOfLeast",
    numbersOf(input),
    grouping,
  );
  return IntegerVector.build(grouping.groupCount, (group) => state[3 * group + 1] || null);
}
